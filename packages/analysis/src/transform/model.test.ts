import { readColumn } from '@crumple/dbformat';
import { describe, expect, test } from 'vitest';
import { modelOfEverything } from '../../../../testing/everything.ts';
import { cubes, meshOf, openFiles, writtenFiles } from '../../../../testing/families.ts';
import { modelOf, rotatedBar, specOf, tensorColumns, valuesOf } from '../../../../testing/structures.ts';
import { rotatedTensor, turnedAxes } from '../../../../testing/tensors.ts';
import { CATALOGUE } from '../components/catalogue.ts';
import { withDerivedFields } from '../components/derived-fields.ts';
import { IDENTITY, parseTransform, transformed } from './index.ts';

const TERMS = ['xx', 'yy', 'zz', 'xy', 'yz', 'zx'];
const under = (model, text) => transformed(model, parseTransform(text));
const near = (values, digits = 9) => values.map((value) => expect.closeTo(value, digits));
const column = (model, entity, key, state = 1, point = 0) => [...readColumn(model, state, { entity, key, point })];
const vectorAt = (model, prefix, item, entity = 'node', state = 1) =>
  [...'xyz'].map((axis) => column(model, entity, prefix + axis, state)[item]);
const tensorAt = (model, prefix, item, entity = 'solid') =>
  TERMS.map((axes) => column(model, entity, prefix + axes)[item]);

/** A node that starts at (1, 2, 3) and has moved by (0.5, 0.25, 2). */
const particle = modelOf(meshOf([[1, 2, 3]], {}), [
  { 'node/cx': [1.5], 'node/cy': [2.25], 'node/cz': [5], 'node/vx': [7], 'node/vy': [8], 'node/vz': [9] },
]);

test('the identity gives the model itself, and a negative scale is refused', () => {
  expect(transformed(particle, IDENTITY)).toBe(particle);
  expect(() => transformed(particle, { ...IDENTITY, scale: [-1, 1, 1] })).toThrow('above zero');
});

test('the steps apply in their own order, and a right angle is exact', () => {
  const model = under(particle, 'scale:2,3,4 rotate:0,0,90:1,1,0 reflect:y:5 translate:10,20,30');
  // (1, 2, 3), (11, 22, 33), (11, -12, 33), (14, 11, 33), and then the factors.
  const start = [28, 33, 132];
  expect([...model.mesh.coordinates]).toEqual(start);
  expect([vectorAt(model, 'b', 0), vectorAt(model, 'c', 0, 'node', 0)]).toEqual([start, start]);
  expect(vectorAt(model, 'd', 0)).toEqual([0.5, 1.5, 8]);
  expect(vectorAt(model, 'c', 0)).toEqual([28.5, 34.5, 140]);
  expect(vectorAt(model, 'v', 0)).toEqual([8, 7, 9]);
  expect(vectorAt(model, 'v', 0, 'node', 0)).toEqual([NaN, NaN, NaN]);
  expect([...particle.mesh.coordinates]).toEqual([1, 2, 3]);
});

test.each([
  ['90,0,0', [7, -9, 8]],
  ['0,-270,0', [9, 8, -7]],
  ['0,0,540', [-7, -8, 9]],
  ['90,90,0', [8, -9, -7]],
  ['-360,720,0', [7, 8, 9]],
])('turning (7, 8, 9) by %s gives exactly %j', (angles, velocity) => {
  expect(vectorAt(under(particle, `rotate:${angles}`), 'v', 0)).toEqual(velocity);
});

test('a bar that is turned equals one that was built at those angles', () => {
  const angles = [20, -55, 130];
  const [model, built] = [under(rotatedBar([0, 0, 0]), `rotate:${angles}`), rotatedBar(angles)];
  expect([...model.mesh.coordinates]).toEqual(near([...built.mesh.coordinates]));
  expect(tensorAt(model, 's', 1)).toEqual(near(rotatedTensor([200, 0, 0], angles)));
  expect(tensorAt(model, 'e', 1)).toEqual(near(tensorAt(built, 'e', 1)));
  expect(valuesOf(model, 'sxxl', 'solid')).toEqual(near([200, 200, 200]));
  expect(column(model, 'node', 'bx')).toEqual([...model.mesh.coordinates].filter((_, at) => at % 3 === 0));
});

