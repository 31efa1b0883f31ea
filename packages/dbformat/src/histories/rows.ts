/** Names each value of a variable. Lists of ids can change from step to step, so values are joined by id. */
import { lastOf } from '../annex.ts';
import type { Branch } from './branch.ts';
import { isIdList, isTitled, type Owners, ownerReader } from './owners.ts';

export interface Row {
  /** The id, and after a colon what tells it from other rows of that id. A value with no id goes by `#` and its place. */
  readonly name: string;
  readonly id?: number;
  /** The solver's word for its kind, where a branch has several. */
  readonly type?: string;
}

/** The name of the row of a variable that is one number. */
export const ONLY_ROW = '';

const SIDES = ['slave', 'master'];
const LEGEND_BYTES = 80;

/** Those that are worth a curve. */
export const variablesOf = (branch: Branch): string[] =>
  branch.variables.filter((name) => name !== branch.axis && !isIdList(name));

function rowsFrom(branch: Branch, ids: readonly number[]): Row[] {
  const listed = (name: string): Float64Array | undefined =>
    branch.lengthOf(name) === ids.length ? branch.numbers(name) : undefined;
  const [sides, types, typeNames] = [listed('side'), listed('types'), branch.texts('typenames')[0]?.split(',')];
  const counted = (names: readonly string[]): Map<string, number> =>
    names.reduce((counts, name) => counts.set(name, (counts.get(name) ?? 0) + 1), new Map<string, number>());
  const typeOf = (at: number): string | undefined => types && typeNames?.[types[at]]?.trim();
  const plain = ids.map((id, at) => (sides ? `${id}:${SIDES[sides[at]] ?? sides[at]}` : String(id)));
  const uses = counted(plain);
  const typed = plain.map((name, at) => (uses.get(name) === 1 || !typeOf(at) ? name : `${name}:${typeOf(at)}`));
  const [repeats, seen] = [counted(typed), new Map<string, number>()];
  return typed.map((name, at) => {
    const number = seen.set(name, (seen.get(name) ?? 0) + 1).get(name);
    return { name: repeats.get(name) === 1 ? name : `${name}:${number}`, id: ids[at], type: typeOf(at) };
  });
}

/** Gives the rows of a step, as the same array for as long as they are the same. */
export function rowReader(branch: Branch, variable: string): (step: number) => readonly Row[] {
  const ownersIn = ownerReader(branch, variable);
  const rowsFor = lastOf((owners: Owners): Row[] =>
    'ids' in owners
      ? rowsFrom(branch, owners.ids)
      : Array.from({ length: owners.count }, (_, at) => ({ name: owners.count === 1 ? ONLY_ROW : `#${at + 1}` })),
  );
  return (step) => rowsFor(ownersIn(step));
}

/** The place, from 0, that a name such as `#3` stands for. Any value can be asked for so, whether or not it has an id. */
export const placeOfRow = (name: string): number => Number(/^#([1-9]\d*)$/.exec(name)?.[1] ?? 0) - 1;

/** Every row that any step has, in the order in which they first appear. */
export function rowsOf(branch: Branch, variable: string): Row[] {
  const [rowsIn, all] = [rowReader(branch, variable), new Map<string, Row>()];
  let last: readonly Row[] | undefined;
  for (const step of branch.times.keys()) {
    const rows = rowsIn(step);
    if (rows !== last) for (const row of rows) all.set(row.name, row);
    last = rows;
  }
  return [...all.values()];
}

/** By id. The list can be shorter than that of the ids, and is empty for a variable whose ids are of another kind. */
export function titlesOf(branch: Branch, variable?: string): Map<number, string> {
  if (variable !== undefined && !isTitled(branch, variable)) return new Map();
  const titles = branch.texts('legend', LEGEND_BYTES);
  return new Map(Array.from(branch.numbers('legend_ids') ?? [], (id, at) => [id, titles[at] ?? '']));
}

/** Reading one value by itself costs about as much as reading this many in a row. */
const COST_OF_ONE = 200;

/** For each step, the values of these rows. One that a step lacks is NaN. */
export function* valuesOf(branch: Branch, variable: string, names: readonly string[]): Generator<Float64Array> {
  const rowsIn = rowReader(branch, variable);
  let last: readonly Row[] | undefined;
  let places: number[] = [];
  for (const step of branch.times.keys()) {
    const rows = rowsIn(step);
    if (rows !== last) {
      const byName = new Map<string, number>(rows.map(({ name }, at) => [name, at]));
      [last, places] = [
        rows,
        names.map((name) => byName.get(name) ?? (placeOfRow(name) < rows.length ? placeOfRow(name) : -1)),
      ];
    }
    const all = names.length * COST_OF_ONE < rows.length ? undefined : branch.numbers(variable, step);
    yield Float64Array.from(places, (at) =>
      at < 0 ? Number.NaN : ((all ? all[at] : branch.numbers(variable, step, at, 1)?.[0]) ?? Number.NaN),
    );
  }
}
