/** Making curves. What is done to them afterwards is in edit.ts. */
import { type AvailableComponent, type Items, isEmpty, kindsIn } from '@crumple/analysis';
import { ELEMENT_KINDS, type Entity, plural } from '@crumple/dbformat';
import type { Item } from '../../engine/protocol.ts';
import { namesOf } from '../../ui/controls.ts';
import type { Command } from '../../viewer/feature.ts';
import type { Session } from '../../viewer/session.ts';
import { statedReadingOf } from '../data/reading.ts';
import { forceAxes } from '../forces/report.ts';
import { listedGroups } from '../groups/commands.ts';
import { isAngle, measureName } from '../measure/geometry.ts';
import { MEASURE_KINDS, type Measure } from '../measure/view.ts';
import { partName } from '../parts/commands.ts';
import { importFile } from '../saved/files.ts';
import { currentPlacement, currentPlane } from '../section/commands.ts';
import { itemsNamed, nameOf, onlyItem } from '../selection/commands.ts';
import type { Named } from '../selection/enquiries.ts';
import {
  type CurveSource,
  type Graph,
  MAX_CURVES,
  MAX_GRAPHS,
  MAX_TITLE_LENGTH,
  MOST_PATH_ITEMS,
  MOST_POINTS,
  NEW_GRAPH,
  SECTION_QUANTITIES,
  type SourceOf,
  SUMMARIES,
} from './view.ts';

type Level = SourceOf<'history'>['level'];
type Summary = SourceOf<'history'>['summary'];

/** A pick of more than this is graphed by its maximum. */
const FEW_ITEMS = 24;

const short = (text: string): string => text.slice(0, MAX_TITLE_LENGTH);
export const currentGraph = ({ view: { graphs } }: Session): Graph => graphs.list[graphs.current] ?? NEW_GRAPH;

export function changeGraph(session: Session, change: Partial<Graph>): Promise<void> {
  const { list, current } = session.view.graphs;
  const place = Math.min(current, list.length);
  return session.change({
    dock: { tab: 'graph' },
    graphs: { current: place, list: list.toSpliced(place, 1, { ...currentGraph(session), ...change }) },
  });
}

export function newGraph(session: Session): unknown {
  const { list } = session.view.graphs;
  if (list.length >= MAX_GRAPHS) return session.tell(`A view holds at most ${MAX_GRAPHS} graphs.`);
  return session.change({ dock: { tab: 'graph' }, graphs: { list: [...list, NEW_GRAPH], current: list.length } });
}

/** Curves that cannot share an X axis start a graph of their own. */
const axisOf = (source: CurveSource): string | undefined =>
  source.kind === 'path'
    ? `path ${source.x}`
    : source.kind === 'history' && source.x
      ? source.x
      : source.kind === 'points' || source.kind === 'combined'
        ? undefined
        : 'time';

/** The same for quantities that are likely to be of a size. What is imported or combined could be anything. */
function familyOf({ components }: Session, source: CurveSource): string | undefined {
  if (source.kind === 'section') return source.quantity[0];
  if (source.kind === 'measure') return isAngle(source.measure) ? 'angle' : 'd';
  const component = source.kind === 'history' || source.kind === 'path' ? components.find(source.y) : undefined;
  return component?.family?.prefix ?? component?.category;
}

export async function addCurves(session: Session, sources: readonly CurveSource[]): Promise<void> {
  const axes = currentGraph(session).curves.flatMap(({ source }) => axisOf(source) ?? []);
  const wanted = sources.length > 0 ? axisOf(sources[0]) : undefined;
  if (wanted && axes.length > 0 && !axes.includes(wanted)) void newGraph(session);
  const { curves } = currentGraph(session);
  if (curves.length + sources.length > MAX_CURVES)
    return session.tell(`A graph holds at most ${MAX_CURVES} curves. Nothing was added.`);
  const onLeft = curves.flatMap(({ source, right }) => (!right && familyOf(session, source)) || []);
  const isRight = (source: CurveSource): boolean =>
    onLeft.length > 0 && !onLeft.includes(familyOf(session, source) ?? onLeft[0]);
  const free = 1 + Math.max(0, ...curves.map(({ id }) => id));
  await changeGraph(session, {
    zoom: null,
    curves: [
      ...curves,
      ...sources.map((source, at) => ({ id: free + at, source, steps: [], hidden: false, right: isRight(source) })),
    ],
  });
}

function history(
  session: Session,
  y: string,
  level: Level,
  items: Items | null,
  summary: Summary,
  of: string,
): CurveSource {
  return { kind: 'history', level, items, summary, of: short(of), y, x: null, reading: statedReadingOf(session.view) };
}

