/** Multi-solver domains with meshes of their own. One that is remeshed has all its meshes, each alive in its own states. */
import { MAX_MERGED_ITEMS } from '../adaptive.ts';
import { type Annex, annexField, blockOf, fromArray, lastOf, motionFields } from '../annex.ts';
import { ALIVE, addedLabel, countOf, InputError, type Mesh } from '../model.ts';
import { domainsIn, fieldAtPoints, readTerm, termsOf } from './domain-values.ts';
import type { Domain, DomainMesh } from './multi-solver.ts';
import type { Survey } from './survey.ts';
import type { Words } from './words.ts';

/** Each shape's nodes as a hexahedron or a quadrilateral has them, by their number. */
// biome-ignore format: a table
const CORNERS: Readonly<Record<'cell' | 'face', Readonly<Record<number, readonly number[]>>>> = {
  cell: { 4: [0, 1, 2, 3, 3, 3, 3, 3], 5: [0, 1, 2, 3, 4, 4, 4, 4], 6: [0, 1, 2, 2, 3, 4, 5, 5], 8: [0, 1, 2, 3, 4, 5, 6, 7] },
  face: { 3: [0, 1, 2, 2], 4: [0, 1, 2, 3] },
};
const SAMPLES = 64;

interface Placed {
  readonly words: Words;
  readonly mesh: DomainMesh;
}

const integers = (words: Words, start: number, count: number): Float64Array =>
  words.gather('int', start, 1, new Float64Array(count));
const connectivityOf = ({ words, mesh }: Placed): Float64Array[] =>
  mesh.shapes.map(({ corners, count, start }) => integers(words, start, count * (corners + 1)));
const checksumOf = (lists: readonly Float64Array[]): number =>
  lists.reduce((total, list) => list.reduce((sum, word) => (Math.imul(sum, 31) + word) | 0, total), 0);

/** Tells one mesh from the next without reading either. A state's whole mesh is compared when its values are read. */
function signatureOf({ words, mesh }: Placed): string {
  const samples = mesh.shapes.map(({ corners, count, start }) => {
    const length = count * (corners + 1);
    const taken = Math.min(SAMPLES, length);
    return [count, ...words.gather('int', start, Math.floor(length / taken) || 1, new Float64Array(taken))];
  });
  return `${mesh.nodes} ${samples}`;
}

/** Whether these are the positions that its description has, as they are at time 0 if the right words were taken for them. */
function startsAt({ words, mesh: { coordinates } }: Placed, positions: Float64Array): boolean {
  const described =
    coordinates === undefined ? positions : words.gather('real', coordinates, 1, new Float64Array(positions.length));
  const extent = described.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  return described.every((value, at) => Math.abs(value - positions[at]) <= 1e-3 * extent);
}

