/** The most extreme values of a field, and its hotspots. */
import { ELEMENT_KINDS, type ElementKind, type Mesh, NODES_PER_ELEMENT } from '@crumple/dbformat';

type Carrier = ElementKind | 'node';

/** A score for each node, or for each element of some kinds. The highest are wanted, and NaN does not count. */
export type Scores = Partial<Record<Carrier, Float32Array>>;

export interface Peak {
  readonly entity: Carrier;
  readonly index: number;
  readonly score: number;
}

const carriersOf = (scores: Scores): [Carrier, Float32Array][] =>
  (['node', ...ELEMENT_KINDS] as const).flatMap((entity) => (scores[entity] ? [[entity, scores[entity]]] : []));

/** Highest first. Of equal ones, the first in the file. */
export function highestScores(scores: Scores, count: number): Peak[] {
  let peaks: Peak[] = [];
  let floor = -Infinity;
  const trim = (): Peak[] => peaks.sort((a, b) => b.score - a.score).slice(0, count);
  for (const [entity, values] of carriersOf(scores)) {
    for (let index = 0; index < values.length; index++) {
      if (!(values[index] > floor) || peaks.push({ entity, index, score: values[index] }) < 4 * count) continue;
      peaks = trim();
      floor = peaks[count - 1].score;
    }
  }
  return trim();
}

function eachCell(
  mesh: Mesh,
  kind: ElementKind,
  visit: (element: number, nodes: Uint32Array, from: number, to: number) => void,
): void {
  const [{ nodes, parts }, corners] = [mesh.elements[kind], NODES_PER_ELEMENT[kind]];
  for (let element = 0; element < parts.length; element++)
    visit(element, nodes, corners * element, corners * (element + 1));
}

/** A node is beaten by a higher one of the same element, or by an equal one that comes earlier. */
function nodalPeaks(mesh: Mesh, values: Float32Array): Peak[] {
  const isBeaten = new Uint8Array(values.length);
  for (const kind of ELEMENT_KINDS) {
    eachCell(mesh, kind, (_, nodes, from, to) => {
      let best = nodes[from];
      for (let at = from + 1; at < to; at++) {
        const node = nodes[at];
        if (Number.isNaN(values[best]) || values[node] > values[best] || (values[node] === values[best] && node < best))
          best = node;
      }
      for (let at = from; at < to; at++) if (nodes[at] !== best) isBeaten[nodes[at]] = 1;
    });
  }
  const peaks: Peak[] = [];
  for (let index = 0; index < values.length; index++)
    if (!isBeaten[index] && !Number.isNaN(values[index])) peaks.push({ entity: 'node', index, score: values[index] });
  return peaks;
}

/** An element is a peak if it is the first of the highest at every one of its nodes. */
function elementPeaks(mesh: Mesh, scores: Scores): Peak[] {
  const kinds = carriersOf(scores) as [ElementKind, Float32Array][];
  const [best, owners] = [
    new Float32Array(mesh.nodeLabels.length).fill(-Infinity),
    new Float64Array(mesh.nodeLabels.length).fill(-1),
  ];
  const nameOf = (order: number, element: number): number => element * kinds.length + order;
  for (const [order, [kind, values]] of kinds.entries()) {
    eachCell(mesh, kind, (element, nodes, from, to) => {
      for (let at = from; at < to; at++) {
        if (!(values[element] > best[nodes[at]])) continue;
        best[nodes[at]] = values[element];
        owners[nodes[at]] = nameOf(order, element);
      }
    });
  }
  const peaks: Peak[] = [];
  for (const [order, [entity, values]] of kinds.entries()) {
    eachCell(mesh, entity, (index, nodes, from, to) => {
      for (let at = from; at < to; at++) if (owners[nodes[at]] !== nameOf(order, index)) return;
      peaks.push({ entity, index, score: values[index] });
    });
  }
  return peaks;
}

/** Each once. */
export function nodesOfItem(mesh: Mesh, entity: Carrier, index: number): number[] {
  if (entity === 'node') return [index];
  const corners = NODES_PER_ELEMENT[entity];
  return [...new Set(mesh.elements[entity].nodes.subarray(corners * index, corners * (index + 1)))];
}

/** On the undeformed mesh. */
export function centreOf(mesh: Mesh, entity: Carrier, index: number): number[] {
  const nodes = nodesOfItem(mesh, entity, index);
  return [0, 1, 2].map(
    (axis) => nodes.reduce((sum, node) => sum + mesh.coordinates[3 * node + axis], 0) / nodes.length,
  );
}

/**
 * The highest local peaks, each at least `distance` from every higher one that is kept. Distances are between centres
 * on the undeformed mesh, so that they mean the same whichever state each peak is from.
 */
export function hotspots(mesh: Mesh, scores: Scores, count: number, distance: number): Peak[] {
  const candidates = scores.node ? nodalPeaks(mesh, scores.node) : elementPeaks(mesh, scores);
  const [kept, centres]: [Peak[], number[][]] = [[], []];
  for (const peak of candidates.sort((a, b) => b.score - a.score)) {
    if (kept.length === count) break;
    const [x, y, z] = centreOf(mesh, peak.entity, peak.index);
    if (centres.some((other) => Math.hypot(other[0] - x, other[1] - y, other[2] - z) < distance)) continue;
    kept.push(peak);
    centres.push([x, y, z]);
  }
  return kept;
}
