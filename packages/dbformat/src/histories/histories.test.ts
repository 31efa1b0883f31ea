import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { casePath, corpus, hasCorpus } from '../../../../testing/corpus.ts';
import { familyOf } from '../../../../testing/families.ts';
import { branch, cd, data, lsda, table } from '../../../../testing/lsda.ts';
import { OF_STRIP, STRIP, stripMesh } from '../../../../testing/other-kinds.ts';
import { rigBinout } from '../../../../testing/rig.ts';
import { filesOf, head, MARKER, numbering, ramp, real, zeros } from '../../../../testing/words.ts';
import { Binout, InputError, memorySource, openD3thdt, recognise, rowsOf, valuesOf, variablesOf } from '../index.ts';
import { pairTimes } from './nearest.ts';

function binoutOf(files) {
  const binout = new Binout(Object.entries(files).map(([name, bytes]) => memorySource(name, bytes)));
  binout.advance();
  return binout;
}

/** By the name of each row, its values over the steps. */
function columns(own, variable) {
  const names = rowsOf(own, variable).map(({ name }) => name);
  const steps = [...valuesOf(own, variable, names)];
  return Object.fromEntries(names.map((name, at) => [name, steps.map((step) => step[at])]));
}

const only = (...records) => binoutOf({ binout: lsda(...records) }).branches[0];

const realCases = (hasCorpus ? ['binout', 'd3plot'] : []).flatMap((group) =>
  readdirSync(join(corpus, group)).flatMap((name) => {
    const { binout } = JSON.parse(readFileSync(join(corpus, group, name, 'expected.json'), 'utf8'));
    return binout ? [[name, join(corpus, group, name, binout.file), binout.directories]] : [];
  }),
);

test.each(realCases)('the binout of %s has the reference values', (_, path, directories) => {
  const { branches, warnings } = binoutOf({ binout: readFileSync(path) });
  const isNear = (value, expected, scale) => Math.abs(value - expected) <= 1e-6 * scale;
  expect(warnings).toEqual([]);
  for (const [name, { steps, variables = {}, metadata = {}, sampled_step_dirs: sampled }] of Object.entries(
    directories,
  )) {
    const own = branches.find((each) => `/${each.path}` === name);
    expect([own.times.length, own.variables.filter((key) => !key.includes('/')).sort()], name).toEqual([
      steps ?? 0,
      Object.keys(variables).sort(),
    ]);
    for (const [key, { length, first }] of Object.entries(metadata)) {
      expect(own.lengthOf(key), key).toBe(length);
      if (first) expect([...own.numbers(key, undefined, 0, first.length)]).toEqual(first);
    }
    for (const [key, { min, max, sum, samples }] of Object.entries(variables)) {
      const all = own.times.flatMap((_, step) => [...(own.numbers(key, step) ?? [])]);
      const scale = Math.max(Math.abs(min ?? 0), Math.abs(max ?? 0));
      const found = [Math.min, Math.max].map((end) => all.reduce((a, b) => end(a, b), all[0]));
      const total = all.reduce((a, b) => a + b, 0);
      if (all.length > 0)
        expect(
          [isNear(found[0], min, scale), isNear(found[1], max, scale), isNear(total, sum, scale * all.length)],
          key,
        ).toEqual([true, true, true]);
      for (const [at, [value]] of samples.entries())
        if (value !== undefined)
          expect(isNear(own.numbers(key, Number(sampled[at].slice(1)) - 1)[0], value, scale), key).toBe(true);
    }
    // Whatever has as many values as there are ids goes by them.
    for (const key of variablesOf(own).filter(
      (each) => own.lengthOf(each, 0) > 1 && own.lengthOf(each, 0) === own.lengthOf('ids'),
    ))
      expect(rowsOf(own, key).map(({ id }) => id)).toEqual([...own.numbers('ids')]);
  }
});

test.skipIf(!hasCorpus)('a real binout agrees with the ASCII glstat of its run', () => {
  const { branches } = binoutOf({ binout: readFileSync(casePath('shell-nip5-binout', 'binout')) });
  const printed = [
    ...readFileSync(casePath('shell-nip5-binout', 'glstat'), 'utf8').matchAll(/^ internal energy\.+ +(\S+)/gm),
  ];
  const [stored] = Object.values(
    columns(
      branches.find(({ path }) => path === 'glstat'),
      'internal_energy',
    ),
  );
  expect(printed.length).toBeGreaterThan(5);
  expect(stored.map((value, at) => value / Number(printed[at][1]))).toEqual(printed.map(() => expect.closeTo(1, 4)));
});

