import fc from 'fast-check';
import { expect, test } from 'vitest';
import { along, turned } from '../camera/vectors.ts';
import { measured } from './geometry.ts';

const BASIC = { 1: [0, 0, 0], 2: [3, 4, 12], 3: [0, 2, 0], 4: [-2, 0, 0], 5: [1, 1, 0] };
const measure = (kind, nodes, axes = [], follows = true) => ({ kind, name: '', nodes, points: [], axes, follows });
const under = (move) => (label) => BASIC[label] && { basic: BASIC[label], deformed: move(BASIC[label]) };
const near = (values) =>
  Object.fromEntries(Object.entries(values).map(([key, value]) => [key, expect.closeTo(value, 8)]));

test('a distance has its terms, its projections and its change', () => {
  const halved = under((point) => point.map((term) => term / 2));
  expect(measured(measure('distance', [1, 2]), halved)).toEqual(
    near({ value: 6.5, change: -6.5, x: 1.5, y: 2, z: 6, xy: 2.5, yz: Math.hypot(2, 6), zx: Math.hypot(1.5, 6) }),
  );
});

test('an angle is at the first node, and has no projection where an arm has none', () => {
  const result = measured(
    measure('angle', [1, 3, 5]),
    under((point) => point),
  );
  expect(result).toEqual({ ...near({ value: 45, change: 0, xy: 45, yz: 0 }), zx: Number.NaN });
});

test('in axes that follow three nodes, a rigid motion changes nothing', () => {
  const real = fc.double({ min: -9, max: 9, noNaN: true });
  const property = fc.property(real, real, real, (a, b, angle) => {
    const moved = under((point) => along(turned(point, [1, a, b], angle), [a, b, 7], 1));
    // Local X is global Y, and local Y is global −X.
    for (const kind of [measure('distance', [1, 2], [1, 3, 4]), measure('position', [2], [1, 3, 4])])
      expect(measured(kind, moved)).toMatchObject(near({ value: 13, change: 0, x: 4, y: -3, z: 12 }));
  });
  fc.assert(property, { seed: 1 });
});

test('axes that do not follow stay where they were, and a missing node gives no value', () => {
  const quarterTurn = under((point) => turned(point, [0, 0, 1], Math.PI / 2));
  expect(measured(measure('distance', [1, 2], [1, 3, 4], false), quarterTurn)).toMatchObject(near({ x: 3, y: 4 }));
  expect(measured(measure('distance', [1, 9]), quarterTurn).value).toBeNaN();
});
