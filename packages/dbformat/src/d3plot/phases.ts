/**
 * Finds the two parts of a d3ssd's complex results. No description says where the second lies, so a reading must prove
 * itself: in steady vibration every acceleration is its velocity times iω, which words that are paired wrongly are not.
 */
import { vector } from './records.ts';
import type { StateLocation } from './state-index.ts';
import type { StateLayout } from './state-layout.ts';

/** How the two words of a term give its real and its imaginary part. */
export interface Notation {
  readonly isPolar: boolean;
  real(first: number, second: number): number;
  imaginary(first: number, second: number): number;
}

/** For each frequency, where its amplitudes or real parts lie, and where its phases or imaginary parts. */
export interface Parts {
  readonly first: readonly StateLocation[];
  readonly second: readonly StateLocation[];
}

export interface Phases extends Parts {
  readonly notation: Notation;
}

const polar = (radians: number): Notation => ({
  isPolar: true,
  real: (size, angle) => size * Math.cos(angle * radians),
  imaginary: (size, angle) => size * Math.sin(angle * radians),
});

const CARTESIAN: Notation = { isPolar: false, real: (real) => real, imaginary: (_, imaginary) => imaginary };
const NOTATIONS = [polar(Math.PI / 180), polar(1), CARTESIAN];

const SAMPLED = { states: 12, nodes: 200 };
/** Of the accelerations' root mean square. */
const TOLERANCE = 1e-3;

export const angularFrequency = (frequency: number): number => 2 * Math.PI * frequency;

/** Up to `most` of the numbers below `count`, evenly spread. */
function spread(count: number, most: number): number[] {
  const taken = Math.min(count, most);
  return Array.from({ length: taken }, (_, at) => Math.floor((at * count) / taken));
}

/** The terms of the velocities, and those of the accelerations, of a sample of nodes. Either is empty if it has none. */
function motionIn({ words, start }: StateLocation, layout: StateLayout, nodes: number): number[][] {
  const sample = spread(nodes, SAMPLED.nodes);
  return ['v', 'a'].map((prefix) =>
    layout.fields
      .filter(({ entity, key, skipsRigid }) => entity === 'node' && !skipsRigid && vector(prefix).includes(key))
      .flatMap(({ offset, stride }) => sample.map((node) => words.real(start + offset + node * stride))),
  );
}

/** Undefined if nothing moves, which proves nothing. */
function agrees(states: readonly (readonly (readonly [number, number])[])[]): boolean | undefined {
  const verdicts = states.flatMap((pairs) => {
    const size = pairs.reduce((sum, [found, expected]) => sum + (found ** 2 + expected ** 2) / 2, 0);
    const misfit = pairs.reduce((sum, [found, expected]) => sum + (found - expected) ** 2, 0);
    return size === 0 ? [] : Number.isFinite(size) && misfit <= TOLERANCE ** 2 * size;
  });
  return verdicts.length === 0 ? undefined : verdicts.every(Boolean);
}

/** Whether the states hold amplitudes and nothing else. Undefined if their words cannot tell. */
export function holdsAmplitudes(
  states: readonly StateLocation[],
  layout: StateLayout,
  nodes: number,
): boolean | undefined {
  const sample = spread(states.length, SAMPLED.states).map((at) => ({
    omega: angularFrequency(states[at].time),
    motion: motionIn(states[at], layout, nodes),
  }));
  if (sample.some(({ motion }) => motion.flat().some((term) => term < 0))) return false;
  return agrees(
    sample.map(({ omega, motion: [speeds, accelerations] }) =>
      accelerations.slice(0, speeds.length).map((acceleration, term) => [acceleration, omega * speeds[term]]),
    ),
  );
}

/** The first of the candidates that the words bear out. */
export function provenPhases(candidates: readonly Parts[], layout: StateLayout, nodes: number): Phases | undefined {
  for (const { first, second } of candidates) {
    const sample = spread(second.length, SAMPLED.states).map((at) => ({
      omega: angularFrequency(first[at].time),
      motion: [first[at], second[at]].map((state) => motionIn(state, layout, nodes)),
    }));
    const notation = NOTATIONS.find(({ real, imaginary }) =>
      agrees(
        sample.map(({ omega, motion: [[v1, a1], [v2, a2]] }) =>
          v1.slice(0, a1.length).flatMap((_, term): [number, number][] => [
            [real(a1[term], a2[term]), -omega * imaginary(v1[term], v2[term])],
            [imaginary(a1[term], a2[term]), omega * real(v1[term], v2[term])],
          ]),
        ),
      ),
    );
    if (notation) return { first: first.slice(0, second.length), second, notation };
  }
  return undefined;
}

/** Each part as a state of its own: next to the other, or in a second sweep of the frequencies, which may be unfinished. */
export function partsAmong(states: readonly StateLocation[]): Parts[] {
  const again = states.findLastIndex(({ time }, at) => at >= states.length / 2 && time === states[0].time);
  const alternating = {
    first: states.filter((_, at) => at % 2 === 0),
    second: states.filter((_, at) => at % 2 === 1),
  };
  return again > 0 ? [alternating, { first: states.slice(0, again), second: states.slice(again) }] : [alternating];
}

/** Both in one state, each word of the second `gap` after that of the first. */
export const partsWithin = (states: readonly StateLocation[], gap: number): Parts => ({
  first: states,
  second: states.map((state) => ({ ...state, start: state.start + gap })),
});

/** Each in a family of its own, whichever way round, for as far as they have the same frequencies. */
export function partsBetween(own: readonly StateLocation[], others: readonly StateLocation[]): Parts[] {
  const parting = own.findIndex(({ time }, at) => time !== others[at]?.time);
  const [a, b] = [own, others].map((states) => states.slice(0, parting < 0 ? own.length : parting));
  return [
    { first: a, second: b },
    { first: b, second: a },
  ];
}