/** Undefined for a domain that has no faces to draw, or whose mesh makes no sense. */
export function meshedDomainAnnex(survey: Survey, model: Mesh, domain: Domain, index: number): Annex | undefined {
  const { own, solver } = domain;
  const domains = survey.head.multiSolver?.domains ?? [];
  if (!own || (own.isSurface && own.dimensions === 2)) return undefined;
  const shapeOf = own.dimensions === 3 && !own.isSurface ? 'cell' : 'face';
  // Segments are drawn only when they are wanted, so they do not hide the structure.
  const [kind, points] = [
    own.pointsOnStructure === undefined ? shapeOf : ('segment' as const),
    own.pointsOnStructure ?? 1,
  ] as const;
  const volume = domains.findLastIndex((other, at) => at < index && other.solver === solver && !other.own?.isSurface);
  const placedIn = (state: number, which = index): Placed => {
    const { mesh } = domains[which].own ?? {};
    if (mesh) return { words: survey.root.words, mesh };
    return { words: survey.states[state - 1].words, mesh: domainsIn(survey, state)[which].mesh as DomainMesh };
  };
  const labelsOf = ({ words, mesh }: Placed): Float64Array => integers(words, mesh.labels, mesh.nodes);
  const positionsIn = (state: number, which = index): Float64Array => {
    const placed = placedIn(state, which);
    const [{ nodes, coordinates }, moved] = [placed.mesh, domainsIn(survey, state)[which].coordinates];
    if (moved !== undefined)
      return survey.states[state - 1].words.gather('real', moved, 1, new Float64Array(3 * nodes));
    if (coordinates !== undefined) return placed.words.gather('real', coordinates, 1, new Float64Array(3 * nodes));
    const [all, labels] = [positionsIn(state, volume), labelsOf(placed)];
    const places = new Map(Array.from(labelsOf(placedIn(state, volume)), (label, node) => [label, node]));
    return Float64Array.from(
      { length: 3 * nodes },
      (_, at) => all[3 * (places.get(labels[(at / 3) | 0]) ?? -1) + (at % 3)],
    );
  };
  if (placedIn(1).mesh.coordinates === undefined && volume < 0) return undefined;
  const isPlacedTwice = survey.states[0].time === 0 && domainsIn(survey, 1)[index].coordinates !== undefined;
  if (points < 1 || (isPlacedTwice && !startsAt(placedIn(1), positionsIn(1)))) return undefined;

  const [firstNode, firstElement] = [model.nodeLabels.length, countOf(model, kind)];
  const [nodeLabels, coordinates, labels, nodes, parts]: number[][] = [[], [], [], [], []];
  const partPlaces = new Map([...own.parts.keys()].map((number, at) => [number, model.parts.length + at]));
  const epochs: { node: number; element: number; elements: number; checksum: number }[] = [];
  let signature: string | undefined;
  for (let state = 1; state <= survey.states.length; state++) {
    const placed = placedIn(state);
    const [before, { mesh }] = [signature, placed];
    signature = signatureOf(placed);
    const elements = mesh.shapes.reduce((sum, { count }) => sum + count, 0);
    if (domainsIn(survey, state)[index].size !== (own.valuesAtNodes ? mesh.nodes : points * elements)) return undefined;
    if (signature === before) {
      epochs.push(epochs[state - 2]);
      continue;
    }
    if (labels.length + elements > MAX_MERGED_ITEMS) return undefined;
    const [connectivity, ids, positions] = [connectivityOf(placed), labelsOf(placed), positionsIn(state)];
    if (positions.some(Number.isNaN)) return undefined;
    const epoch = { node: nodeLabels.length, element: labels.length, elements, checksum: checksumOf(connectivity) };
    epochs.push(epoch);
    // The format does not say whether elements name their nodes by position or by label.
    const byPosition = connectivity.every((list, shape) =>
      list.every((word, at) => (at + 1) % (mesh.shapes[shape].corners + 1) === 0 || word <= mesh.nodes),
    );
    const places = new Map(Array.from(ids, (label, node) => [byPosition ? node + 1 : label, node]));
    for (const [shape, list] of connectivity.entries()) {
      const { corners } = mesh.shapes[shape];
      for (let at = 0; at < list.length; at += corners + 1) {
        const cell = CORNERS[shapeOf][corners].map((corner) => places.get(list[at + corner]) ?? Number.NaN);
        const part = partPlaces.get(list[at + corners]);
        if (part === undefined || cell.some(Number.isNaN)) return undefined;
        nodes.push(...cell.map((node) => firstNode + epoch.node + node));
        parts.push(part);
        const number = labels.length - epoch.element;
        const label = mesh.elementLabels === undefined ? number + 1 : placed.words.int(mesh.elementLabels + number);
        labels.push(firstElement > 0 || kind === 'segment' ? addedLabel(index, label) : label);
      }
    }
    for (const id of ids) nodeLabels.push(addedLabel(index, id));
    for (const value of positions) coordinates.push(value);
  }

  const epochOf = lastOf((state: number) => {
    const epoch = epochs[Math.max(0, state - 1)];
    if (state > 0 && !own.mesh && checksumOf(connectivityOf(placedIn(state))) !== epoch.checksum)
      throw new InputError(`${survey.root.words.source.name} changes its ${solver} mesh unnoticed in state ${state}.`);
    return epoch;
  });
  const among = (length: number, values: Float64Array, at: number, others = Number.NaN): Float64Array => {
    const all = new Float64Array(length).fill(others);
    all.set(values, at);
    return all;
  };
  const values = termsOf(domain, own.valuesAtNodes).map((term) => {
    const stored = (state: number): Float64Array => readTerm(survey, state, index, term);
    const ofNodes = fromArray((state) => among(nodeLabels.length, stored(state), epochOf(state).node));
    const ofElements = fromArray((state) =>
      among(points * labels.length, stored(state), points * epochOf(state).element),
    );
    return own.valuesAtNodes
      ? annexField('node', term.key, firstNode, ofNodes)
      : fieldAtPoints(kind, term.key, firstElement, ofElements, points);
  });
  const alive = fromArray((state) =>
    among(labels.length, new Float64Array(epochOf(state).elements).fill(1), epochOf(state).element, 0),
  );
  return {
    nodeLabels,
    coordinates,
    parts: [...own.parts.values()].map((id) => ({
      label: addedLabel(index, id),
      title: `${solver} ${own.isSurface ? 'surface' : 'volume'} ${id}`,
    })),
    elements: { [kind]: blockOf(labels, nodes, parts) },
    fields: [
      ...motionFields(firstNode, coordinates, (state) =>
        among(coordinates.length, positionsIn(state), 3 * epochOf(state).node),
      ),
      annexField(kind, ALIVE, firstElement, alive, { transient: true }),
      ...values,
    ],
  };
}
