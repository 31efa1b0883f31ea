import fc from 'fast-check';
import { expect, test } from 'vitest';
import { MOST_STEPS, packReals, packSteps, unpack } from './packing.ts';

const back = (packed) => [...unpack(packed, new Float64Array(packed.count))];

test('whole numbers come back exactly, with any stride and across windows', () => {
  const numbers = fc.array(fc.integer({ min: -MOST_STEPS, max: MOST_STEPS }), { maxLength: 40 });
  const property = fc.property(
    numbers,
    fc.constantFrom(1, 300),
    fc.integer({ min: 1, max: 8 }),
    (some, repeats, stride) => {
      const values = Float64Array.from({ length: some.length * repeats }, (_, i) => some[i % some.length]);
      expect(back(packSteps(values, 1, stride))).toEqual([...values]);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 40 });
});

test('a rounded value is within half a step, and an absent one stays absent', () => {
  const value = fc.oneof(fc.float({ min: -1e6, max: 1e6, noNaN: true }), fc.constantFrom(Number.NaN, Infinity));
  const property = fc.property(fc.array(value), fc.double({ min: 1e-3, max: 1e3, noNaN: true }), (values, step) => {
    const errors = back(packSteps(Float32Array.from(values), step)).map((found, i) =>
      Number.isFinite(values[i]) ? Math.abs(found - values[i]) / step <= 0.500001 : Number.isNaN(found),
    );
    expect(errors).not.toContain(false);
  });
  fc.assert(property, { seed: 2 });
});

test('the bytes are the documented ones, and some that are missing are noticed', () => {
  const packed = packSteps(Uint32Array.of(1, 0, 200));
  expect([...packed.bytes]).toEqual([2, 1, 0x90, 3]);
  expect(() => back({ ...packed, bytes: packed.bytes.subarray(0, 3) })).toThrow(/damaged/);
});

test('reals are narrowed only if that loses nothing', () => {
  expect(
    [
      [0.5, 3],
      [0.5, 0.1],
    ]
      .map((values) => packReals(Float64Array.from(values)))
      .map((packed) => [packed.coding, ...back(packed)]),
  ).toEqual([
    ['float32', 0.5, 3],
    ['float64', 0.5, 0.1],
  ]);
});

test('steps with any byte changed or cut off give as many values as they should, or an error', () => {
  const values = Float64Array.from({ length: 300 }, (_, at) => Math.round(1e4 * Math.sin(at)));
  const packed = packSteps(values, 1, 1);
  const property = fc.property(fc.nat(packed.bytes.length - 1), fc.nat(255), fc.boolean(), (at, byte, isCut) => {
    const bytes = packed.bytes.with(at, byte).subarray(0, isCut ? at : undefined);
    const read = () => unpack({ ...packed, bytes }, new Float64Array(300));
    // A number ends at each byte whose top bit is clear.
    if (bytes.filter((each) => each < 128).length === 300 && bytes.at(-1) < 128)
      expect(read().every(Number.isFinite)).toBe(true);
    else expect(read).toThrow('damaged');
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});
