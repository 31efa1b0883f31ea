import { ELEMENT_KINDS, type Mesh, NODES_PER_ELEMENT } from '@crumple/dbformat';
import type { RunData } from '../../engine/run.ts';
import type { View } from '../../view/schema.ts';

export type Explosion = Pick<View['deform'], 'explode' | 'explodeFrom' | 'offsets'>;

interface PartLayout {
  /** A node that parts share goes with the one that has the lowest label. */
  readonly nodeParts: Int32Array;
  /** For each part, the sums of x, y and z over its corners, and their number. */
  readonly sums: Float64Array;
}

const layouts = new WeakMap<Mesh, PartLayout>();

function layOut(mesh: Mesh): PartLayout {
  const owners = new Int32Array(mesh.nodeLabels.length).fill(-1);
  const sums = new Float64Array(4 * mesh.parts.length);
  for (const kind of ELEMENT_KINDS) {
    const { nodes, parts } = mesh.elements[kind];
    for (let at = 0; at < nodes.length; at++) {
      const [node, part] = [nodes[at], parts[Math.floor(at / NODES_PER_ELEMENT[kind])]];
      if (owners[node] < 0 || mesh.parts[part].label < mesh.parts[owners[node]].label) owners[node] = part;
      for (let axis = 0; axis < 3; axis++) sums[4 * part + axis] += mesh.coordinates[3 * node + axis];
      sums[4 * part + 3]++;
    }
  }
  return { nodeParts: owners.map((part) => Math.max(0, part)), sums };
}

/** Undefined if no part moves. Centres are those of the undeformed parts, so the vectors hold still during play. */
export function explosionOf(
  run: RunData,
  { explode, explodeFrom, offsets }: Explosion,
): { nodeParts: Int32Array; offsets: Float32Array } | undefined {
  if (explode === 0 && offsets.length === 0) return undefined;
  const layout = layouts.get(run.mesh) ?? layOut(run.mesh);
  layouts.set(run.mesh, layout);
  const { nodeParts, sums } = layout;
  const [from, own] = [explodeFrom ?? run.centre, new Map<number, readonly number[]>(offsets)];
  const vectors = run.mesh.parts.flatMap(({ label }, part) => [
    ...from.map(
      (start, axis) =>
        (explode * (sums[4 * part + axis] / sums[4 * part + 3] - start) || 0) + (own.get(label)?.[axis] ?? 0),
    ),
    0,
  ]);
  return { nodeParts, offsets: Float32Array.from(vectors) };
}
