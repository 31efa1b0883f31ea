import { type ElementKind, type Entity, type Model, NODES_PER_ELEMENT } from '@crumple/dbformat';
import { StateValues } from '../components/values.ts';
import { type ElementSets, indicesOf, nodesOfElements } from '../items/items.ts';
import { MOST_STEPS, type Packed, packReals, packSteps } from '../wire/packing.ts';
import type { FrameColumn, FrameRequest, Quantity, Ranked, Ranking, StateFrame } from './types.ts';
import { skinOf, visibleElements } from './visible.ts';

type Sets = Partial<Record<Entity, Uint8Array>>;

/** Gives the score that a later value must beat. */
function enter(list: Ranked[], count: number, direction: number, index: number, value: number): number {
  const place = list.findIndex((other) => direction * value > direction * other.value);
  list.splice(place < 0 ? list.length : place, 0, { index, value });
  list.length = Math.min(list.length, count);
  return list.length < count ? -direction * Infinity : list[count - 1].value;
}

function rank(values: Float32Array, visible: Uint8Array | undefined, count: number): Ranking {
  const [highest, lowest]: Ranked[][] = [[], []];
  let [above, below, hasAbsent] = [-Infinity, Infinity, false];
  for (let index = 0; index < values.length; index++) {
    const value = values[index];
    if (visible && !visible[index]) continue;
    if (!Number.isFinite(value)) {
      hasAbsent = true;
      continue;
    }
    if (value > above) above = enter(highest, count, 1, index, value);
    if (value < below) below = enter(lowest, count, -1, index, value);
  }
  return { highest, lowest, hasAbsent };
}

function packed(values: Float32Array, { step = Infinity, divisions }: Quantity, ranking: Ranking | undefined): Packed {
  const [most, least] = [ranking?.highest[0]?.value ?? 0, ranking?.lowest[0]?.value ?? 0];
  // A field with one value is exactly one step of that size.
  const uniform = Math.abs(most) || 1;
  const size = Math.min(step, divisions ? (most - least) / divisions || uniform : Infinity);
  const fits = size > 0 && size < Infinity && Math.max(most, -least) / size < MOST_STEPS;
  return fits ? packSteps(values, size) : packReals(values);
}

/** Extremes are marked in the picture, so a skin has their nodes wherever they lie. */
function addExtremes({ mesh }: Model, skin: Sets & { node: Uint8Array }, entity: Entity, ranking: Ranking): void {
  const kind = entity as ElementKind;
  for (const { index } of [...ranking.highest, ...ranking.lowest]) {
    const corners = NODES_PER_ELEMENT[kind];
    const nodes =
      entity === 'node' ? [index] : (mesh.elements[kind]?.nodes.subarray(corners * index, corners * (index + 1)) ?? []);
    for (const node of nodes) skin.node[node] = 1;
  }
}

/** What one picture of a state needs, worked out in float64. */
export function reduceFrame(model: Model, state: number, request: FrameRequest): StateFrame {
  const { quantities, erosion = 'now', pinned = [] } = request;
  const values = new StateValues(model, state);
  const visible: Sets = {};
  const elements = (): ElementSets =>
    (visible.solid ? visible : Object.assign(visible, visibleElements(values, erosion, request))) as ElementSets;
  const visibleOf = (entity: Entity): Uint8Array | undefined => {
    const sets = elements();
    if (entity === 'node') visible.node ??= nodesOfElements(model.mesh, sets);
    return visible[entity];
  };

  const skin: (Sets & { node: Uint8Array }) | undefined = request.skin ? skinOf(model.mesh, elements()) : undefined;
  if (skin) for (const node of pinned) skin.node[node] = 1;
  const ranked = quantities.map(({ program, extremes, divisions }) => {
    if (!extremes && !divisions) return undefined;
    const all = values.narrowed(program);
    const ranking = rank(all, visibleOf(program.entity), extremes ?? 1);
    if (skin) addExtremes(model, skin, program.entity, ranking);
    return { all, ranking };
  });

  const lists = new Map<Entity, Uint32Array>();
  const columns = quantities.map((quantity, at): FrameColumn => {
    const { program, whole } = quantity;
    const { all = values.narrowed(program), ranking } = ranked[at] ?? {};
    const set = whole ? undefined : skin?.[program.entity];
    const items = set && (lists.get(program.entity) ?? indicesOf(set));
    const sent = items ? new Float32Array(items.length) : all;
    if (items) {
      lists.set(program.entity, items);
      for (let i = 0; i < items.length; i++) sent[i] = all[items[i]];
    }
    return {
      values: packed(sent, quantity, ranking),
      ...(items && { of: program.entity }),
      ...(quantity.extremes && { ranking }),
      ...(program.entity === 'node' && pinned.length > 0 && { pinned: pinned.map((node) => all[node]) }),
    };
  });
  return { columns, items: Object.fromEntries([...lists].map(([entity, items]) => [entity, packSteps(items)])) };
}
