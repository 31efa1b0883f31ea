import { sampled } from '@crumple/analysis';
import type { Series } from './sources.ts';

/** Where a line is at one of the run's times. */
export function pointAt({ x, y, times }: Series, time: number): [x: number, y: number] | undefined {
  if (!times) return undefined;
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
