/** Sets of labels, as text such as `1-50,60`. A range may span labels that a run does not have. */
import type { Interval } from '../number-list.ts';

/** Ascending, with no overlap. The empty set is the empty text. */
export type Ranges = string;

export const EVERY_LABEL: Interval = { from: 0, to: Number.MAX_SAFE_INTEGER };

const RANGE = /^(-?\d{1,16})(?:-(-?\d{1,16}))?$/;
const SIEVE = 2 ** 16;

export function intervalsOf(ranges: Ranges = ''): Interval[] {
  if (ranges === '') return [];
  return ranges.split(',').map((range) => {
    const [, from, to = from] = RANGE.exec(range) ?? [];
    return { from: Number(from), to: Number(to) };
  });
}

export function isRanges(text: string): boolean {
  return intervalsOf(text).every(({ from, to }, at, all) => from <= to && (at === 0 || from > all[at - 1].to));
}

/** The intervals may be in any order, and may overlap. */
export function rangesOf(intervals: readonly Interval[]): Ranges {
  const merged: [number, number][] = [];
  for (const { from, to } of intervals.toSorted((a, b) => a.from - b.from)) {
    const last = merged.at(-1);
    if (last && from <= last[1] + 1) last[1] = Math.max(last[1], to);
    else merged.push([from, to]);
  }
  return merged.map(([from, to]) => (from === to ? from : `${from}-${to}`)).join(',');
}

export function rangesOfLabels(labels: ArrayLike<number>): Ranges {
  const sorted = Float64Array.from(labels).sort();
  const runs: Interval[] = [];
  for (let first = 0, at = 1; at <= sorted.length; at++) {
    if (sorted[at] <= sorted[at - 1] + 1) continue;
    runs.push({ from: sorted[first], to: sorted[at - 1] });
    first = at;
  }
  return rangesOf(runs);
}

export const uniteRanges = (a?: Ranges, b?: Ranges): Ranges =>
  a && b ? rangesOf([...intervalsOf(a), ...intervalsOf(b)]) : a || b || '';

export function subtractRanges(a?: Ranges, b?: Ranges): Ranges {
  if (!a || !b || a === b) return (a !== b && a) || '';
  const [left, holes]: Interval[][] = [[], intervalsOf(b)];
  let next = 0;
  for (let { from, to } of intervalsOf(a)) {
    while (next < holes.length && holes[next].to < from) next++;
    for (let at = next; at < holes.length && holes[at].from <= to; at++) {
      if (holes[at].from > from) left.push({ from, to: holes[at].from - 1 });
      from = holes[at].to + 1;
    }
    if (from <= to) left.push({ from, to });
  }
  return rangesOf(left);
}

/** A test of membership that is quick enough to put to every label of a large model. */
export function memberTest(ranges?: Ranges): (label: number) => boolean {
  const intervals = intervalsOf(ranges);
  const [starts, ends] = (['from', 'to'] as const).map((end) => Float64Array.from(intervals, (each) => each[end]));
  const isFew = intervals.reduce((sum, { from, to }) => sum + to - from + 1, 0) < SIEVE;
  const sieve = new Uint8Array(SIEVE).fill(isFew ? 0 : 1);
  for (const { from, to } of isFew ? intervals : [])
    for (let past = 0; past <= to - from; past++) sieve[(from + past) & (SIEVE - 1)] = 1;
  return (label) => {
    if (!sieve[label & (SIEVE - 1)]) return false;
    let [low, high] = [0, ends.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (ends[middle] < label) low = middle + 1;
      else high = middle;
    }
    return starts[low] <= label;
  };
}
