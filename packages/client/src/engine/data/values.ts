/** Exact values over many states, which the server gathers a few states at a time so that the work can be given up. */

import { type ItemKind, MOST_VALUES, programOf, rangesOfLabels, type ValuesRequest } from '@crumple/analysis';
import { displacementsIn, type Motion } from '../../features/deform/stage.ts';
import type { Vector } from '../../view/fields.ts';
import type { Progress } from '../protocol.ts';
import type { RunData } from '../run.ts';

/** About how many values the server reads for one request. */
const VALUES_AT_ONCE = MOST_VALUES / 2;

export interface Job {
  readonly signal: AbortSignal;
  advance(fraction: number): void;
}

/** Its progress is shown from when it first advances until it ends. */
export async function asJob<Result>(
  task: string,
  of: Progress['of'],
  tell: (progress: Progress | undefined) => void,
  signal: AbortSignal,
  work: (job: Job) => Result | Promise<Result>,
): Promise<Result> {
  let isTold = false;
  const advance = (fraction: number): void => {
    isTold ||= fraction < 1;
    if (isTold) tell({ task, fraction, of });
  };
  try {
    return await work({ signal, advance });
  } finally {
    if (isTold) tell(undefined);
  }
}

export interface Gathered {
  readonly count: number;
  readonly ids: Float64Array;
  /** For each state: which items exist, and a column for each program. */
  readonly states: readonly { readonly alive: Float64Array; readonly columns: readonly Float64Array[] }[];
}

export const statesFrom = (first: number, last: number): number[] =>
  Array.from({ length: Math.max(0, last - first + 1) }, (_, index) => first + index);

const isOneItem = ({ entity, items = {} }: ValuesRequest): boolean =>
  Object.keys(items).length === 1 && /^\d+$/.test(items[entity as ItemKind] ?? '');

export async function gatherValues(
  { link }: RunData,
  request: ValuesRequest,
  { signal, advance }: Job,
): Promise<Gathered> {
  const states: Gathered['states'][number][] = [];
  let [ids, count]: [Float64Array, number] = [new Float64Array(), 0];
  // How many items there are is known after the first state, unless they are plainly few.
  let size =
    request.entity === 'global' || isOneItem(request) ? VALUES_AT_ONCE / 4 / Math.max(1, request.programs.length) : 1;
  while (states.length < request.states.length) {
    const some = request.states.slice(states.length, states.length + size);
    const reply = await link.values({ ...request, states: some }, signal);
    const of = (values: Float64Array, at: number): Float64Array =>
      values.subarray((at * values.length) / some.length, ((at + 1) * values.length) / some.length);
    for (const at of some.keys())
      states.push({ alive: of(reply.alive, at), columns: reply.columns.map((column) => of(column, at)) });
    ({ ids, count } = reply);
    size = Math.max(1, Math.floor(VALUES_AT_ONCE / Math.max(4, count) / Math.max(1, request.programs.length)));
    advance(states.length / request.states.length);
  }
  return { count, ids, states };
}

/** How some nodes have moved in some states, by default all from state 0. The run must have them. */
export async function gatherMotion(
  run: RunData,
  labels: readonly number[],
  job: Job,
  all = statesFrom(0, run.manifest.times.length),
): Promise<Motion[]> {
  const columns = labels.length > 0 ? displacementsIn().filter((column) => run.store.has(column)) : [];
  if (columns.length === 0) return all.map(() => () => [0, 0, 0]);
  const request = {
    entity: 'node',
    programs: columns.map(programOf),
    items: { node: rangesOfLabels(labels) },
    states: all,
  } as const;
  const { ids, states } = await gatherValues(run, request, job);
  const places = new Map(Array.from(ids, (label, at) => [label, at]));
  return states.map((state) => (label) => state.columns.map((column) => column[places.get(label) as number]) as Vector);
}
