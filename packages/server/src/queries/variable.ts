/** One variable of a run's histories, read whole. */
import { findVariable, type HistoryValues, selectRows } from '@crumple/analysis';
import { type Histories, InputError, valuesOf } from '@crumple/dbformat';

/** `most` is the limit on its values, and `file` names the run. */
export function readVariable(
  histories: Histories,
  { path, ids }: { readonly path: string; readonly ids?: readonly string[] },
  most: number,
  file: string,
): HistoryValues {
  histories.advance();
  const { branch, variable } = findVariable(histories, path, file);
  const rows = selectRows(branch, variable, ids, file);
  if (rows.length * branch.times.length > most)
    throw new InputError(`An answer holds at most ${most.toLocaleString('en')} values; ask for fewer ids.`);
  const names = rows.map(({ name }) => name);
  const steps = [...valuesOf(branch, variable, names)];
  return {
    axis: branch.axis,
    times: branch.times,
    rows: rows.map((row, at) => ({ ...row, values: steps.map((step) => step[at]) })),
  };
}
