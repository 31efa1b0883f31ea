/** What the mesh and the results say about some items. */

import {
  elementsOf,
  flagsOf,
  type ItemKind,
  type Items,
  indicesOf,
  itemsOfSets,
  kindsIn,
  nodesOfItem,
  setOf,
} from '@crumple/analysis';
import { MASK } from '@crumple/compute-wgsl';
import { InputError, labelsOf } from '@crumple/dbformat';
import { gatherMotion } from '../../engine/data/values.ts';
import type { Context } from '../../engine/enquiries.ts';
import { locate } from '../../engine/locate.ts';
import type { Item } from '../../engine/protocol.ts';
import { plottedEnvelope } from '../data/source.ts';
import { whereaboutsIn } from '../graphs/sources.ts';
import { elementsByNode, middleElements } from '../marks/labelling.ts';
import { orphansAmong } from '../measure/orphans.ts';
import { findNode } from '../probe/loose-node.ts';
import { bindingOf } from '../tables/binding.ts';
import { fieldOf } from '../tables/peaks.ts';
import { commonNotes } from '../tables/results.ts';
import { FREE, fillRows, stateName } from '../tables/rows.ts';
import { statesIn } from '../time/sequence.ts';
import { elementsWithout, type Level } from './area.ts';

export type Named = readonly [kind: ItemKind, label: number];

export interface Description {
  /** Of those that the run has. */
  readonly counts: Partial<Record<ItemKind, number>>;
  /** The labels of the parts that they are in. */
  readonly parts: readonly number[];
  /** If there is just one: it, and an element's nodes or the elements on a node. */
  readonly only?: Named;
  readonly links: readonly Named[];
}

export function describeItems({ run: { mesh } }: Context, items: Items): Description {
  const found = kindsIn(items)
    .map((kind) => ({ kind, flags: flagsOf(mesh, kind, items[kind]) }))
    .map((each) => ({ ...each, indices: indicesOf(each.flags) }))
    .filter(({ indices }) => indices.length > 0);
  const counts = Object.fromEntries(found.map(({ kind, indices }) => [kind, indices.length]));
  const parts = Array.from(indicesOf(setOf(mesh, items, 'part')), (part) => mesh.parts[part].label);
  if (found.length !== 1 || found[0].indices.length > 1) return { counts, parts, links: [] };
  const [{ kind, flags, indices }] = found;
  const linked: (readonly [ItemKind, number])[] =
    kind === 'part'
      ? []
      : kind === 'node'
        ? (elementsByNode(mesh, flags).get(indices[0]) ?? [])
        : nodesOfItem(mesh, kind, indices[0]).map((node) => ['node', node]);
  const named = ([own, index]: readonly [ItemKind, number]): Named => [own, labelsOf(mesh, own)[index]];
  return { counts, parts, only: named([kind, indices[0]]), links: linked.map(named) };
}

/** With no level, just those of them that the run has. */
export function converted({ run: { mesh } }: Context, items: Items, level?: Level): Items {
  if (level === 'element') return itemsOfSets(mesh, elementsOf(mesh, items));
  const sets = level
    ? [[level, setOf(mesh, items, level)]]
    : kindsIn(items).map((kind) => [kind, flagsOf(mesh, kind, items[kind])]);
  return itemsOfSets(mesh, Object.fromEntries(sets));
}

/** One by one, in order of label. Undefined if there are more than `most`. */
export function labelsOfItems(
  context: Context,
  items: Items,
  level: Level | undefined,
  most: number,
): Named[] | undefined {
  const [{ mesh }, own] = [context.run, converted(context, items, level)];
  const lists = kindsIn(own).map((kind) => ({
    kind,
    all: labelsOf(mesh, kind),
    indices: indicesOf(flagsOf(mesh, kind, own[kind])),
  }));
  if (lists.reduce((sum, { indices }) => sum + indices.length, 0) > most) return undefined;
  return lists.flatMap(({ kind, all, indices }) =>
    Array.from(indices, (index): Named => [kind, all[index]]).sort((a, b) => a[1] - b[1]),
  );
}

