import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isInPolygon } from './polygon.ts';
import { itemsTyped, limitsTyped } from './typed.ts';

test('an L holds the points of its two rectangles, whichever way round it is drawn', () => {
  const corners = [
    [0, 0],
    [4, 0],
    [4, 1],
    [1, 1],
    [1, 3],
    [0, 3],
  ];
  const place = fc.integer({ min: -10, max: 50 }).map((tenths) => tenths / 10 + 0.05);
  const property = fc.property(place, place, (x, y) => {
    const expected = x > 0 && y > 0 && ((x < 4 && y < 1) || (x < 1 && y < 3));
    expect([corners, corners.toReversed()].map((polygon) => isInPolygon(polygon, x, y))).toEqual([expected, expected]);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test('labels are typed as D3PLOT takes them', () => {
  expect(itemsTyped('9, 1 TO 3; 20 : 22 5-6', 'node')).toEqual({ node: '1-3,5-6,9,20-22' });
  expect(itemsTyped(' ALL', 'part')).toEqual({ part: `0-${Number.MAX_SAFE_INTEGER}` });
  expect(() => itemsTyped('1 to 9 step 2', 'node')).toThrow('"step"');
});

test.each([
  ['>0.2', [0.2, Infinity]],
  ['<= -1e2', [-Infinity, -100]],
  ['-5 to 5', [-5, 5]],
  ['1, 2', [1, 2]],
  ...['1,5', '>1,5', '5', '5-9', '9 5', '>1 2'].map((text) => [text, undefined]),
])('the limits "%s" are %j', (text, limits) => expect(limitsTyped(text)).toEqual(limits));
