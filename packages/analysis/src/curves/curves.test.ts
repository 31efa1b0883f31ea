import fc from 'fast-check';
import { expect, test } from 'vitest';
import { combine, differentiate, integrate } from './curve.ts';
import { FILTER_CLASSES, filterCfc } from './filter.ts';

const curveOf = (x, of) => ({ x, y: x.map(of) });
const evenly = (count, step) => Array.from({ length: count }, (_, at) => at * step);
const near = (values, digits) => values.map((value) => expect.closeTo(value, digits));

test('a parabola is differentiated exactly at uneven points, and a line integrated exactly', () => {
  const steps = fc.array(fc.double({ min: 0.1, max: 2, noNaN: true }), { minLength: 3, maxLength: 20 });
  const property = fc.property(steps, (all) => {
    const x = all.map((_, at) => all.slice(0, at).reduce((sum, step) => sum + step, 0));
    expect(differentiate(curveOf(x, (t) => 3 * t * t - t)).y.slice(1, -1)).toEqual(
      near(
        x.slice(1, -1).map((t) => 6 * t - 1),
        8,
      ),
    );
    expect(integrate(curveOf(x, (t) => 6 * t - 1)).y).toEqual(
      near(
        x.map((t) => 3 * t * t - t),
        8,
      ),
    );
  });
  fc.assert(property, { seed: 1 });
});

test('an absent value stays absent, and no integral goes on past it', () => {
  const curve = { x: [0, 1, 2, 3, 4], y: [0, 2, Number.NaN, 5, 6] };
  expect(differentiate(curve).y).toEqual([2, 2, Number.NaN, 1, 1]);
  expect(integrate(curve).y).toEqual([0, 1, Number.NaN, Number.NaN, Number.NaN]);
  expect(() => filterCfc(curve, 60, 1e-4)).toThrow('gap');
  expect(() => differentiate({ x: [0, 1, 1], y: [0, 0, 0] })).toThrow('at point 3');
});

test('curves with different points are combined at all of them, where both are known', () => {
  const [a, b] = [curveOf([0, 2, 4], (t) => t), curveOf([1, 3, 5], (t) => 10 * t)];
  expect(combine('subtract', [b, a])).toEqual({ x: [1, 2, 3, 4], y: [9, 18, 27, 36] });
  expect(combine('divide', [a, a]).y).toEqual([Number.NaN, 1, 1]);
  expect(combine('resultant', [curveOf([0], () => 3), curveOf([0], () => 4)]).y).toEqual([5]);
  expect(() => combine('add', [a, curveOf([10, 20], () => 0)])).toThrow('no span');
});

test.each(FILTER_CLASSES)(
  'CFC %d scales a sine as two passes of a Butterworth filter do, and does not delay it',
  (cfc) => {
    const rate = 40 * cfc;
    for (const multiple of [0.25, 1, 1.65, 4]) {
      const wave = (t) => Math.sin(2 * Math.PI * multiple * cfc * t + 1);
      const { x, y, warning } = filterCfc(curveOf(evenly(1200, 1 / rate), wave), cfc, 1);
      const gain =
        1 / (1 + (Math.tan((Math.PI * multiple * cfc) / rate) / Math.tan((Math.PI * 2.0775 * cfc) / rate)) ** 4);
      expect(y.slice(300, 900)).toEqual(
        near(
          x.slice(300, 900).map((t) => gain * wave(t)),
          6,
        ),
      );
      expect(warning).toBeUndefined();
    }
  },
);

test('a filter keeps a straight line to its ends, in any unit of time and at uneven points', () => {
  const line = (t) => 5 - 2 * t;
  const uneven = evenly(60, 0.1).map((t, at) => t + (at % 2) * 0.03);
  for (const x of [evenly(200, 0.1), evenly(5, 0.1), uneven]) {
    const filtered = filterCfc(curveOf(x, line), 180, 1e-3);
    expect(filtered.y).toEqual(near(filtered.x.map(line), 6));
    expect([filtered.x[0], filtered.x.at(-1)]).toEqual([x[0], x.at(-1)]);
  }
});

test('too few points a second are warned of, and far too few refused', () => {
  const curve = curveOf(evenly(100, 1), Math.sin);
  expect(filterCfc(curve, 180, 1e-3).warning).toContain('1,000 points a second');
  expect(() => filterCfc(curve, 600, 1e-3)).toThrow('needs over 2,490');
  expect(() => filterCfc(curve, 60, 1)).toThrow('unit of time');
});