/** By their unaveraged values in the state that is shown, or in the envelope. What is deleted, blanked or clipped is left out. */
export async function itemsByValue(context: Context, min: number, max: number): Promise<Items> {
  const { view, run } = context;
  const [{ component, ofParts }, { times }, envelope] = [view.data, run.manifest, plottedEnvelope(view)];
  const field = await fieldOf(
    context,
    component,
    ofParts,
    envelope ? statesIn(view.envelope.states, times.length) : [view.time.state],
    envelope ?? 'max',
  );
  const present: Partial<Record<string, Uint8Array>> = envelope
    ? await context.onDevice((scene) => elementsWithout(scene, MASK.deleted))
    : {};
  const plotted = (kind: ItemKind, value: number, at: number): number => {
    if (Number.isNaN(value) || present[kind]?.[at] === 0) return Number.NaN;
    return envelope && view.envelope.time ? times[(field.states[kind]?.[at] as number) - 1] : value;
  };
  const values = Object.fromEntries(
    Object.entries(field.values).map(([kind, own]) => [
      kind,
      own.map((value, at) => plotted(kind as ItemKind, value, at)),
    ]),
  );
  // The values have been rounded to float32, so the limits are too.
  const [low, high] = [Math.fround(min), Math.fround(max)];
  const sets = Object.entries(values).map(([kind, own]) => [
    kind,
    new Uint8Array(own.length).map((_, at) => Number(own[at] >= low && own[at] <= high)),
  ]);
  return itemsOfSets(run.mesh, Object.fromEntries(sets));
}

/** Where an item is drawn. A part is at its middle element. */
export async function placeOf({ run: { mesh }, onDevice }: Context, [kind, label]: Named): Promise<Item> {
  const index = labelsOf(mesh, kind).indexOf(label);
  const carrier = kind === 'part' ? middleElements(mesh, Uint32Array.of(index)).get(index) : ([kind, index] as const);
  const item =
    index >= 0 &&
    carrier &&
    (await onDevice((scene) =>
      carrier[0] === 'node' ? findNode(scene, index) : locate(scene, carrier[0], carrier[1]),
    ));
  if (!item) throw new InputError(`This run has no ${kind} ${label} to show.`);
  return { ...item, entity: kind, label };
}

/** Its place and the plotted component, in the state that is shown. */
export async function readItem(
  context: Context,
  [kind, label]: Named,
): Promise<{ facts: [string, number[]][]; notes: string[] }> {
  const { run, view } = context;
  const [index, { state }, key] = [labelsOf(run.mesh, kind).indexOf(label), view.time, view.data.component];
  const has = (each: string): boolean =>
    (kind === 'part') === view.data.ofParts && bindingOf(context, each, kind) !== undefined;
  const plotted = state > 0 && has(key) ? await fillRows(context, [{ kind, index, state }], [key]) : undefined;
  const nodes = kind === 'part' ? [] : nodesOfItem(run.mesh, kind, index).map((node) => run.mesh.nodeLabels[node]);
  const where = whereaboutsIn(run, (await gatherMotion(run, nodes, context, [state]))[0]);
  const isFree = kind === 'node' && (await orphansAmong(context, [label])).some((orphan) => orphan.state <= state);
  const centre = (space: 'deformed' | 'basic'): number[] =>
    [0, 1, 2].map(
      (axis) => nodes.reduce((sum, node) => sum + (where(node)?.[space][axis] ?? Number.NaN), 0) / nodes.length,
    );
  const places: [string, number[]][] = [
    [kind === 'node' ? 'Position' : 'Centre', centre('deformed')],
    ['Undeformed', centre('basic')],
  ];
  return {
    facts: [
      ...(plotted?.columns.map(({ name, values }): [string, number[]] => [name, [values[0] ?? Number.NaN]]) ?? []),
      ...(kind === 'part' ? [] : places),
    ],
    notes: [
      ...(plotted
        ? [`In ${stateName(context, state)}`, ...(plotted.rows.length === 0 ? ['It is deleted'] : plotted.notes)]
        : []),
      ...(isFree ? [FREE] : []),
      ...commonNotes(context),
    ],
  };
}
