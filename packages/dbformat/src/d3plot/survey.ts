/** What can be known of a family without reading its mesh. */

import { type Axis, InputError, type Provenance } from '../model.ts';
import { type ControlWords, checkControlWords, type Header } from './control-words.ts';
import { type Chain, chainFrom, type Member } from './family.ts';
import { type Head, readHead } from './head.ts';
import { type Phases, partsAmong, partsWithin, provenPhases } from './phases.ts';
import { type D3plotKind, recognise } from './recognise.ts';
import { indexStates, type StateLocation } from './state-index.ts';
import { layOutState, type StateLayout } from './state-layout.ts';
import { type Variant, variantsOf } from './variants.ts';
import type { Cursor } from './words.ts';

export interface Survey {
  readonly provenance: Provenance;
  readonly control: ControlWords;
  readonly root: Chain;
  readonly head: Head;
  readonly layout: StateLayout;
  readonly states: readonly StateLocation[];
  /** Of a d3ssd that has both parts of its results. */
  readonly phases?: Phases;
  readonly warnings: readonly string[];
}

// biome-ignore format: a table
const AXES: Readonly<Partial<Record<D3plotKind, Axis>>> = {
  d3eigv: 'mode', d3mode: 'mode', d3ssd: 'frequency', d3psd: 'frequency', d3acs: 'frequency', d3spcm: 'case', d3rms: 'case',
  d3ftg: 'case', d3iter: 'case',
};

/** What these keep in the words of a d3plot. */
const MEANINGS: Readonly<Partial<Record<D3plotKind, string>>> = {
  d3psd: 'holds power spectral densities, so a component that combines several, such as von Mises stress, is not one',
  d3rms: 'holds root mean squares, so a component that combines several, such as von Mises stress, is not one',
  d3spcm:
    'holds combined modal peaks without signs, so a component that combines several, such as von Mises stress, may be wrong',
  d3ftg: 'holds fatigue results in an order that is not published, so they are offered by number',
};

function surveyAs(family: readonly Member[], header: Header, kind: D3plotKind, variant: Variant): Survey | undefined {
  const { control, format, title, release } = header;
  const root = chainFrom(family, 0, format);
  const head = readHead(root.words, control, variant);
  const layout = layOutState(control, head.partCount, head.sphFlags, head);
  const { multiSolver } = head;
  const skipDomains = (cursor: Cursor): void => {
    for (const domain of multiSolver?.domains ?? []) domain.locate(cursor);
  };
  const repeated = variant.repeatsFrom ? layout.words - 1 - (variant.repeatsFrom === 'nodes' ? control.NGLBV : 0) : 0;
  const { states, warnings } = indexStates(family, root, head.end, head.titles !== undefined, {
    words: layout.words + repeated,
    rest: multiSolver && (multiSolver.unknown ? 'unknown' : skipDomains),
    isOrdered: AXES[kind] === undefined,
  });
  const candidates = kind !== 'd3ssd' ? [] : repeated > 0 ? [partsWithin(states, repeated)] : partsAmong(states);
  const phases = provenPhases(candidates, layout, control.NUMNP);
  if (repeated > 0 && !phases) return undefined;
  const doubts = [...layout.doubts, ...(MEANINGS[kind] ? [MEANINGS[kind]] : [])];
  if (multiSolver?.unknown) {
    doubts.push(
      `holds multi-solver data (${multiSolver.unknown}), which Crumple does not show`,
      'has multi-solver states of unknown length, so only the first state of each member is shown',
    );
  }
  if (states.length === 0) doubts.unshift('has a mesh but no complete state');
  return {
    provenance: {
      // The block after the mesh has room for 72 characters, and single-precision control words for 40.
      title: head.titles?.model || title,
      format: kind,
      release,
      precision: format.size === 4 ? 'single' : 'double',
      byteOrder: format.littleEndian ? 'little' : 'big',
      ...(AXES[kind] && { axis: AXES[kind] }),
    },
    control,
    root,
    head,
    layout,
    states: phases?.first ?? states,
    phases,
    warnings: [...warnings, ...doubts.map((doubt) => `${root.words.source.name} ${doubt}.`)],
  };
}

/** A wrong reading misses the marker after the mesh, or those after the states. */
const faultsOf = ({ provenance, head, states, phases, warnings }: Survey): number =>
  (head.titles ? 0 : 1e6) +
  (states.length > 0 ? 0 : 1e3) +
  (provenance.format === 'd3ssd' && !phases ? 1e2 : 0) +
  warnings.length;

/** `family` is the root and then its other members, in order. */
export function surveyD3plot(family: readonly Member[]): Survey {
  const { source } = family[0];
  const recognition = recognise(source);
  if (!recognition.readable) throw new InputError(recognition.reason);
  if (!('header' in recognition) || recognition.kind === 'd3thdt')
    throw new InputError(`${source.name} holds histories, and no states.`);
  checkControlWords(recognition.header.control, source.name);
  const [surveys, errors]: [Survey[], InputError[]] = [[], []];
  for (const variant of variantsOf(recognition.header.control)) {
    try {
      const survey = surveyAs(family, recognition.header, recognition.kind, variant);
      if (survey && faultsOf(survey) === 0) return survey;
      if (survey) surveys.push(survey);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      errors.push(error);
    }
  }
  const [best] = surveys.sort((a, b) => faultsOf(a) - faultsOf(b));
  // That one reading of several does not fail is no proof of it.
  if (best && (errors.length === 0 || best.head.titles || best.states.length > 0)) return best;
  if (recognition.kind !== 'd3ssd') throw errors[0];
  throw new InputError(
    `${errors[0].message.slice(0, -1)}; if it was written with BINARY=2, write it again with 90 and with 91.`,
  );
}
