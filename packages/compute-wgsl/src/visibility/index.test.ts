import { expect, test } from 'vitest';
import { cubes, meshOf } from '../../../../testing/families.ts';
import { floats, gpu, scratch, uploadMesh } from '../../../../testing/gpu.ts';
import { distanceToPlane, MASK, markClipped, markDeleted, markDiscarded, markOutside, markWords } from '../index.ts';

const cube = cubes(4, 1, 1);
const upload = () => uploadMesh(meshOf(cube.positions, { solid: cube.hexahedra }));
const maskOf = async (block) => [...new Uint32Array(await gpu.read(block.mask))];
const { omitted, blacked, clipped, deleted } = MASK;

test('limits include their ends, exclude absent values, go by the mean of nodal values, and can be lifted', async () => {
  const { solid } = upload();
  markDeleted(gpu, solid, floats([1, 0, 1, 1]));
  markOutside(gpu, solid, {
    fields: [{ at: 'element', values: floats([0.1, 0.3, 0.31, NaN]) }],
    min: 0.1,
    max: 0.3,
    outside: 'omitted',
  });
  expect(await maskOf(solid)).toEqual([0, deleted, omitted, omitted]);
  markOutside(gpu, solid, {
    fields: [{ at: 'node', values: floats(cube.positions.map(([x]) => x)) }],
    min: 1,
    max: 2.6,
    outside: 'blacked',
  });
  expect(await maskOf(solid)).toEqual([blacked, deleted, 0, blacked]);
  markOutside(gpu, solid, undefined);
  expect(await maskOf(solid)).toEqual([0, deleted, 0, 0]);
});

test('an element with several values is inside if any of them is', async () => {
  const { solid } = upload();
  const fields = [
    [1, 9, 9, 1],
    [9, 1, 9, 1],
  ].map((values) => ({ at: 'element', values: floats(values) }));
  markOutside(gpu, solid, { fields, min: 0, max: 2, outside: 'omitted' });
  expect(await maskOf(solid)).toEqual([0, 0, omitted, 0]);
});

test('an element is clipped when none of it is on the kept side', async () => {
  const { solid, positions } = upload();
  markClipped(gpu, solid, distanceToPlane(gpu, positions, { origin: [1.5, 0, 0], normal: [1, 0, 0] }, scratch()));
  expect(await maskOf(solid)).toEqual([0, 0, clipped, clipped]);
});

test.each([
  ['box', 'inside', 27],
  ['cylinder', 'inside', 15],
  ['sphere', 'inside', 7],
  ['sphere', 'outside', 118],
])(
  'a %s that reaches just past the neighbours of the middle cube of 125 keeps, %s it, %i',
  async (shape, keep, count) => {
    const big = cubes(5, 5, 5);
    const { solid, positions } = uploadMesh(meshOf(big.positions, { solid: big.hexahedra }));
    const axes = [
      [0, 1, 0],
      [0, 0, 1],
      [1, 0, 0],
    ];
    markDiscarded(gpu, solid, positions, {
      shape,
      keep,
      axes,
      centre: [2.5, 2.5, 2.5],
      reach: [1.2, 1.2, 1.2],
      space: 'deformed',
    });
    expect((await maskOf(solid)).filter((bits) => bits === 0)).toHaveLength(count);
  },
);

test('words from parts or from elements replace their own bits and no others', async () => {
  const { solid } = uploadMesh(meshOf(cube.positions, { solid: cube.hexahedra.map((cell, at) => [...cell, at % 2]) }));
  const words = (...values) => gpu.buffer(Uint32Array.from(values));
  markDeleted(gpu, solid, floats([0, 1, 1, 1]));
  markWords(gpu, solid, MASK.blanked, words(0, 2 ** 32 - 1), 'part');
  markWords(gpu, solid, MASK.look, words(2 ** 31, 2 ** 12, 0, 0), 'element');
  expect(await maskOf(solid)).toEqual([deleted + 2 ** 31, MASK.blanked + 2 ** 12, 0, MASK.blanked]);
});
