/** Time histories as the command line and the HTTP interface give them. */
import {
  type Branch,
  type Histories,
  InputError,
  ONLY_ROW,
  placeOfRow,
  type Row,
  rowReader,
  rowsOf,
  titlesOf,
  variablesOf,
} from '@crumple/dbformat';
import { type BalanceCheck, energyBalance } from './balance.ts';

export interface BranchEntry {
  readonly path: string;
  readonly axis: string;
  readonly steps: number;
  /** Null without steps. */
  readonly span: readonly [number, number] | null;
  /** `count` is the number of values in the first step, and `isSingle` says that this is one with no id. */
  readonly variables: readonly { readonly name: string; readonly count: number; readonly isSingle: boolean }[];
}

export interface HistoryTree {
  /** The share that has been indexed. Until it is 1, there are no branches. */
  readonly progress: number;
  readonly branches: readonly BranchEntry[];
  /** Empty without a glstat. */
  readonly balance: readonly BalanceCheck[];
  readonly warnings: readonly string[];
}

export interface HistoryRow {
  readonly name: string;
  readonly title: string;
}

export interface HistoryValues {
  readonly axis: string;
  readonly times: readonly number[];
  readonly rows: readonly (HistoryRow & { readonly values: readonly number[] })[];
}

function entryOf(branch: Branch): BranchEntry {
  const { path, axis, times } = branch;
  const variables = variablesOf(branch).map((name) => {
    const count = branch.lengthOf(name, 0) ?? 0;
    return { name, count, isSingle: count === 1 && rowReader(branch, name)(0)[0].name === ONLY_ROW };
  });
  return {
    path,
    axis,
    steps: times.length,
    span: times.length > 0 ? [times[0], times[times.length - 1]] : null,
    variables,
  };
}

export function treeOf({ branches, warnings }: Histories): HistoryTree {
  const glstat = branches.find(({ path }) => path === 'glstat');
  return { progress: 1, branches: branches.map(entryOf), balance: glstat ? energyBalance(glstat) : [], warnings };
}

const shortList = (names: readonly string[]): string =>
  `${names.slice(0, 40).join(', ')}${names.length > 40 ? ' and more' : ''}`;

/** By a path such as `nodout/x_displacement`, in any letter case. */
export function findVariable(
  { branches }: Histories,
  path: string,
  file: string,
): { branch: Branch; variable: string } {
  const wanted = path.replace(/^\/+|\/+$/g, '').toLowerCase();
  const branch = branches.findLast((each) => `${wanted}/`.startsWith(`${each.path.toLowerCase()}/`));
  if (!branch)
    throw new InputError(
      `${file} has no branch for ${path}; it has ${shortList(branches.map((each) => each.path)) || 'none'}.`,
    );
  const variable = branch.variables.find((name) => name.toLowerCase() === wanted.slice(branch.path.length + 1));
  if (variable !== undefined) return { branch, variable };
  throw new InputError(
    `${file} has no variable ${path}; ${branch.path} has ${shortList(variablesOf(branch)) || 'none'}.`,
  );
}

/** Each word is an id, a range of ids such as 5-9, or a row's whole name, such as 7:slave. Without any, every row. */
export function selectRows(
  branch: Branch,
  variable: string,
  words: readonly string[] | undefined,
  file: string,
): HistoryRow[] {
  const [all, titles] = [rowsOf(branch, variable), titlesOf(branch, variable)];
  const named = (word: string): Row[] => {
    const [, first, last = first] = /^(\d+)(?:\s*-\s*(\d+))?$/.exec(word.trim()) ?? [];
    const rows = all.filter(({ name, id = -1 }) =>
      first ? id >= Number(first) && id <= Number(last) : name === word.trim().toLowerCase(),
    );
    if (rows.length > 0) return rows;
    if (all[placeOfRow(word.trim())]) return [{ name: word.trim() }];
    const ids = all.flatMap(({ name }) => name || []);
    throw new InputError(
      `${file} has no id ${word} in ${branch.path}/${variable}; it has ${shortList(ids) || 'no ids'}.`,
    );
  };
  const rows = words ? [...new Set(words.flatMap(named))] : all;
  return rows.map(({ name, id = -1 }) => ({ name, title: titles.get(id) ?? '' }));
}
