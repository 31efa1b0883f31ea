import { expect, test } from 'vitest';
import { powersOfVariable } from './series.ts';

test.each([
  ['nodout_ssd/x_velocity_amplitude', { length: 1, time: -1 }],
  ['elout_spcm/solid/effsg', { stress: 1 }],
  ['nodout_ssd/x_velocity_angle', undefined],
  ['nodout_psd/x_velocity', undefined],
])('the units of %s', (path, powers) => {
  expect(powersOfVariable(path)).toEqual(powers);
});
