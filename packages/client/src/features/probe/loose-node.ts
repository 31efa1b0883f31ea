import { loadColumns } from '../../engine/data/moment.ts';
import { locate } from '../../engine/locate.ts';
import { displacementsOf, poseOf } from '../../engine/pose.ts';
import type { Item } from '../../engine/protocol.ts';
import type { Scene } from '../../engine/scene.ts';
import { stageOf } from '../deform/stage.ts';

/** A node that no element has, such as an accelerometer's, is in no block, so its place is worked out. */
export async function looseNodes({ run, view, source }: Scene, indices: readonly number[]): Promise<Item[]> {
  if (indices.length === 0) return [];
  const pose = poseOf(view, source);
  const columns = displacementsOf(pose).filter((column) => run.store.has(column));
  const labels = indices.map((index) => run.mesh.nodeLabels[index]);
  const loaded = await loadColumns(run, pose.moment, columns);
  const { anchors } = stageOf(view, run, loaded, pose.lessState, [...view.reference.nodes, ...labels]);
  return labels.map((label) => ({ entity: 'node', label, ...anchors[label], isUncut: false }));
}

export async function findNode(scene: Scene, index: number): Promise<Item> {
  return (await locate(scene, 'node', index)) ?? (await looseNodes(scene, [index]))[0];
}
