/** Numbers as people read and type them. */

import { parseNumber } from '@crumple/analysis';

export { parseNumber };

/** Up to `digits` significant digits, with an exponent only where plain digits would be hard to count. */
export function formatNumber(value: number, digits = 5): string {
  if (!Number.isFinite(value)) return 'no value';
  // Zeros in place of whole digits would read as exact.
  const wholeDigits = Math.abs(value) < 1e6 ? String(Math.round(Math.abs(value))).length : 0;
  const short = Number(value.toPrecision(Math.max(digits, wholeDigits)));
  const size = Math.abs(short);
  return size !== 0 && (size < 1e-3 || size >= 1e6) ? short.toExponential().replace('e+', 'e') : String(short);
}

/** Separated by blanks, semicolons, or a comma and a blank. */
export function parseNumbers(text: string): number[] | undefined {
  const items = text.split(/,(?=\s|$)|[\s;]/).filter(Boolean);
  const values = items.flatMap((item) => parseNumber(item) ?? []);
  return values.length === items.length ? values : undefined;
}
