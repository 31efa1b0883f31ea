/** Lists that show faults of a mesh. */
import { byKind, type ElementKind, type Mesh, NODES_PER_ELEMENT } from '@crumple/dbformat';
import { indicesOf, nodesOfElements } from './items.ts';

/** The indices of the nodes that no element has. A beam's third node counts as one of its own. */
export function unattachedNodes(mesh: Mesh): Uint32Array {
  const used = nodesOfElements(
    mesh,
    byKind((kind) => new Uint8Array(mesh.elements[kind].parts.length).fill(1)),
  );
  for (const node of mesh.beamOrientations ?? []) used[node] = 1;
  return indicesOf(used.map((flag) => 1 - flag));
}

/** Each set of elements of one kind that have the same nodes, in any order, by their indices. */
export function coincidentElements(mesh: Mesh, kind: ElementKind): number[][] {
  const [{ nodes, parts }, corners] = [mesh.elements[kind], NODES_PER_ELEMENT[kind]];
  // Such elements share their lowest node and their highest, so only those that do are compared.
  const [latest, earlier] = [new Int32Array(mesh.nodeLabels.length).fill(-1), new Int32Array(parts.length)];
  const highest = new Uint32Array(parts.length);
  const distinct = (element: number): string =>
    `${[...new Set(nodes.subarray(corners * element, corners * (element + 1)))].sort((a, b) => a - b)}`;
  const sets = new Map<number, number[]>();
  for (let element = 0; element < parts.length; element++) {
    let lowest = Infinity;
    for (let at = corners * element; at < corners * (element + 1); at++) {
      lowest = Math.min(lowest, nodes[at]);
      highest[element] = Math.max(highest[element], nodes[at]);
    }
    let other = latest[lowest];
    while (other >= 0 && (highest[other] !== highest[element] || distinct(other) !== distinct(element)))
      other = earlier[other];
    if (other < 0) [earlier[element], latest[lowest]] = [latest[lowest], element];
    else if (sets.has(other)) sets.get(other)?.push(element);
    else sets.set(other, [other, element]);
  }
  return [...sets.values()];
}
