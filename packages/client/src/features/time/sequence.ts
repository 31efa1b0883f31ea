/** The frames of an animation. */
import { selectStates } from '@crumple/analysis';
import type { View } from '../../view/schema.ts';

type Time = View['time'];
export type Moment = Pick<Time, 'state' | 'at'>;

export const MAX_FRAMES = 100_000;
const PREFETCHED_FRAMES = 3;

/** In ascending order. State 0 has no results, so it is never one of them. */
export function statesIn(list: string, count: number): number[] {
  return selectStates(list, count, 'This run')
    .filter((state) => state > 0)
    .sort((a, b) => a - b);
}

export function animatedStates({ states, every }: Time, count: number): number[] {
  return statesIn(states, count).filter((_, index) => index % every === 0);
}

export const timeOf = ({ state, at }: Moment, times: readonly number[]): number => at ?? times[state - 1] ?? 0;

/** Nothing is extrapolated: a time outside the run gives its first or its last state. */
export function momentAt(time: number, times: readonly number[]): Moment {
  const before = times.findLastIndex((other) => other <= time);
  const isBetween = before >= 0 && before < times.length - 1 && time > times[before];
  return { state: Math.min(times.length, Math.max(1, before + 1)), at: isBetween ? time : null };
}

/** How far a moment is from its state to the next. */
export function fractionOf({ state, at }: Moment, times: readonly number[]): number {
  return at === null ? 0 : (at - times[state - 1]) / (times[state] - times[state - 1]);
}

export function framesOf(time: Time, times: readonly number[]): Moment[] {
  const states = animatedStates(time, times.length);
  const { interval } = time;
  if (interval === null || states.length < 2) return states.map((state) => ({ state, at: null }));
  const [start, end] = [times[states[0] - 1], times[states[states.length - 1] - 1]];
  // The last step is as short as it must be to end on the last state.
  const count = Math.min(MAX_FRAMES - 1, Math.max(1, Math.ceil((end - start) / interval - 1e-9)));
  const between = Array.from({ length: count - 1 }, (_, step) =>
    momentAt(Number((start + (step + 1) * interval).toPrecision(12)), times),
  );
  return [{ state: states[0], at: null }, ...between, { state: states[states.length - 1], at: null }];
}

/** The frame after or before a moment, which need not be a frame itself. Undefined past the ends. */
export function neighbourOf(moment: Moment, direction: number, frames: readonly Moment[]): Moment | undefined {
  const order = (frame: Moment): number =>
    frame.state - moment.state || (frame.at ?? -Infinity) - (moment.at ?? -Infinity) || 0;
  return direction > 0 ? frames.find((frame) => order(frame) > 0) : frames.findLast((frame) => order(frame) < 0);
}

/** Goes round from one end to the other. */
export function stepped(moment: Moment, direction: number, frames: readonly Moment[]): Moment | undefined {
  return neighbourOf(moment, direction, frames) ?? frames.at(direction > 0 ? 0 : -1);
}

/** `playing` is the direction of play, or 0. */
export function upcomingStates(time: Time, times: readonly number[], playing: number): number[] {
  const frames = framesOf(time, times);
  const states = new Set<number>();
  let moment: Moment | undefined = time;
  for (let ahead = 0; moment && ahead < (playing ? PREFETCHED_FRAMES : 1); ahead++) {
    moment = stepped(moment, playing || 1, frames);
    if (moment) states.add(moment.state).add(moment.at === null ? moment.state : moment.state + 1);
  }
  return [...states];
}

/** The nearest, since a time that is read off the screen has been rounded. */
export function stateNear(time: number, times: readonly number[]): number {
  return (
    1 + times.reduce((best, other, index) => (Math.abs(other - time) < Math.abs(times[best] - time) ? index : best), 0)
  );
}
