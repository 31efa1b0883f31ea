/** Exact values of chosen items, for tables and graphs. */
import { countOf, type Entity, InputError, labelsOf, type Model } from '@crumple/dbformat';
import { DELETION_TIME } from '../components/derived-fields.ts';
import { StateValues } from '../components/values.ts';
import type { Program } from '../formula/program.ts';
import { type Items, indicesOf, setOf } from '../items/items.ts';
import { packReals } from '../wire/packing.ts';
import type { ValuesReply, ValuesRequest } from './types.ts';

export const MOST_VALUES = 2_000_000;

export const isAboutDeletion = ({ inputs }: Program): boolean => inputs.some(({ key }) => key === DELETION_TIME);

/** A column for each program, with a value for each of the items. A deleted element has only its deletion time. */
export function readItems(
  model: Model,
  state: number,
  entity: Entity,
  programs: readonly Program[],
  items: Uint32Array,
): { columns: Float64Array[]; alive?: Float64Array } {
  const values = new StateValues(model, state);
  const alive = values.alive(entity, items);
  const columns = programs.map((program) => {
    const column = values.of(program, items);
    return isAboutDeletion(program) ? column : column.map((value, at) => (alive?.[at] === 0 ? Number.NaN : value));
  });
  return { columns, alive };
}

/** The least, the greatest, the sum and the number of the values that are not absent. */
function summaryOf(values: Float64Array): Float64Array {
  let [least, most, sum, count] = [Infinity, -Infinity, 0, 0];
  for (const value of values) {
    if (!Number.isFinite(value)) continue;
    least = Math.min(least, value);
    most = Math.max(most, value);
    sum += value;
    count++;
  }
  return count > 0 ? Float64Array.of(least, most, sum, count) : Float64Array.of(Number.NaN, Number.NaN, 0, 0);
}

function indicesFor({ mesh }: Model, entity: Entity, items: Items | undefined): Uint32Array {
  if (items && entity !== 'global') return indicesOf(setOf(mesh, items, entity));
  return new Uint32Array(countOf(mesh, entity)).map((_, index) => index);
}

export function readValues(model: Model, { entity, programs, items, states, summarise }: ValuesRequest): ValuesReply {
  if (programs.some((program) => program.entity !== entity))
    throw new InputError(`Every program must be of the entity ${entity}.`);
  const [indices, labels] = [indicesFor(model, entity, items), labelsOf(model.mesh, entity)];
  const width = summarise ? 4 : indices.length;
  if (width * states.length * Math.max(1, programs.length) > MOST_VALUES)
    throw new InputError(
      `At most ${MOST_VALUES.toLocaleString('en')} values come at once; ask for fewer items, components or states.`,
    );
  const columns = programs.map(() => new Float64Array(width * states.length));
  const alive = new Float64Array(summarise ? 0 : width * states.length).fill(1);
  for (const [at, state] of states.entries()) {
    const read = readItems(model, state, entity, programs, indices);
    for (const [index, values] of read.columns.entries())
      columns[index].set(summarise ? summaryOf(values) : values, at * width);
    if (read.alive && !summarise) alive.set(read.alive, at * width);
  }
  const ids = new Float64Array(summarise ? [] : indices).map((index) => labels[index]);
  return {
    count: indices.length,
    ids: packReals(ids),
    alive: packReals(alive),
    columns: columns.map((column) => packReals(column)),
  };
}
