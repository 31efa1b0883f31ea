/** A node whose elements have all been deleted flies on by itself, and what is measured to it means little. */
import { flagsOf, presenceProgram, rangesOfLabels } from '@crumple/analysis';
import { ELEMENT_KINDS } from '@crumple/dbformat';
import { gatherValues, statesFrom } from '../../engine/data/values.ts';
import type { Context } from '../../engine/enquiries.ts';
import { elementsByNode } from '../marks/labelling.ts';
import type { Orphan } from './geometry.ts';

export async function orphansAmong({ run, signal }: Context, labels: readonly number[]): Promise<Orphan[]> {
  const { mesh, manifest } = run;
  const kinds = ELEMENT_KINDS.filter((kind) => presenceProgram(manifest, kind, 'now'));
  if (kinds.length === 0 || labels.length === 0) return [];
  const [node, states] = [rangesOfLabels(labels), statesFrom(1, manifest.times.length)];
  const around = elementsByNode(mesh, flagsOf(mesh, 'node', node));
  const present = kinds.filter((kind) => [...around.values()].flat().some(([own]) => own === kind));
  const gathered = await Promise.all(
    present.map((entity) =>
      gatherValues(run, { entity, programs: [], items: { node }, states }, { signal, advance: () => undefined }),
    ),
  );
  return [...around].flatMap(([index, elements]) => {
    const lives = elements.map(([kind, element]) => {
      const own = gathered[present.indexOf(kind)];
      const place = own?.ids.indexOf(mesh.elements[kind].labels[element]);
      return (state: number): boolean => own?.states[state - 1].alive[place] !== 0;
    });
    const state = states.find((each) => lives.length > 0 && !lives.some((isAlive) => isAlive(each)));
    return state ? { label: mesh.nodeLabels[index], state } : [];
  });
}