function titleOf({ manifest }: Session, named: Named): string {
  const part = named[0] === 'part' && manifest.parts.find(({ id }) => id === named[1]);
  return part ? partName(part) : nameOf(named);
}

const entitiesAt = (level: Level): readonly Entity[] => (level === 'element' ? ELEMENT_KINDS : [level]);
const hasLevel = ({ entities }: AvailableComponent, level: Level): boolean =>
  entitiesAt(level).some((entity) => entities.includes(entity));

/** The plotted component comes first. One that several levels have is offered for each. */
export function chooseComponent(
  session: Session,
  levels: readonly Level[],
  chosen: (key: string, level: Level) => unknown,
  extra: readonly Command[] = [],
): void {
  const choices = levels.flatMap((level) =>
    session.components
      .list()
      .filter((component) => hasLevel(component, level))
      .map(({ key, name, category }) => ({
        group: level === 'part' ? 'Part data' : category,
        name,
        detail: key,
        run: () => chosen(key, level),
      })),
  );
  const plotted = choices.find(({ detail }) => detail === session.view.data.component);
  session.choose('Which component?', [
    ...extra,
    ...(plotted ? [{ ...plotted, group: 'Plotted' }] : []),
    ...choices.filter((choice) => choice !== plotted),
  ]);
}

async function graphEach(session: Session, items: Items, keys: readonly string[], level: Level): Promise<void> {
  const each = await session.enquire('labelsOfItems', items, level as Exclude<Level, 'global'>, MAX_CURVES);
  if (!each) return session.tell(`A graph holds at most ${MAX_CURVES} curves. Select fewer, or graph their maximum.`);
  await addCurves(
    session,
    each.flatMap((named) =>
      keys.map((key) => history(session, key, level, itemsNamed(named), null, titleOf(session, named))),
    ),
  );
}

export const graphNodes = (session: Session, items: Items, keys: readonly string[]): Promise<void> =>
  graphEach(session, items, keys, 'node');

/** The plotted component against time: for each of a few items, or its maximum over many. Nodes have no stresses, so they give their displacement. */
export async function graphItems(session: Session, items: Items): Promise<void> {
  const { component, ofParts } = session.view.data;
  const [kinds, entities] = [kindsIn(items), session.components.entitiesOf(component)];
  const level: Level = ofParts ? 'part' : entities.includes('node') ? 'node' : 'element';
  if (kinds.join() === 'node' && level !== 'node') return graphNodes(session, items, ['dm']);
  const isOwnLevel = kinds.every((kind) => entitiesAt(level).includes(kind));
  const few = await session.enquire('labelsOfItems', items, undefined, FEW_ITEMS);
  if (level === 'part' || (few && isOwnLevel)) return graphEach(session, items, [component], level);
  const sources = few?.map((named) =>
    history(session, component, level, itemsNamed(named), 'max', titleOf(session, named)),
  );
  await addCurves(session, sources ?? [history(session, component, level, items, 'max', 'the selection')]);
}

export const graphMeasure = (session: Session, measure: Measure, quantity: string): Promise<void> =>
  addCurves(session, [{ kind: 'measure', measure, quantity }]);

/** A plane in screen space is taken where it is now. */
export function graphSection(session: Session): void {
  const [own, placement] = [currentPlane(session), currentPlacement(session)];
  if (!own || !placement) return;
  const plane =
    own.space === 'screen'
      ? {
          ...own,
          space: 'deformed' as const,
          origin: placement.origin,
          normal: placement.axes[2],
          xAxis: placement.axes[0],
        }
      : own;
  const common = {
    kind: 'section',
    plane,
    axes: forceAxes(session.view.forces, plane.space),
    of: `Plane ${session.view.section.current + 1}`,
  } as const;
  const choice = (name: string, quantities: readonly SourceOf<'section'>['quantity'][]): Command => ({
    group: 'Section forces',
    name,
    run: () =>
      addCurves(
        session,
        quantities.map((quantity) => ({ ...common, quantity })),
      ),
  });
  session.choose('Which quantity?', [
    choice('The three forces', ['fx', 'fy', 'fz']),
    choice('The three moments', ['mx', 'my', 'mz']),
    ...namesOf(SECTION_QUANTITIES).map(([quantity, name]) => choice(name, [quantity])),
  ]);
}

function graphPath(session: Session, path: Pick<SourceOf<'path'>, 'entity' | 'labels'> | undefined): void {
  if (!path) return;
  chooseComponent(session, [path.entity === 'node' ? 'node' : 'element'], (y) =>
    addCurves(session, [{ kind: 'path', ...path, state: null, y, x: null, reading: statedReadingOf(session.view) }]),
  );
}

