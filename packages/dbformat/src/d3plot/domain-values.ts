/** The keys of the multi-solver variables, and their values on the structure's own nodes and elements. */
import { type Annex, type AnnexField, annexField, fromArray } from '../annex.ts';
import { countOf, type Entity, type Mesh } from '../model.ts';
import { type Domain, type DomainState, widthOf } from './multi-solver.ts';
import type { Survey } from './survey.ts';
import { Cursor } from './words.ts';

/** The solver's ids, by key. A name stands for nodes or for elements, so a quantity that comes on both has two. */
// biome-ignore format: tables
const AT_NODES: Readonly<Record<string, readonly number[]>> = {
  fp: [0, 21, 37, 87], ftemp: [1, 22, 36, 88], frho: [9, 20, 86], fpavg: [50], fq: [45], fshear: [46], flevel: [49],
  fvort: [43], fv: [1000, 1002, 1021, 1038], fw: [1001, 1003, 1022, 1039], emphin: [32],
};
// biome-ignore format: tables
const IN_ELEMENTS: Readonly<Record<string, readonly number[]>> = {
  cep: [21], cetemp: [22], cerho: [20], cete: [23], cevoid: [47], ceschl: [48], cev: [1002], cew: [1003],
  emphi: [32], emsig: [33], emohm: [34], emj: [1008], eme: [1009], emb: [1010], emf: [1011], empot: [1012],
  emsj: [1018], emsb: [1019], emsf: [1020],
};

export interface Term {
  readonly key: string;
  /** The words of the variables before it, at one place. */
  readonly before: number;
  readonly width: number;
  readonly term: number;
}

export function termsOf({ variables }: Domain, atNodes: boolean): Term[] {
  let before = 0;
  return variables.flatMap((id) => {
    const width = widthOf(id);
    const known = Object.entries(atNodes ? AT_NODES : IN_ELEMENTS).find(([, ids]) => ids.includes(id))?.[0];
    const keyOf = (term: number): string =>
      known
        ? known + (width === 3 ? 'xyz'[term] : '')
        : `${atNodes ? 'msn' : 'mse'}${width === 1 ? id : 10 * id + term + 1}`;
    before += width;
    return Array.from({ length: width }, (_, term) => ({ key: keyOf(term), before: before - width, width, term }));
  });
}

/** Where each domain is in a state. */
export function domainsIn({ head, layout, states }: Survey, state: number): DomainState[] {
  const cursor = new Cursor(states[state - 1].words, states[state - 1].start + layout.words);
  return head.multiSolver?.domains.map((domain) => domain.locate(cursor)) ?? [];
}

/** The terms of a vector are taken to lie side by side, as they do in every other array of the format. */
export function readTerm(survey: Survey, state: number, domain: number, { before, width, term }: Term): Float64Array {
  const { size, values } = domainsIn(survey, state)[domain];
  return survey.states[state - 1].words.gather('real', values + before * size + term, width, new Float64Array(size));
}

/** `stored` reads all the points of one item, and then those of the next. */
export function fieldAtPoints(
  entity: Entity,
  key: string,
  start: number,
  stored: AnnexField['read'],
  points: number,
): AnnexField {
  const read: AnnexField['read'] = (state, point, into, first) => {
    const all = new Float64Array(into.length * points);
    stored(state, 0, all, first * points);
    for (let i = 0; i < into.length; i++) into[i] = all[i * points + point];
  };
  return annexField(entity, key, start, read, points > 1 ? { sampling: 'points', points } : {});
}

/** Undefined unless the domain has a value for each of the structure's items. */
export function structuralDomainAnnex(survey: Survey, mesh: Mesh, domain: Domain, index: number): Annex | undefined {
  if (!domain.on) return undefined;
  const { entity, points, nodes } = domain.on;
  const count = countOf(mesh, entity);
  const fits = nodes
    ? nodes.every((node) => node >= 0 && node < count)
    : Number.isInteger(points) && points > 0 && domainsIn(survey, 1)[index].size === count * points;
  if (!fits) return undefined;
  const fields = termsOf(domain, entity === 'node').map((term) => {
    const stored = fromArray((state) => {
      const values = readTerm(survey, state, index, term);
      if (!nodes) return values;
      const all = new Float64Array(count).fill(Number.NaN);
      for (const [at, node] of nodes.entries()) all[node] = values[at];
      return all;
    });
    return fieldAtPoints(entity, term.key, 0, stored, points);
  });
  return { fields };
}
