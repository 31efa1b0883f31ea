/** The loads along a chain of cross-sections, from secforc, in the axes of the lines between their centroids. */
import type { HistoryValues } from '@crumple/analysis';
import { InputError } from '@crumple/dbformat';
import type { Context } from '../../engine/enquiries.ts';
import type { Vector } from '../../view/fields.ts';
import { along, dot, minus } from '../camera/vectors.ts';
import type { Remember, Series } from '../graphs/sources.ts';
import type { SourceOf } from '../graphs/view.ts';
import { againstOwnTime, recorded } from '../histories/series.ts';
import { PATH_QUANTITIES } from './view.ts';

export type Loads = Record<keyof typeof PATH_QUANTITIES, number>;

export interface Station {
  readonly id: number;
  /** For each time. */
  readonly centroids: readonly Vector[];
  /** Along the line to the next section, or for the last, from the one before. */
  readonly loads: readonly Loads[];
}

export function resolved(force: Vector, moment: Vector, line: Vector): Loads {
  const axis = line.map((term) => term / Math.hypot(...line)) as Vector;
  const across = (vector: Vector): number => Math.hypot(...along(vector, axis, -dot(vector, axis)));
  return { axial: dot(force, axis), shear: across(force), torsion: dot(moment, axis), bending: across(moment) };
}

export async function loadPathOf(
  context: Context,
  ids: readonly number[],
  remember: Remember = (_key, find) => find(),
): Promise<{ reply: HistoryValues; stations: Station[] }> {
  const { crossSections } = await remember('deck', () => context.run.link.deck(context.signal));
  const unusable = ids.find((id) => !crossSections.some((each) => each.id === id && each.isNumbered && !each.isLocal));
  if (unusable !== undefined)
    throw new InputError(`The deck has no cross-section ${unusable} with an id and with forces in global axes.`);
  const paths = ['force', 'moment', 'centroid'].flatMap((noun) => [...'xyz'].map((axis) => `secforc/${axis}_${noun}`));
  const replies = await Promise.all(paths.map((path) => recorded(context, path, ids.join(), remember)));
  // A running job may add a step between two of the requests.
  const times = replies.map((reply) => reply.times).reduce((a, b) => (b.length < a.length ? b : a));
  const vectors = (first: number, id: number): Vector[] => {
    const terms = replies
      .slice(first, first + 3)
      .map(({ rows }) => rows.find(({ name }) => name === `${id}`)?.values ?? []);
    return times.map((_, step) => terms.map((values) => values[step] ?? Number.NaN) as Vector);
  };
  const centroids = ids.map((id) => vectors(6, id));
  const stations = ids.map((id, at) => {
    const [from, forces, moments] = [Math.min(at, ids.length - 2), vectors(0, id), vectors(3, id)];
    const loads = times.map((_, step) =>
      resolved(forces[step], moments[step], minus(centroids[from + 1][step], centroids[from][step])),
    );
    return { id, centroids: centroids[at], loads };
  });
  return { reply: { ...replies[0], times, rows: [] }, stations };
}

export const loadPaths = (
  context: Context,
  paths: readonly (readonly number[])[],
): Promise<(Awaited<ReturnType<typeof loadPathOf>> | string)[]> =>
  Promise.all(
    paths.map((ids) =>
      ids.length < 2 ? 'Add another cross-section.' : loadPathOf(context, ids).catch(({ message }: Error) => message),
    ),
  );

export async function loadSeriesOf(context: Context, source: SourceOf<'load'>, remember: Remember): Promise<Series> {
  const { sections, end, quantity, of } = source;
  const { reply, stations } = await loadPathOf(context, sections, remember);
  const yName = PATH_QUANTITIES[quantity];
  return {
    ...againstOwnTime(context, reply),
    name: `${of}: ${yName}`,
    y: stations[end].loads.map((loads) => loads[quantity]),
    yName,
    yPowers: { force: 1, length: Number(quantity === 'torsion' || quantity === 'bending') },
    notes: [`along the line from cross-section ${sections[0]} to ${sections[1]}`],
    warnings: [],
  };
}
