import * as z from 'zod/mini';
import { between, keyOf, LARGEST, name, real, setting, stateList, whole } from '../../view/fields.ts';

export const FRAME_RATES = { min: 0.1, max: 120 };
export const REPEATS = { loop: 'Loop', bounce: 'Bounce', once: 'Once' } as const;

export const timeSettings = {
  state: setting(whole(0, 1e9), 1),
  /** In a link, the name of `state` if that is a combination or a spectrum. */
  made: setting(z.nullable(name), null),
  /** A time after `state` and before the next, to interpolate at. */
  at: setting(z.nullable(real), null),
  /** Whether `state` is always the last that the run has, as a job writes more. */
  newest: setting(z.boolean(), false),
  /** The states that are animated. */
  states: setting(stateList, 'all'),
  /** Of those, every so many. */
  every: setting(whole(1, 1e6), 1),
  /** The time between interpolated frames. Null animates the states themselves. */
  interval: setting(z.nullable(between(1 / LARGEST, LARGEST)), null),
  /** Of a mode, in degrees. */
  phase: setting(between(0, 360), 0),
  /** Whether playing swings a complex state through its phase, as it does a mode. */
  swing: setting(z.boolean(), false),
  repeat: setting(keyOf(REPEATS), 'loop'),
  framesPerSecond: setting(between(FRAME_RATES.min, FRAME_RATES.max), 12),
};
