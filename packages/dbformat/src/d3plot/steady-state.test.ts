import fc from 'fast-check';
import { expect, test } from 'vitest';
import { familyOf } from '../../../../testing/families.ts';
import { OF_STRIP, STRIP, stripMesh } from '../../../../testing/other-kinds.ts';
import {
  FREQUENCIES,
  PARTS,
  response,
  stateOf,
  steadyState,
  sweep,
  wordsOf,
} from '../../../../testing/steady-state.ts';
import { ending, filesOf, head, MARKER, real } from '../../../../testing/words.ts';
import { readColumn } from '../model.ts';
import { openD3plot, summariseD3plot } from './open.ts';

const named = (members, name = 'd3ssd') => familyOf(filesOf(...members), name);
const values = (model, state, entity, key) => [...readColumn(model, state, { entity, key, point: 0 })];
const each = (make) => FREQUENCIES.map(make);

function expectResponse(model) {
  expect([model.times, model.cases.map(({ kind }) => kind)]).toEqual([FREQUENCIES, each(() => 'frequency')]);
  for (const [at, frequency] of FREQUENCIES.entries()) {
    const { size, phase } = response(frequency);
    for (const [entity, key, item, scale, lead] of [
      ['node', 'dz', 2, 0.04, 0],
      ['node', 'az', 2, 0.04 * (2 * Math.PI * frequency) ** 2, 180],
      ['shell', 'sxx', 1, 200, 0],
      ['shell', 'syy', 0, 100, 90],
    ]) {
      const found = [key, `${key}_imaginary`].map((name) => values(model, at + 1, entity, name)[item] / scale);
      expect(found, key).toEqual(
        [PARTS.real, PARTS.imaginary].map((part) => expect.closeTo(part(size, phase + lead), 5)),
      );
    }
    expect(values(model, at + 1, 'node', 'cz')[2]).toBeCloseTo(0.04 * PARTS.real(size, phase), 6);
  }
}

const LAYOUTS = {
  'states side by side': sweep,
  'a member for each state': (...parts) => steadyState(...each((f) => parts.map((part) => stateOf(f, part))).flat()),
  'a second sweep': (...parts) => steadyState(parts.map((part) => each((f) => stateOf(f, part)))),
  'one state with its globals twice': (a, b) => steadyState(each((f) => [stateOf(f, a), stateOf(f, b).slice(1)])),
  'one state with its globals once': (a, b) => steadyState(each((f) => [stateOf(f, a), wordsOf(f, b).body])),
};
const NOTATIONS = [
  ['amplitude', 'degrees'],
  ['amplitude', 'radians'],
  ['real', 'imaginary'],
];

test.each(Object.keys(LAYOUTS).flatMap((layout) => NOTATIONS.map((parts) => [parts, layout])))(
  '%j as %s give the response of a damped oscillator',
  (parts, layout) => {
    const family = named(LAYOUTS[layout](...parts));
    const model = openD3plot(family);
    expectResponse(model);
    expect([summariseD3plot(family).counts.states, model.warnings]).toEqual([
      6,
      [expect.stringContaining('No solver output has confirmed')],
    ]);
  },
);

test('words that mean nothing in two parts are left out, and state 0 is the mesh', () => {
  const model = openD3plot(named(sweep('amplitude', 'degrees')));
  expect(model.fields.map(({ key }) => key)).not.toContain('epl');
  expect(['cx', 'dz', 'dz_imaginary'].map((key) => values(model, 0, 'node', key)[2])).toEqual([2, 0, 0]);
});

test('a frequency depends on the members of both its parts, and waits for the second', () => {
  const model = openD3plot(named(LAYOUTS['a member for each state']('amplitude', 'degrees').slice(0, 6)));
  expect([model.times, model.filesOf(2)]).toEqual([
    [5, 15],
    ['d3ssd03', 'd3ssd04'],
  ]);
});

test('a real and an imaginary family are one result, whichever is opened and whatever else lies beside them', () => {
  const [a, b, c] = [named(sweep('real'), 'a.d3ssd'), named(sweep('imaginary'), 'b.d3ssd'), named(sweep('amplitude'))];
  const damaged = named(steadyState(real(1, 2, 3)));
  for (const [own, other] of [
    [a, b],
    [b, a],
  ]) {
    const model = openD3plot(own, undefined, [damaged, c, other]);
    expectResponse(model);
    expect(model.warnings).toEqual([expect.stringMatching(/real parts in a.d3ssd and imaginary parts in b.d3ssd\./)]);
    expect(model.filesOf(1)).toEqual([own[1].source.name]);
  }
});

test.each([
  ['amplitudes', sweep('amplitude'), 'holds amplitudes without their phase'],
  ['a real part', sweep('real'), 'does not hold plain amplitudes'],
  ['an imaginary part', sweep('imaginary'), 'does not hold plain amplitudes'],
  ['phases before their amplitudes', sweep('degrees', 'amplitude'), 'does not hold plain amplitudes'],
])('a family of %s is not taken for complex, even beside a copy of itself', (_, members, warning) => {
  const model = openD3plot(named(members), undefined, [named(members)]);
  expect([model.cases, model.warnings]).toEqual([undefined, [expect.stringContaining(warning)]]);
});

test('longer states in any other order are refused, with what to do', () => {
  const shuffled = (seed) =>
    each((f) => {
      const body = [...wordsOf(f, 'amplitude').body, ...wordsOf(f, 'degrees').body];
      return [real(f, 0, 0), fc.sample(fc.shuffledSubarray(body, { minLength: body.length }), { seed, numRuns: 1 })];
    });
  fc.assert(
    fc.property(fc.integer(), (seed) => {
      expect(() => openD3plot(named(steadyState(shuffled(seed))))).toThrow(/d3ssd01 .* again with 90 and with 91\.$/);
    }),
    { seed: 21, numRuns: 30 },
  );
});

test('frequencies that have only one part yet are left out of a second sweep and of a pair', () => {
  const some = (part, count) => each((f) => stateOf(f, part)).slice(0, count);
  const swept = openD3plot(named(steadyState([some('real', 6), some('imaginary', 3)])));
  const paired = openD3plot(named(sweep('real')), undefined, [named(steadyState(some('imaginary', 3)), 'im.d3ssd')]);
  for (const model of [swept, paired])
    expect([model.times, values(model, 3, 'shell', 'sxx_imaginary')]).toEqual([
      [5, 15, 20],
      [-500, -1000],
    ]);
  expect(paired.warnings).toEqual([expect.stringContaining('share only the first 3 of its 6 frequencies')]);
});

test('signed velocities are no amplitudes, even with no accelerations to compare', () => {
  const root = [head({ ...OF_STRIP, 11: 21, 21: 1, 33: 0 }), stripMesh, ending()];
  const model = openD3plot(
    named([
      root,
      real(
        10,
        STRIP,
        STRIP.map(([x]) => [0, 0, -x]),
        MARKER,
      ),
    ]),
  );
  expect(model.warnings).toEqual([expect.stringMatching(/does not hold plain amplitudes.*accelerations/)]);
});
