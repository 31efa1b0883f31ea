/** Branches whose values are easily given to the wrong ids, and those that pack several terms into an array. */

import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { casePath, hasCorpus } from '../../../../testing/corpus.ts';
import { branch, cd, data, legend, lsda } from '../../../../testing/lsda.ts';
import { Binout, memorySource, rowsOf, titlesOf, valuesOf, variablesOf } from '../index.ts';

function branchesOf(bytes) {
  const binout = new Binout([memorySource('binout', bytes)]);
  binout.advance();
  return binout.branches;
}
const only = (...records) => branchesOf(lsda(...records))[0];

/** By the name of each row, its value in the last step. */
function last(own, variable) {
  const names = rowsOf(own, variable).map(({ name }) => name);
  const values = [...valuesOf(own, variable, names)].at(-1);
  return Object.fromEntries(names.map((name, at) => [name, values[at]]));
}
const from = (start, length) => Array.from({ length }, (_, at) => start + at);

describe('lists that have the same length by chance', () => {
  test.each([
    ['abstat', { ids: [1, 2], mat_ids: [30, 31] }, { blocked_area: [5, 6] }, { 30: 5, 31: 6 }],
    ['abstat_cpm', { ids: [1, 2], pid: [30, 31] }, { 'bag_data/pressure': [5, 6] }, { 30: 5, 31: 6 }],
    ['abstat_cpm', { ids: [1], chamber_uid: [4] }, { 'chamber_data/volume': 5 }, { 4: 5 }],
    ['disbout', {}, { rslt_axial: [5, 6], nelb: [71, 72] }, { 71: 5, 72: 6 }],
    ['elout/beam', {}, { sigma_11: [5, 6], ids: [8, 9], nip: [2, 0] }, { '8:1': 5, '8:2': 6 }],
    ['elout/solid_hist', {}, { hist: [5, 6], ids: [9, 4], nhist: [0, 2] }, { '#1': 5, '#2': 6 }],
    ['matsum', { ids: [1] }, { max_thick_shell_mass: 5, shell_id: 20, thick_shell_id: 40 }, { 40: 5 }],
    ['nodfor', { ids: [11, 12], legend_ids: [1, 2] }, { x_total: [5, 6] }, { 1: 5, 2: 6 }],
    ['sleout', { ids: [1, 2, 3], single_sided: [1, 0, 0] }, { master: [5, 6] }, { 2: 5, 3: 6 }],
    ['tprint', {}, { ebal3d: [5, 6], 'mat ids': [1, 2], conid3d: [80, 81] }, { 80: 5, 81: 6 }],
    ['tprint', {}, { 'energy sum': [5, 6], 'mat ids': [1, 2] }, { '#1': 5, '#2': 6 }],
    ['tprint', {}, { 'heat generated': [5, 6], ids: [11, 12], 'mat ids': [1, 2] }, { 1: 5, 2: 6 }],
  ])('%s %j %j', (path, metadata, step, expected) => {
    expect(last(only(branch(path, metadata, [{ ...step, time: 0 }])), Object.keys(step)[0])).toEqual(expected);
  });

  test("a node does not take the title of a group that has the node's number", () => {
    const own = only(branch('nodfor', { ids: [1], legend_ids: [1], legend: legend('Mount') }, [{ time: 0 }]));
    expect(['x_force', 'x_total'].map((variable) => titlesOf(own, variable).get(1))).toEqual([undefined, 'Mount']);
  });

  test('a value with an id can be asked for by its place too', () => {
    const own = only(branch('disbout', {}, [{ time: 0, torsion: [5, 6], nelb: [71, 72] }]));
    expect([...valuesOf(own, 'torsion', ['#2', '#3'])]).toEqual([Float64Array.of(6, Number.NaN)]);
  });

  test.skipIf(!hasCorpus)("a real tprint's contact energies go by the contacts of its rcforc", () => {
    const branches = branchesOf(readFileSync(casePath('weld-thermal-geom', 'binout')));
    const idsOf = (path, variable) =>
      rowsOf(
        branches.find((each) => each.path === path),
        variable,
      ).map(({ id }) => id);
    expect(idsOf('tprint', 'ebal3d')).toHaveLength(2);
    expect(idsOf('rcforc', 'x_force')).toEqual(expect.arrayContaining(idsOf('tprint', 'ebal3d')));
  });
});

