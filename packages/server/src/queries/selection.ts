/** The items that a list of labels names. */
import { type Interval, memberTest, parseNumberList, rangesOf } from '@crumple/analysis';
import { type Entity, InputError } from '@crumple/dbformat';

/** The position of the first of the sorted values that is not below `value`. */
function lowerBound(sorted: Float64Array, value: number): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The items whose labels are in any of the intervals, by label. Only they are sorted, so a short list is quick in a large model. */
function candidates(labels: Float64Array, intervals: readonly Interval[]): number[] {
  const isNamed = memberTest(rangesOf(intervals));
  const found: number[] = [];
  for (let item = 0; item < labels.length; item++) if (isNamed(labels[item])) found.push(item);
  return found.sort((a, b) => labels[a] - labels[b]);
}

/** Indices, in the order of the list or else of the file. A range may have holes, but must hold some label. */
export function selectItems(list: string | undefined, labels: Float64Array, entity: Entity, run: string): Uint32Array {
  if (list === undefined) return new Uint32Array(labels.length).map((_, item) => item);
  const intervals = parseNumberList(list, 'ids');
  const sorted = Uint32Array.from(candidates(labels, intervals));
  const sortedLabels = Float64Array.from(sorted, (item) => labels[item]);
  const items = new Set<number>();
  for (const { from, to } of intervals) {
    const found = sorted.subarray(lowerBound(sortedLabels, from), lowerBound(sortedLabels, to + 1));
    if (found.length === 0)
      throw new InputError(`${run} has no ${entity} ${from === to ? from : `in the range ${from}-${to}`}.`);
    for (const item of found) items.add(item);
  }
  return Uint32Array.from(items);
}
