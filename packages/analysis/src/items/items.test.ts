import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cubes, meshOf } from '../../../../testing/families.ts';
import { blankingAfter, shownElements, withAttached } from './blanking.ts';
import { coincidentElements, unattachedNodes } from './checks.ts';
import { compactly, elementsOf, indicesOf, setOf } from './items.ts';
import { PROPERTIES, resolveLooks, withRule } from './looks.ts';
import { highestScores, hotspots } from './peaks.ts';
import { rangesOfLabels } from './ranges.ts';

/** Nine cubes in a row, labelled from 1000, three to each of the parts 10, 20 and 30. */
const { positions, hexahedra } = cubes(9, 1, 1);
const parts = [10, 20, 30].map((label) => ({ label, title: '' }));
const row = meshOf(positions, { solid: hexahedra.map((cell, at) => [...cell, Math.floor(at / 3)]) }, parts);
const NONE = { hidden: [], blanked: {}, unblanked: {} };
const shown = (mesh, blanking) => shownElements(mesh, blanking).solid.join('');

/** Items, and the places in the row that they come to. */
const someItems = fc.oneof(
  fc.subarray([0, 1, 2], { minLength: 1 }).map((own) => ({
    items: { part: rangesOfLabels(own.map((part) => parts[part].label)) },
    places: own.flatMap((part) => [0, 1, 2].map((at) => 3 * part + at)),
  })),
  fc
    .subarray([...hexahedra.keys()], { minLength: 1 })
    .map((places) => ({ items: { solid: rangesOfLabels(places.map((at) => 1000 + at)) }, places })),
);

test('items come to their parts, their elements or their nodes', () => {
  const of = (items, kind) => [...indicesOf(setOf(row, items, kind))];
  expect(of({ part: '20', solid: '1000,5000' }, 'solid')).toEqual([0, 3, 4, 5]);
  expect(of({ node: '103' }, 'solid')).toEqual([2, 3]);
  expect(of({ node: '103' }, 'part')).toEqual([0, 1]);
  expect(of({ solid: '1000' }, 'node')).toEqual([0, 1, 10, 11, 20, 21, 30, 31]);
  expect(compactly(row, elementsOf(row, { solid: '1002-1005' }))).toEqual({ part: '20', solid: '1002' });
});

test('any sequence of blanking gives what a flag on each element would, and names at most a third of them', () => {
  const steps = fc.array(fc.tuple(fc.constantFrom('blank', 'unblank', 'only'), someItems), { maxLength: 6 });
  const property = fc.property(steps, (all) => {
    let [blanking, flags] = [NONE, hexahedra.map(() => 1)];
    for (const [operation, { items, places }] of all) {
      blanking = blankingAfter(row, blanking, operation, items);
      flags = flags.map((flag, at) =>
        places.includes(at) ? Number(operation !== 'blank') : operation === 'only' ? 0 : flag,
      );
    }
    expect(shown(row, blanking)).toBe(flags.join(''));
    const named = [blanking.blanked, blanking.unblanked].flatMap((items) => [...indicesOf(setOf(row, items, 'solid'))]);
    expect(named.length).toBeLessThanOrEqual(3);
  });
  fc.assert(property, { seed: 2 });
});

test('a kind that is switched off is not shown, even where it is unblanked', () => {
  expect(shown(row, { unblanked: { solid: '1000' }, off: ['solid'] })).toBe('000000000');
});

test('attached goes a layer or a part at a time, or as far as the mesh is joined', () => {
  const gapped = meshOf(
    positions,
    { solid: hexahedra.map((cell, at) => [...cell, Math.floor(at / 3)]).toSpliced(4, 1) },
    parts,
  );
  const start = blankingAfter(gapped, NONE, 'only', { solid: '1001' });
  const after = (how) =>
    shown(gapped, withAttached(gapped, start, shownElements(gapped, start), { kinds: ['solid'], ...how }));
  expect([after({}), after({ toTheEnd: true }), after({ kinds: ['shell'] })]).toEqual([
    '11100000',
    '11110000',
    '01000000',
  ]);
  // Part 20 has an element on each side of the gap.
  expect([after({ wholeParts: true }), after({ wholeParts: true, toTheEnd: true })]).toEqual(['11100000', '11111111']);
});

test('each element has the last value that it was given, by itself or with its part', () => {
  const steps = fc.array(fc.tuple(fc.constantFrom('colour', 'transparency'), fc.constantFrom(null, 1, 2), someItems), {
    maxLength: 10,
  });
  const property = fc.property(steps, (all) => {
    const looks = Object.fromEntries(PROPERTIES.map((name) => [name, []]));
    const expected = hexahedra.map(() => ({ colour: null, transparency: null }));
    for (const [name, value, { items, places }] of all) {
      looks[name] = withRule(looks[name], value, items);
      for (const at of places) expected[at][name] = value;
    }
    const { table, places } = resolveLooks(row, looks);
    expect([...(places.solid ?? row.elements.solid.parts)].map((place) => table[place].look)).toMatchObject(expected);
  });
  fc.assert(property, { seed: 3, numRuns: 400 });
});

test('coincident elements have the same nodes in any order, and an unattached node is on no element', () => {
  const shell = [
    [0, 1, 2, 3],
    [0, 1, 3, 3],
    [2, 1, 0, 3],
    [3, 0, 1, 1],
    [1, 2, 3, 0],
    [0, 2, 3, 3],
  ];
  const mesh = meshOf(positions.slice(0, 7), { shell, beam: [[0, 4, 0, 5]] });
  expect(coincidentElements(mesh, 'shell')).toEqual([
    [0, 2, 4],
    [1, 3],
  ]);
  expect([...unattachedNodes(mesh)]).toEqual([6]);
});

test('the highest scores are those that sorting gives', () => {
  const values = fc.array(fc.oneof(fc.integer({ min: -9, max: 9 }), fc.constant(Number.NaN)), {
    maxLength: 80,
    size: 'max',
  });
  const property = fc.property(values, fc.integer({ min: 1, max: 6 }), (own, count) => {
    const expected = [...own.keys()].filter((at) => !Number.isNaN(own[at])).sort((a, b) => own[b] - own[a]);
    expect(highestScores({ solid: Float32Array.from(own) }, count).map(({ index }) => index)).toEqual(
      expected.slice(0, count),
    );
  });
  fc.assert(property, { seed: 4 });
});

test('hotspots are local peaks that are far enough apart, and a plateau gives one', () => {
  const solid = Float32Array.of(9, 8, 8.5, 1, 5, 5, Number.NaN, 2, 3);
  const places = (count, distance) => hotspots(row, { solid }, count, distance).map(({ index }) => index);
  expect([places(9, 0), places(2, 0), places(9, 2), places(9, 2.5), places(9, 5)]).toEqual([
    [0, 2, 4, 8],
    [0, 2],
    [0, 2, 4, 8],
    [0, 4, 8],
    [0, 8],
  ]);
  const node = Float32Array.from(positions, ([x, y, z]) => Math.cos(x) - y - z);
  expect(hotspots(row, { node }, 9, 0).map(({ index }) => positions[index])).toEqual([
    [0, 0, 0],
    [6, 0, 0],
  ]);
});