test.each([
  ['elout/shell', { nip: [2, 1], npl: [1, 4] }, [2, 4]],
  ['eloutdet/solid', { nip: [1, 8], nqt: [4, 8] }, [5, 16]],
  ['eloutdet/thickshell', { nip: [2, 3], npl: [4, 1] }, [16, 11]],
  ['eloutdet/shell', { nip: [2, 3], npl: [4, 1], nqt: [4, 3] }, [16, 12]],
])('in %s with %j, elements have %j values', (path, points, counts) => {
  const own = only(branch(path, {}, [{ time: 0, ids: [8, 9], ...points, sig_xx: from(0, counts[0] + counts[1]) }]));
  const ids = rowsOf(own, 'sig_xx').map(({ id }) => id);
  expect([8, 9].map((id) => ids.filter((each) => each === id).length)).toEqual(counts);
});

test('points that can be counted in two ways belong to no one', () => {
  const step = { time: 0, ids: [8, 9], nip: [1, 1], npl: [1, 3], nqt: [3, 1], eps_xx: from(0, 4) };
  expect(Object.keys(last(only(branch('eloutdet/shell', {}, [step])), 'eps_xx'))).toEqual(['#1', '#2', '#3', '#4']);
});

describe('branches over frequency', () => {
  const steady = (path, metadata, length) =>
    only(
      branch(path, { uid: [7, 9], ...metadata }, [
        { frequency: 10, amplitude: from(500, length), angle: from(600, length) },
        { frequency: 20, amplitude: from(0, length), angle: from(100, length) },
      ]),
    );

  test('a node has displacement, velocity and acceleration along one axis, and then along the next', () => {
    const own = steady('nodout_ssd', {}, 18);
    expect([own.axis, own.times]).toEqual(['frequency', [10, 20]]);
    expect(
      ['x_velocity_amplitude', 'y_displacement_amplitude', 'z_acceleration_angle'].map((v) => last(own, v)),
    ).toEqual([
      { 7: 1, 9: 10 },
      { 7: 3, 9: 12 },
      { 7: 108, 9: 117 },
    ]);
    expect([last(own, 'amplitude')['#18'], [...own.numbers('y_velocity_angle', 0, 1, 1)]]).toEqual([17, [613]]);
  });

  test.each([
    ['solid', {}, 13, 'eps_xx_amplitude', { 7: 7, 9: 20 }],
    ['beam', {}, 6, 'torsion_angle', { 7: 105, 9: 111 }],
    ['thickshell', { maxint: 2 }, 26, 'sig_yy_amplitude', { '7:1': 1, '7:2': 8, '9:1': 27, '9:2': 34 }],
    ['shell', { maxint: 3 }, 45, 'upper_eps_xx_amplitude', { 7: 38, 9: 83 }],
  ])('a %s has its terms in order', (kind, metadata, width, variable, expected) => {
    expect(last(steady(`elout_ssd/${kind}`, metadata, 2 * width), variable)).toEqual(expected);
  });

  test('arrays of another width are not taken apart', () => {
    expect(variablesOf(steady('nodout_ssd', {}, 24))).toEqual(['amplitude', 'angle']);
    expect(variablesOf(steady('elout_ssd/shell', { maxint: 3 }, 28))).toEqual(['amplitude', 'angle']);
    expect(variablesOf(steady('elout_ssd/shell', { maxint: 3 }, 120)).join()).not.toContain('eps');
  });

  test('spectral densities have a von Mises stress of their own', () => {
    const nodes = only(branch('nodout_psd', { uid: [7, 9] }, [{ frequency: 1, velocity: from(0, 6) }]));
    const solids = only(branch('elout_psd/solid', { uid: [7, 9] }, [{ frequency: 1, stress: from(0, 14) }]));
    expect([last(nodes, 'z_velocity'), last(solids, 'effsg')]).toEqual([
      { 7: 2, 9: 5 },
      { 7: 6, 9: 13 },
    ]);
  });

  test('the response to a spectrum is one step', () => {
    const own = only(cd('/nodout_spcm'), data('uid', [7, 9], 'int'), data('vad', from(0, 18)));
    expect([own.times, last(own, 'z_displacement')]).toEqual([[1], { 7: 6, 9: 15 }]);
  });
});