describe('joining by id', () => {
  test('an element that erodes leaves a gap, and the others keep their own values', () => {
    const steps = [
      { time: 0, ids: [5, 6, 7], sig_xx: [50, 60, 70] },
      { time: 1, ids: [5, 7], sig_xx: [51, 71] },
      { time: 2, ids: [7, 8], sig_xx: [72, 82] },
    ];
    expect(columns(only(branch('elout/solid', {}, steps)), 'sig_xx')).toEqual({
      5: [50, 51, Number.NaN],
      6: [60, Number.NaN, Number.NaN],
      7: [70, 71, 72],
      8: [Number.NaN, Number.NaN, 82],
    });
  });

  test.each([
    ['sides', { ids: [4, 4], side: [1, 0] }, { x_force: [1, 2] }, ['4:master', '4:slave']],
    [
      'welds of two types',
      { ids: [4, 4, 5], types: [0, 2, 2], typenames: 'constraint,weld,beam' },
      { axial: [1, 2, 3] },
      ['4:constraint', '4:beam', '5'],
    ],
    ['integration points', {}, { sig_xx: [1, 2, 3], ids: [8, 9], nip: [2, 1] }, ['8:1', '8:2', '9']],
    [
      'a list that is named after it',
      { belt_ids: [1], slipring_ids: [2], retractor_ids: [3] },
      { ring_slip: 1 },
      ['2'],
    ],
    ['a total beside one node', { force_ids: [6] }, { x_resultant: 1 }, ['']],
    ['values that no list fits', { ids: [1, 2, 3] }, { moment: [1, 2] }, ['#1', '#2']],
  ])('%s', (_, metadata, step, names) => {
    const own = only(branch('any', metadata, [{ ...step, time: 0 }]));
    expect(rowsOf(own, Object.keys(step)[0]).map(({ name }) => name)).toEqual(names);
  });
});

describe('files', () => {
  const energies = (first, ...values) =>
    branch(
      'glstat',
      {},
      values.map((energy, at) => ({ time: first + at, energy })),
      first,
    );

  test('those of a parallel run and their continuations are one tree, in which the later of two writings holds', () => {
    const { branches, warnings } = binoutOf({
      binout0000: lsda(energies(1, 10, 20)),
      'binout0000%001': lsda(energies(2, 21, 30)),
      binout0005: lsda(branch('matsum', { ids: [3] }, [{ time: 0, mass: 4 }])),
    });
    expect([branches.map(({ path }) => path), columns(branches[0], 'energy'), warnings]).toEqual([
      ['glstat', 'matsum'],
      { '': [10, 21, 30] },
      [],
    ]);
  });

  test('one that is left from another run does not lengthen a branch', () => {
    const { branches, warnings } = binoutOf({ binout0000: lsda(energies(1, 10)), binout: lsda(energies(1, 77, 88)) });
    expect([columns(branches[0], 'energy'), warnings]).toEqual([
      { '': [10] },
      [expect.stringContaining('binout repeats glstat of binout0000')],
    ]);
  });

  test("a table's changes of directory do not count", () => {
    const own = only(
      cd('/a/d000001'),
      data('time', 1, 'double'),
      table(cd('/b/d000009')),
      cd('../d000002'),
      data('time', 2),
      data('n', 2 ** 40, 'long'),
    );
    expect([own.path, own.times, columns(own, 'n')]).toEqual(['a', [1, 2], { '': [Number.NaN, 2 ** 40] }]);
  });

  test('one that is cut anywhere gives a start of its values, and goes on when it grows', () => {
    const bytes = rigBinout();
    const whole = binoutOf({ binout: bytes });
    const all = ({ branches }) =>
      branches.flatMap((own) => variablesOf(own).map((name) => [own.path, name, columns(own, name)]));
    const check = (length) => {
      const cut = binoutOf({ binout: bytes.subarray(0, length) });
      for (const [path, name, found] of all(cut)) {
        const expected = columns(
          whole.branches.find((own) => own.path === path),
          name,
        );
        for (const [row, values] of Object.entries(found))
          expect(values.filter((value) => !Number.isNaN(value))).toEqual(
            expected[row].slice(0, values.filter((value) => !Number.isNaN(value)).length),
          );
      }
      expect(cut.resume([memorySource('binout', bytes)])).toBe(true);
      cut.advance();
      expect([all(cut), cut.warnings]).toEqual([all(whole), []]);
    };
    fc.assert(fc.property(fc.integer({ min: 200, max: bytes.length }), check), { seed: 9, numRuns: 40 });
    expect(binoutOf({ binout: bytes.subarray(0, -1) }).warnings).toEqual([
      expect.stringContaining('ends inside a record'),
    ]);
  });

  test('one that was written again is not taken for the old one grown', () => {
    const old = binoutOf({ binout: lsda(energies(1, 10)) });
    expect(
      old.resume([
        memorySource(
          'binout',
          lsda(
            branch('glstat', {}, [
              { time: 5, energy: 1 },
              { time: 6, energy: 2 },
            ]),
          ),
        ),
      ]),
    ).toBe(false);
  });

  test('damage gives a warning or other numbers, and never a crash', () => {
    const check = (at, byte) => {
      const bytes = rigBinout();
      bytes[8 + (at % (bytes.length - 8))] = byte;
      for (const own of binoutOf({ binout: bytes }).branches)
        for (const name of variablesOf(own))
          expect(Object.values(columns(own, name)).every(({ length }) => length === own.times.length)).toBe(true);
    };
    fc.assert(fc.property(fc.nat(), fc.nat(255), check), { seed: 3, numRuns: 150 });
  });
});

