/** The strip as a damped oscillator under a harmonic load, in d3ssd families that are laid out word by word. */
import { OF_STRIP, STRIP, stripMesh } from './other-kinds.ts';
import { ending, head, MARKER, real } from './words.ts';

export const FREQUENCIES = [5, 15, 20, 25, 40, 80];
const [NATURAL, DAMPING] = [20, 0.1];

/** The closed form, for a static response of 1. The phase is a lead in degrees, so it is negative. */
export function response(frequency) {
  const ratio = frequency / NATURAL;
  const [stiff, damped] = [1 - ratio ** 2, 2 * DAMPING * ratio];
  return { size: 1 / Math.hypot(stiff, damped), phase: (-Math.atan2(damped, stiff) * 180) / Math.PI };
}

const wrapped = (degrees) => degrees - 360 * Math.round(degrees / 360);

/** The word that each kind of part has for a term of this size and phase. */
export const PARTS = {
  amplitude: (size) => size,
  degrees: (size, phase) => (size === 0 ? 0 : wrapped(phase)),
  radians: (size, phase) => (size === 0 ? 0 : (wrapped(phase) * Math.PI) / 180),
  real: (size, phase) => size * Math.cos((phase * Math.PI) / 180),
  imaginary: (size, phase) => size * Math.sin((phase * Math.PI) / 180),
};

/** Statically a node rises by x²/100, and shell n has a sxx of 100n. Its syy is as large, and a quarter of a cycle ahead. */
export function wordsOf(frequency, part) {
  const [{ size, phase }, omega, word] = [response(frequency), 2 * Math.PI * frequency, PARTS[part]];
  const rate = (order) => STRIP.map(([x]) => [0, 0, word(((x * x) / 100) * size * omega ** order, phase + 90 * order)]);
  const places = STRIP.map((point, node) => point.map((value, axis) => value + rate(0)[node][axis]));
  const shells = [100, 200].map((stress) => [
    word(stress * size, phase),
    word(stress * size, phase + 90),
    0,
    0,
    0,
    0,
    7,
  ]);
  return { globals: real(0, 0), body: real(places, rate(1), rate(2), shells) };
}

export function stateOf(frequency, part) {
  const { globals, body } = wordsOf(frequency, part);
  return [real(frequency), globals, body];
}

/** The root, and a member for each list of words. */
export const steadyState = (...members) => [
  [head({ ...OF_STRIP, 11: 21, 18: 2, 21: 1, 22: 1 }), stripMesh, ending()],
  ...members.map((words) => [words, real(MARKER)]),
];

/** With a state for each part of each frequency. */
export const sweep = (...parts) =>
  steadyState(FREQUENCIES.map((frequency) => parts.map((part) => stateOf(frequency, part))));