describe('in a run that has every field', () => {
  const model = { ...modelOfEverything(), warnings: [] };
  const UNTURNED = expect.stringContaining('are not turned or mirrored');
  const families = model.fields.flatMap(({ entity, key }) => {
    const { family, term } = CATALOGUE.find((component) => component.key === key) ?? {};
    return term === 0 ? { entity, ...family } : [];
  });

  // It goes by the catalogue, so a vector or a tensor that is added there cannot be left unturned.
  test.each(families)('$entity $noun turns with the model, and reflects', ({ entity, kind, prefix }) => {
    const [angles, item] = [[10, 40, -70], entity === 'part' || entity === 'global' ? 0 : 9];
    const [x, y] = turnedAxes(angles);
    const keys = (kind === 'vector' ? [...'xyz'] : TERMS).map((axes) => prefix + axes);
    const termsOf = (of, frame) => keys.map((key) => valuesOf(of, key, entity, { frame })[item]);
    const before = termsOf(model);
    expect(termsOf(under(model, `rotate:${angles}`), { kind: 'user', x, xy: y })).toEqual(near(before));
    const isAxial = ['resm', 'fw', 'cew', 'emb', 'emsb', 'rot', 'rotv', 'rota', 'loadm', 'reacm'].includes(prefix);
    const signs = kind === 'tensor' ? [1, 1, 1, -1, 1, -1] : isAxial ? [1, -1, -1] : [-1, 1, 1];
    expect(termsOf(under(model, 'reflect:x:3'))).toEqual(before.map((term, at) => signs[at] * term));
  });

  test('a scale changes only coordinates and displacements, and says so', () => {
    const scaled = under(model, 'scale:2,2,2');
    for (const { entity, key } of model.fields) {
      const factor = entity === 'node' && /^[bcd][xyz]$/.test(key) ? 2 : 1;
      expect(column(scaled, entity, key), key).toEqual(column(model, entity, key).map((value) => factor * value));
    }
    expect(scaled.warnings).toEqual([
      expect.stringContaining('Stresses, thicknesses and velocities are not scaled'),
      UNTURNED,
    ]);
  });

  test('only a move far from the origin warns of lost digits', () => {
    expect(under(model, 'translate:10,0,0 reflect:y:1 rotate:1,2,3').warnings).toEqual([
      UNTURNED,
      expect.stringContaining('bushes, plies'),
    ]);
    expect(under(model, 'translate:1e4,0,0').warnings).toEqual([
      UNTURNED,
      expect.stringContaining('far from the origin'),
    ]);
  });

  test('part of a column is that part of the whole', () => {
    const turned = under(model, 'reflect:z:0 rotate:10,20,30');
    const part = new Float64Array(4);
    turned.read(1, { entity: 'shell', key: 'sxy', point: 0 }, part, 8);
    expect([...part]).toEqual(column(turned, 'shell', 'sxy').slice(8, 12));
  });
});

test('an absent term makes absent only the terms that it is part of', () => {
  const { positions, hexahedra } = cubes(1, 1, 1);
  const model = modelOf(meshOf(positions, { solid: hexahedra }), [tensorColumns('solid/s', [[1, 2, 3, 4, NaN, 6]])]);
  expect(tensorAt(under(model, 'rotate:0,0,90'), 's', 0)).toEqual([2, 1, 3, -4, 6, NaN]);
  expect(tensorAt(under(model, 'rotate:0,0,30'), 's', 0).map(Number.isNaN).map(Number)).toEqual([0, 0, 0, 0, 1, 1]);
});

test('remainders are those of the transformed values, whichever wrapper is outermost', () => {
  const { positions, hexahedra } = cubes(1, 1, 1);
  const stored = openFiles(
    writtenFiles(specOf(meshOf(positions, { solid: hexahedra }), [{ 'node/vx': positions.map(() => 1) }])),
  );
  const text = 'translate:1000.1,0,0 rotate:0,0,30';
  for (const model of [under(withDerivedFields(stored), text), withDerivedFields(under(stored, text))]) {
    for (const key of ['bx', 'cy', 'vy']) {
      const dropped = column(model, 'node', key).map((value) => value - Math.fround(value));
      expect(dropped).not.toContain(0);
      expect(column(model, 'node', `${key}_remainder`)).toEqual(dropped);
    }
  }
});