test('a time is paired with the nearest, with a warning past a tenth of the interval and none past half', () => {
  const { steps, warnings } = pairTimes([0, 10, 20, 30], [0, 10.9, 22, 24], 'swforc');
  expect(steps).toEqual([0, 1, 2, -1]);
  expect(warnings).toEqual([
    expect.stringMatching(/misses state 3 by over 10%/),
    expect.stringMatching(/no time near state 4/),
  ]);
});

describe('d3thdt', () => {
  const opened = (files) => {
    const family = familyOf(files, 'd3thdt');
    return openD3thdt(family, recognise(family[0].source).header);
  };
  const ids = numbering({ node: [11, 12, 13, 14, 15, 16], shell: [21, 22], parts: [4] });
  const root = [
    head({ ...OF_STRIP, 11: 3, 18: 13, 21: 1, 22: 1, 25: 1, 26: 1, 39: ids.length, 59: 1001, 62: 1 }),
    [2, 3],
    [2, 2],
    stripMesh,
    ids,
  ];
  const state = (time, again = time) => [
    real(time),
    ramp(100 * time, 13),
    real(
      again,
      STRIP.slice(1, 3).map(([x, y]) => [x, y, time, 0, 0, 5, 0, 0, x]),
    ),
    real(time),
    zeros(28),
    ramp(10 * time, 7),
  ];

  test('the globals, the parts, and the nodes and elements of its blocks go by their labels', () => {
    const { branches, warnings } = opened(filesOf([root, state(0), state(1), real(MARKER)]));
    const of = (path, name) =>
      columns(
        branches.find((own) => own.path === `d3thdt/${path}`),
        name,
      );
    expect([of('global', 'internal_energy'), of('part', 'mass'), warnings]).toEqual([
      { '': [1, 101] },
      { 4: [11, 111] },
      [],
    ]);
    expect([of('node', 'z_coordinate'), of('node', 'z_acceleration')]).toEqual([
      { 12: [0, 1], 13: [0, 1] },
      { 12: [1, 1], 13: [2, 2] },
    ]);
    expect(of('shell', 'epl')).toEqual({ 22: [6, 16] });
  });

  test('SPH particles come last, with the words that their flags name', () => {
    const flags = [11, 1, 0, 0, 0, 1, 0, 0, 0, 0, 0];
    const particles = [head({ 11: 3, 16: 6, 26: 1, 37: 2, 38: 1, 58: 1 }), [2, 2], flags, real(STRIP), [4, 1, 5, 1]];
    const states = [0, 1].map((time) => real(time, time, 1, 0.5, 1000 + time));
    const { branches } = opened(filesOf([particles, states, real(MARKER)]));
    const own = branches.find(({ path }) => path === 'd3thdt/sph');
    expect([own.variables, columns(own, 'density')]).toEqual([['radius', 'density'], { 5: [1000, 1001] }]);
  });

  test('one whose blocks do not start with their time is refused', () => {
    expect(() => opened(filesOf([root, state(0), state(1, 7), real(MARKER)]))).toThrow(InputError);
  });

  test.skipIf(!hasCorpus)('the real one has a mesh, and ends before its first state', () => {
    const { branches } = opened(
      new Map(
        ['d3thdt', 'd3thdt01'].map((name, number) => [number, readFileSync(casePath('cube-tension-v960', name))]),
      ),
    );
    expect(branches.map(({ path, times }) => [path, times])).toEqual([
      ['d3thdt/global', []],
      ['d3thdt/part', []],
    ]);
  });
});
