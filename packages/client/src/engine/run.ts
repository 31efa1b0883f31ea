import { type Box, boxOf, type Manifest, meshFromSections, unpack } from '@crumple/analysis';
import type { Gpu } from '@crumple/compute-wgsl';
import type { Mesh } from '@crumple/dbformat';
import type { Vector } from '../view/fields.ts';
import { RunLink } from './data/link.ts';
import { StateStore } from './data/store.ts';
import type { Progress } from './protocol.ts';

/** What is known of a run off the device. It outlives a device that is lost. */
export interface RunData {
  readonly manifest: Manifest;
  readonly transform: string;
  readonly link: RunLink;
  readonly store: StateStore;
  readonly mesh: Mesh;
  /** Round the undeformed mesh. */
  readonly box: Box;
  readonly centre: Vector;
  readonly diagonal: number;
  /** Of a label, or -1. */
  readonly nodeIndex: (label: number) => number;
}

export interface Run extends RunData {
  readonly gpu: Gpu;
}

async function loadMesh(link: RunLink, manifest: Manifest, tell: (progress: Progress) => void): Promise<Mesh> {
  const { sections, length: total } = manifest.mesh;
  const arrived = sections.map(() => 0);
  let told = -1;
  const arrays = sections.map(async ({ name, type, length }, index): Promise<[string, Float64Array | Uint32Array]> => {
    const into = type === 'float64' ? new Float64Array(length / 8) : new Uint32Array(length / 4);
    const advance = (fraction: number): void => {
      arrived[index] = fraction * length;
      const percent = Math.floor((100 * arrived.reduce((sum, bytes) => sum + bytes)) / total);
      if (percent > told) tell({ task: 'Loading the mesh', fraction: percent / 100 });
      told = percent;
    };
    return [name, length > 0 ? unpack(await link.section(name, advance), into) : into];
  });
  return meshFromSections(manifest, new Map(await Promise.all(arrays)));
}

export async function loadRunData(
  base: string,
  manifest: Manifest,
  transform: string,
  tell: (progress: Progress) => void,
): Promise<RunData> {
  const link = await RunLink.open(base, manifest, transform);
  const mesh = await loadMesh(link, manifest, tell);
  const indices = new Map<number, number>();
  const nodeIndex = (label: number): number => {
    if (!indices.has(label)) indices.set(label, mesh.nodeLabels.indexOf(label));
    return indices.get(label) as number;
  };
  const box = boxOf(mesh.coordinates);
  const diagonal = Math.hypot(...box.max.map((high, axis) => high - box.min[axis]));
  return {
    manifest,
    transform,
    link,
    store: new StateStore(manifest, link, 0),
    mesh,
    box,
    centre: box.max.map((high, axis) => (high + box.min[axis]) / 2 || 0) as Vector,
    diagonal: diagonal > 0 && Number.isFinite(diagonal) ? diagonal : 1,
    nodeIndex,
  };
}