function pickPath(session: Session, of: 'node' | 'element'): void {
  const done = (labels: number[], [{ entity }, ...others]: readonly Item[]): void =>
    entity === 'part' || others.some((item) => item.entity !== entity)
      ? session.tell('The elements of a path must be of one kind.')
      : graphPath(session, { entity, labels });
  session.picking.set({ count: MOST_PATH_ITEMS, least: 2, of, roles: [`each ${of} along the path`], picked: [], done });
}

export function importCurves(session: Session): Promise<void> {
  return importFile(session, async (name, bytes) => {
    const { curves, notes } = await session.demand('curvesInFile', name, bytes);
    if (curves.some(({ x }) => x.length > MOST_POINTS))
      throw new Error(`${name} has a curve of over ${MOST_POINTS.toLocaleString('en')} points.`);
    if (curves.length + currentGraph(session).curves.length > MAX_CURVES)
      throw new Error(`${name} has ${curves.length} curves, and a graph holds ${MAX_CURVES}.`);
    const stored = (values: readonly number[]): (number | null)[] =>
      values.map((value) => (Number.isNaN(value) ? null : value));
    await addCurves(
      session,
      curves.map((each) => ({
        kind: 'points',
        name: short(each.name),
        xName: short(each.xName),
        yName: short(each.yName),
        x: stored(each.x),
        y: stored(each.y),
      })),
    );
    return [
      `${plural(curves.length, 'curve')} read from ${name}, against ${[...new Set(curves.map(({ xName }) => xName || 'its first column'))].join(' and ')}.`,
      ...notes,
    ];
  });
}

function summaryCommands(session: Session, items: Items | null, of: string): Command[] {
  return namesOf(SUMMARIES).map(([summary, name]) => ({
    group: `Graph ${of}`,
    name: `${name} over ${of}`,
    run: () =>
      chooseComponent(session, ['element', 'node', 'part'], (key, level) =>
        addCurves(session, [history(session, key, level, items, summary, of)]),
      ),
  }));
}

/** Everything that a curve can be made of now. */
export function curveCommands(session: Session): Command[] {
  const { selection, measures } = session.view;
  const { items } = selection;
  const only = onlyItem(items);
  const whole = (key: string): CurveSource => history(session, key, 'global', null, null, 'The whole model');
  const energies = ['ke', 'ie', 'te'].filter((key) => session.components.bind(key, 'global'));
  const each = (): void =>
    chooseComponent(
      session,
      items.part ? ['part', 'element', 'node'] : items.node ? ['node', 'element'] : ['element', 'node'],
      (key, level) => graphEach(session, items, [key], level),
    );
  const of = only ? titleOf(session, only) : 'the selection';
  const all: (Command | Command[] | false)[] = [
    !isEmpty(items) && [
      { group: `Graph ${of}`, name: 'Each selected item against time', run: each },
      ...summaryCommands(session, items, of),
    ],
    !isEmpty(items) &&
      !only &&
      !items.part && {
        group: `Graph ${of}`,
        name: 'Along the selected items',
        words: 'path composite',
        run: async () => graphPath(session, await session.enquire('pathThrough', items)),
      },
    measures.list.flatMap((measure, place) => {
      const name = measureName(measure, place);
      return MEASURE_KINDS[measure.kind].ofNodes
        ? {
            group: 'Graph a measurement',
            name: `${name} against time`,
            run: () => graphMeasure(session, { ...measure, name }, 'value'),
          }
        : [];
    }),
    currentPlane(session)?.on === true && {
      group: 'Graph the cut',
      name: 'Section forces against time',
      run: () => graphSection(session),
    },
    energies.length > 0 && [
      {
        group: 'Graph the model',
        name: 'The energies against time',
        run: () => addCurves(session, energies.map(whole)),
      },
      {
        group: 'Graph the model',
        name: 'A total of the whole model',
        words: 'global',
        run: () => chooseComponent(session, ['global'], (key) => addCurves(session, [whole(key)])),
      },
    ],
    summaryCommands(session, null, 'the model'),
    (['node', 'element'] as const).map((kind) => ({
      group: 'Graph along a path',
      name: `Pick a path of ${kind}s`,
      words: 'composite',
      run: () => pickPath(session, kind),
    })),
    listedGroups(session).length > 0 && {
      group: 'Graph a group',
      name: 'Over a group',
      run: () =>
        session.choose(
          'Which group?',
          listedGroups(session).flatMap(({ title, items: own }) => summaryCommands(session, own, title)),
        ),
    },
    {
      group: 'Graph a file',
      name: 'Import curves',
      detail: '.csv, .cur',
      words: 'test data read',
      run: () => importCurves(session),
    },
  ];
  return all.flatMap((commands) => commands || []);
}
