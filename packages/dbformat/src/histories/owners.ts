/** Finds the id that each value of a variable belongs to. */
import type { Branch } from './branch.ts';

interface Rule {
  /** The list of its ids, in which `$1` is what the pattern caught. Null if it has none. */
  readonly list?: string | null;
  /** A flag for each id, set on those that have no value. */
  readonly without?: string;
  /** Whether it has values for points, even where they are as many as the ids. */
  readonly isPerPoint?: boolean;
  /** Whether the branch's legend names these ids. By default it does unless a list is named. */
  readonly isTitled?: boolean;
}

/** By a variable's whole path: those whose ids cannot be told from names and lengths, which may agree by chance. */
const RULES: readonly (readonly [RegExp, Rule])[] = [
  [/^abstat\/(?:un)?blocked_area$/, { list: 'mat_ids' }],
  [/^(?:abstat_cpm|pg_stat)\/bag_data\/nt_species$/, { list: null }],
  [/^(?:abstat_cpm|abstat_pbm|pg_stat)\/bag_data\/.*/, { list: 'pid' }],
  [/^(?:abstat_cpm|pg_stat)\/chamber_data\/.*/, { list: 'chamber_uid' }],
  [/^(?:cpm|pg)_sensor\/.*/, { list: 'id_sensor' }],
  [/^disbout\/.*/, { list: 'nelb', isTitled: true }],
  [/^elout\/beam\/(?:sigma_\d\d|plastic_eps)$/, { isPerPoint: true }],
  [/^elout\/\w+_hist\/(?:data|hist|strain)$/, { list: null }],
  [/^matsum\/max_(\w+)_mass$/, { list: '$1_id' }],
  [/^nodfor\/(?:[xyz]_?(?:total|local)|etotal)$/, { list: 'legend_ids', isTitled: true }],
  [/^(?:bndout|ncforc|nodfor|spcforc)\/.*/, { isTitled: false }],
  [/^sleout\/master$/, { list: 'ids', without: 'single_sided', isTitled: true }],
  [/^tprint\/(?:ebal|avtmp[a-z]+)3d(?:dt)?$/, { list: 'conid3d' }],
  [/^tprint\/(?:sum|avtmp)([fcre])(?:dt)?$/, { list: 'idss$1i' }],
  [/^tprint\/(?:energy sum|sum .*|\w+2d(?:dt)?|conid3d|idss\wi)$/, { list: null }],
  [/^tprint\/(?:average part temperature|(?:total )?(?:heat gen\w*|energy change))$/, { list: 'mat ids' }],
];

const ID_LIST = /^(?:(.*)[ _])?ids?\.?$/i;
/** These list something else than the owners of values. */
const OTHER_LISTS = ['legend_ids', 'spc_ids', 'build_id'];
const NEVER_BY_ID = /^(time|cycle|frequency|[xyz]_resultant|nip|npl)$/;

const stemOf = (list: string): string => (ID_LIST.exec(list)?.[1] ?? '').toLowerCase().replace('slipring', 'ring');
export const isIdList = (name: string): boolean => ID_LIST.test(name) && !OTHER_LISTS.includes(name);

function ruleOf({ path }: Branch, variable: string): Rule {
  const whole = `${path}/${variable}`;
  const [pattern, rule = {}] = RULES.find(([each]) => each.test(whole)) ?? [];
  return pattern && rule.list ? { ...rule, list: whole.replace(pattern, rule.list) } : rule;
}

export function isTitled(branch: Branch, variable: string): boolean {
  const rule = ruleOf(branch, variable);
  return rule.isTitled ?? rule.list === undefined;
}

/** A step's own array, or else the branch's. */
const stepOrBranch = (branch: Branch, name: string, step: number): number | undefined =>
  branch.lengthOf(name, step) === undefined ? undefined : step;

/** The list that is named after the variable, or else `ids`, or else the only one of its length. */
function likelyList(branch: Branch, variable: string, step: number, length: number): string | undefined {
  const lists = [...new Set([...branch.variables, ...branch.metadata])].filter(isIdList);
  const lengthOf = (list: string): number => branch.lengthOf(list, stepOrBranch(branch, list, step)) ?? 0;
  const words = variable.toLowerCase().split(/[ _]/);
  const fitting = lists.filter((list) => lengthOf(list) === length);
  return (
    fitting.find((list) => words.includes(stemOf(list))) ??
    fitting.find((list) => stemOf(list) === '') ??
    (fitting.length === 1 && length > 1 ? fitting[0] : undefined) ??
    lists.find((list) => stemOf(list) === '' && branch.lengthOf('nip', step) !== undefined)
  );
}

