/** Curves from a binout or a d3thdt, at their own times. */

import type { HistoryValues, Powers } from '@crumple/analysis';
import { capital } from '@crumple/dbformat';
import type { Context } from '../../engine/enquiries.ts';
import type { Remember, Series } from '../graphs/sources.ts';
import type { SourceOf } from '../graphs/view.ts';
import { axisOf } from '../time/axis.ts';
import { TIME } from '../units/shown.ts';

const AXIS_POWERS: Readonly<Record<string, Powers>> = { time: TIME, frequency: { time: -1 } };
const VELOCITY: Powers = { length: 1, time: -1 };

/** By a variable's path. The rest, and anything that may be an angle, have no unit shown. */
const POWERS: readonly (readonly [RegExp, Powers])[] = [
  [/^(glstat|matsum|sleout|d3thdt\/\w+)\/(\w*_energy|external_work)$/, { energy: 1 }],
  [/^(rcforc|rwforc\/forces|secforc|spcforc|sbtout)\/\w+_force$|^swforc\/(axial|shear)$/, { force: 1 }],
  [/^(rcforc|secforc|spcforc|swforc)\/\w+_moment$/, { force: 1, length: 1 }],
  [/\/[xyz]_(displacement|coordinate|centroid)$/, { length: 1 }],
  [/\/(global_)?[xyz]_(rb)?velocity$/, VELOCITY],
  [/\/[xyz]_acceleration$/, { length: 1, time: -2 }],
  [/^elout\/\w+\/(sig_\w\w|effsg)$/, { stress: 1 }],
  [/^glstat\/time_step$/, TIME],
];

/** An amplitude and a peak are in the units of their quantity, and a spectral density is not. */
export const powersOfVariable = (path: string): Powers | undefined =>
  /^\w+_psd\//.test(path)
    ? undefined
    : POWERS.find(([pattern]) => pattern.test(path.replace(/_(ssd|spcm)(?=\/)|_amplitude$/g, '')))?.[1];

export const variableName = (path: string): string =>
  capital(path.slice(path.lastIndexOf('/') + 1).replaceAll('_', ' '));

export const recorded = (
  { run, signal }: Context,
  path: string,
  ids: string,
  remember: Remember,
): Promise<HistoryValues> => remember([path, ids], () => run.link.histories(path, ids, signal));

/** A curve has the cursor if it is against what the run's states are. */
export function againstOwnTime(
  { run }: Context,
  { axis, times }: HistoryValues,
): Pick<Series, 'x' | 'xName' | 'xPowers' | 'times' | 'isOverTime'> {
  const [xName, xPowers] = [capital(axis), AXIS_POWERS[axis]];
  const isOverTime = xName === axisOf(run.manifest).value;
  return { x: times, xName, xPowers, isOverTime, ...(isOverTime && { times }) };
}

export async function recordedOf(
  context: Context,
  { path, row }: SourceOf<'recorded'>,
  remember: Remember,
): Promise<Series> {
  const reply = await recorded(context, path, row, remember);
  const [{ values, title }, yName] = [
    reply.rows.find(({ name }) => name === row) ?? { values: undefined, title: '' },
    variableName(path),
  ];
  if (!values) throw new Error(`${path} has no ${row ? `row ${row}` : 'single value'} in this run.`);
  const owner = [path.slice(0, path.lastIndexOf('/')), row, title].filter(Boolean).join(' ');
  const yPowers = powersOfVariable(path);
  return {
    ...againstOwnTime(context, reply),
    name: `${owner}: ${yName}`,
    y: values,
    yName,
    yPowers,
    notes: [],
    warnings: [],
  };
}
