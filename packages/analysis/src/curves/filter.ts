/** The channel frequency classes of SAE J211-1: a Butterworth filter of two poles, run forward and then backward. */
import { InputError } from '@crumple/dbformat';
import { checkRising, type Points, sampled } from './curve.ts';

export const FILTER_CLASSES = [60, 180, 600, 1000] as const;

/** The design frequency of each pass, as a multiple of the class. */
const DESIGN_FACTOR = 2.0775;
/** The standard asks for so many samples a second for each unit of the class. */
const SAMPLES_PER_CLASS = 10;
/** The ends are extended by so many periods of the class, in which the filter settles. */
const SETTLING_PERIODS = 4;
/** Steps that differ from their mean by less than this share of it count as even. */
const UNEVEN = 1e-3;
const MOST_SAMPLES = 2_000_000;

export interface Filtered extends Points {
  readonly warning?: string;
}

const round = (value: number): string =>
  Number(value.toPrecision(3)).toLocaleString('en', { maximumFractionDigits: 6 });

/** It starts as if the first value had always been there. */
function pass(values: readonly number[], warped: number): number[] {
  const divisor = 1 + Math.SQRT2 * warped + warped ** 2;
  const a = warped ** 2 / divisor;
  const [b1, b2] = [(2 * (1 - warped ** 2)) / divisor, (-1 + Math.SQRT2 * warped - warped ** 2) / divisor];
  let [x1, x2, y1, y2] = [values[0], values[0], values[0], values[0]];
  return values.map((value) => {
    const result = a * (value + 2 * x1 + x2) + b1 * y1 + b2 * y2;
    [x1, x2, y1, y2] = [value, x1, result, y1];
    return result;
  });
}

/** Turned half round about each end, which keeps the value and the slope there. A short curve is turned again and again. */
function extended(values: readonly number[], pad: number): number[] {
  const last = values.length - 1;
  return Array.from({ length: values.length + 2 * pad }, (_, index) => {
    const turns = Math.floor((index - pad) / (2 * last));
    const at = index - pad - 2 * last * turns;
    return (
      2 * turns * (values[last] - values[0]) + (at <= last ? values[at] : 2 * values[last] - values[2 * last - at])
    );
  });
}

/** `seconds` is the length of a unit of X. Absent values at the ends are dropped. Uneven points are first spaced evenly. */
export function filterCfc(curve: Points, cfc: number, seconds: number): Filtered {
  checkRising(curve, 'filter a curve');
  const isKnown = (value: number): boolean => !Number.isNaN(value);
  const [x, y] = [curve.x, curve.y].map((list) =>
    list.slice(curve.y.findIndex(isKnown), curve.y.findLastIndex(isKnown) + 1),
  );
  if (x.length < 3) throw new InputError('A curve needs three points to be filtered.');
  if (!y.every(isKnown)) throw new InputError('A curve with a gap in it cannot be filtered.');

  const span = x[x.length - 1] - x[0];
  const steps = x.slice(1).map((place, at) => place - x[at]);
  const isEven = steps.every((each) => Math.abs((each * steps.length) / span - 1) < UNEVEN);
  const count = isEven ? steps.length : Math.round(span / steps.toSorted((a, b) => a - b)[steps.length >> 1]);
  const rate = count / (span * seconds);
  const pad = Math.ceil((SETTLING_PERIODS * rate) / cfc);
  if (rate <= 2 * DESIGN_FACTOR * cfc)
    throw new InputError(
      `CFC ${cfc} needs over ${round(2 * DESIGN_FACTOR * cfc)} points a second, and this curve has ${round(rate)}. Check the unit of time.`,
    );
  if (count + 2 * pad > MOST_SAMPLES)
    throw new InputError(
      `At ${round(rate)} points a second this curve is too fine for CFC ${cfc}. Check the unit of time.`,
    );

  const places = isEven
    ? x
    : Array.from({ length: count + 1 }, (_, at) => (at === count ? x[x.length - 1] : x[0] + (span * at) / count));
  const warped = Math.tan((Math.PI * DESIGN_FACTOR * cfc) / rate);
  const forward = pass(extended(isEven ? y : sampled({ x, y }, places), pad), warped);
  const warnings = [
    rate < SAMPLES_PER_CLASS * cfc * (1 - UNEVEN) &&
      `It has ${round(rate)} points a second, and SAE J211 asks for ${round(SAMPLES_PER_CLASS * cfc)} for CFC ${cfc}.`,
    span * seconds * cfc < 1 &&
      `It lasts less than one period of CFC ${cfc}, so little but a line between its ends is left.`,
  ];
  return {
    x: places,
    y: pass(forward.reverse(), warped)
      .reverse()
      .slice(pad, pad + count + 1),
    warning: warnings.filter(Boolean).join(' ') || undefined,
  };
}
