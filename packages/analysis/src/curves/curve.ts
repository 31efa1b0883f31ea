/** Arithmetic on curves. A value that is absent is NaN, and whatever depends on it is absent too. */
import { InputError } from '@crumple/dbformat';

export interface Points {
  readonly x: readonly number[];
  readonly y: readonly number[];
}

export function checkRising({ x }: Points, what: string): void {
  const at = x.findIndex((value, index) => index > 0 && !(value > x[index - 1]));
  if (at >= 0)
    throw new InputError(`To ${what}, X must rise from each point to the next, and at point ${at + 1} it does not.`);
}

/** The slope of the parabola through each point and its neighbours, or of the one line that there is at an end or a gap. */
export function differentiate(curve: Points): Points {
  checkRising(curve, 'differentiate a curve');
  const { x, y } = curve;
  const slopes = y.map((value, at) => {
    const [before, after] = [x[at] - x[at - 1], x[at + 1] - x[at]];
    const [back, ahead] = [(value - y[at - 1]) / before, (y[at + 1] - value) / after];
    if (Number.isNaN(back) || Number.isNaN(ahead)) return Number.isNaN(back) ? ahead : back;
    return (back * after + ahead * before) / (before + after);
  });
  return { x, y: slopes };
}

/** By trapezia, from zero at the first point that has a value. Nothing is known after a gap. */
export function integrate({ x, y }: Points): Points {
  const first = y.findIndex((value, at) => !Number.isNaN(value + x[at]));
  let sum = 0;
  const sums = y.map((value, at) => {
    if (first < 0 || at < first) return Number.NaN;
    if (at > first) sum += ((value + y[at - 1]) / 2) * (x[at] - x[at - 1]);
    return sum;
  });
  return { x, y: sums };
}

/** Linear between points, and absent beyond the ends. Both lists of X must rise. */
export function sampled({ x, y }: Points, places: readonly number[]): number[] {
  let at = 0;
  return places.map((place) => {
    while (at < x.length - 1 && x[at + 1] <= place) at++;
    if (place === x[at]) return y[at];
    return place < x[at] ? Number.NaN : y[at] + ((y[at + 1] - y[at]) * (place - x[at])) / (x[at + 1] - x[at]);
  });
}

const sumOf = (values: readonly number[]): number => values.reduce((sum, value) => sum + value);

export const COMBINATIONS = {
  add: { name: 'Sum', of: sumOf },
  subtract: { name: 'Difference', of: (values: readonly number[]): number => values.reduce((a, b) => a - b) },
  multiply: { name: 'Product', of: (values: readonly number[]): number => values.reduce((a, b) => a * b) },
  divide: { name: 'Ratio', of: (values: readonly number[]): number => values.reduce((a, b) => a / b) },
  mean: { name: 'Mean', of: (values: readonly number[]): number => sumOf(values) / values.length },
  resultant: { name: 'Resultant', of: (values: readonly number[]): number => Math.hypot(...values) },
  max: { name: 'Maximum', of: (values: readonly number[]): number => Math.max(...values) },
  min: { name: 'Minimum', of: (values: readonly number[]): number => Math.min(...values) },
} as const;
export type Combination = keyof typeof COMBINATIONS;

/** The curves at every X that any of them has, over the span that they share. */
export function aligned(curves: readonly Points[]): { x: readonly number[]; ys: (readonly number[])[] } {
  const [{ x: first }] = curves;
  if (curves.every(({ x }) => x.length === first.length && x.every((value, at) => Object.is(value, first[at]))))
    return { x: first, ys: curves.map(({ y }) => y) };
  for (const curve of curves) checkRising(curve, 'combine curves that have different points');
  const [from, to] = [Math.max(...curves.map(({ x }) => x[0])), Math.min(...curves.map(({ x }) => x[x.length - 1]))];
  const x = [...new Set(curves.flatMap((curve) => curve.x))]
    .filter((place) => place >= from && place <= to)
    .sort((a, b) => a - b);
  if (x.length === 0) throw new InputError('The curves have no span of X in common. Are their units of time the same?');
  return { x, ys: curves.map((curve) => sampled(curve, x)) };
}

export function combine(how: Combination, curves: readonly Points[]): Points {
  const { x, ys } = aligned(curves);
  const values = x.map((_, at) => COMBINATIONS[how].of(ys.map((y) => y[at])));
  return { x, y: values.map((value) => (Number.isFinite(value) ? value : Number.NaN)) };
}
