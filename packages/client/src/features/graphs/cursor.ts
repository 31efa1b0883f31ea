import { sampled } from '@crumple/analysis';
import type { Series } from './sources.ts';

const rises = (values: readonly number[]): boolean => values.every((value, at) => at === 0 || value >= values[at - 1]);

/** The X of one of the run's times. If curves have been scaled or shifted, it goes by the first that comes from the run. */
export function cursorAt(lines: readonly Series[], time: number): number {
  const { times, x } = lines.find((line) => line.isOverTime && line.times) ?? {};
  return times && x ? sampled({ x: times, y: x }, [time])[0] : time;
}

/** Where a curve against time crosses the cursor, or where another is at that time. */
export function pointAt(
  { x, y, times, isOverTime }: Series,
  time: number,
  cursor: number,
): [x: number, y: number] | undefined {
  if (isOverTime && rises(x)) return [cursor, sampled({ x, y }, [cursor])[0]];
  if (!times || isOverTime) return undefined;
  const [across, up] = [x, y].map((values) => sampled({ x: times, y: values }, [time])[0]);
  return [across, up];
}

/** Of the points that are drawn, with a margin as a share of it. It is never empty. */
export function spanOf(lines: readonly Series[], axis: 'x' | 'y', margin: number): [min: number, max: number] {
  let [min, max] = [Infinity, -Infinity];
  for (const line of lines) {
    for (const [at, value] of line[axis].entries()) {
      // An element that is deleted still has its times, so that the cursor has somewhere to be.
      if (!Number.isFinite(axis === 'x' ? value : value + line.x[at])) continue;
      [min, max] = [Math.min(min, value), Math.max(max, value)];
    }
  }
  if (min > max) return [0, 1];
  const size = Math.max(Math.abs(min), Math.abs(max));
  const extra = max - min > 1e-9 * size ? margin * (max - min) : 0.1 * size || 1;
  return [min - extra, max + extra];
}