/** How many values an element has, by its integration points or layers, its points in the plane, and its nodes. */
type Count = (nip: number, npl: number, nqt: number) => number;

const COUNTS: readonly Count[] = [(nip) => nip, (nip, npl) => nip * (npl || 4)];

/** eloutdet has values at points, at nodes or at both. */
// biome-ignore format: a table
const DETAILED_COUNTS: Readonly<Record<string, readonly Count[]>> = {
  'eloutdet/solid': [(nip) => nip, (_nip, _npl, nqt) => nqt, (nip, _npl, nqt) => nip + nqt],
  'eloutdet/thickshell': [(nip, npl) => nip * npl, () => 8, (nip, npl) => nip * npl + 8],
  'eloutdet/shell': [(nip, npl) => nip * npl, (nip, _npl, nqt) => nip * nqt, (nip, npl, nqt) => nip * (npl + nqt)],
};

/** Undefined unless the ways of counting that give `length` all agree. */
function perPoint(
  ids: Float64Array,
  points: readonly (Float64Array | undefined)[],
  ways: readonly Count[],
  length: number,
): number[] | undefined {
  if (points.some((list) => list && list.length !== 1 && list.length !== ids.length)) return undefined;
  const termsOf = (at: number): number[] => points.map((list) => list?.[list.length > 1 ? at : 0] ?? Number.NaN);
  const [counts, ...others] = ways
    .map((count) => Array.from(ids, (_, at) => count(...(termsOf(at) as Parameters<Count>))))
    .filter((all) => all.every((each) => each >= 0 && Number.isInteger(each)))
    .filter((all) => all.reduce((sum, each) => sum + each, 0) === length);
  if (!counts || others.some((other) => other.some((count, at) => count !== counts[at]))) return undefined;
  return counts.flatMap((count, at): number[] => new Array(count).fill(ids[at]));
}

const isSame = (a: Float64Array | undefined, b: Float64Array | undefined): boolean =>
  a === b || (a?.length === b?.length && (a as Float64Array).every((value, at) => value === b?.[at]));

/** An id for each of a step's values, or their number if they have none. */
export type Owners = { readonly ids: readonly number[] } | { readonly count: number };

/** Gives the owners in a step, as the same object for as long as they are the same. */
export function ownerReader(branch: Branch, variable: string): (step: number) => Owners {
  const rule = NEVER_BY_ID.test(variable) ? { list: null } : ruleOf(branch, variable);
  const ways = DETAILED_COUNTS[branch.path] ?? COUNTS;
  let last: { length: number; list?: string; arrays: (Float64Array | undefined)[]; owners: Owners } | undefined;
  return (step) => {
    const length = branch.lengthOf(variable, step) ?? 0;
    const named = rule.list === undefined ? likelyList(branch, variable, step, length) : rule.list;
    const list = (length > 0 && named) || undefined;
    const where = list === undefined ? undefined : stepOrBranch(branch, list, step);
    const isAsLast = last?.length === length && last.list === list;
    if (last && isAsLast && where === undefined) return last.owners;
    const flags = rule.without === undefined ? undefined : branch.numbers(rule.without);
    const listed = list === undefined ? undefined : branch.numbers(list, where);
    const ids = flags ? listed?.filter((_, at) => !flags[at]) : listed;
    const hasPoints = ids && !rule.list && (rule.isPerPoint || ids.length !== length);
    const points = hasPoints ? ['nip', 'npl', 'nqt'].map((name) => branch.numbers(name, step)) : [];
    const arrays = [ids, ...points];
    if (last && isAsLast && arrays.every((array, at) => isSame(array, last?.arrays[at]))) return last.owners;
    const found = hasPoints ? perPoint(ids, points, ways, length) : ids?.length === length ? [...ids] : undefined;
    last = { length, list, arrays, owners: found ? { ids: found } : { count: length } };
    return last.owners;
  };
}
