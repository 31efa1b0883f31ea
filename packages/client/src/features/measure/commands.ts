import type { Item } from '../../engine/protocol.ts';
import { namesOf } from '../../ui/controls.ts';
import type { Command } from '../../viewer/feature.ts';
import { reveal } from '../../viewer/panels.ts';
import type { Session } from '../../viewer/session.ts';
import { rounded } from '../camera/vectors.ts';
import { MAX_MEASURES, MEASURE_KINDS, type Measure } from './view.ts';

const ROLES: Readonly<Record<Measure['kind'], readonly string[]>> = {
  distance: ['the first node', 'the second node'],
  angle: ['the node at the corner', 'a node on one arm', 'a node on the other arm'],
  position: ['a node'],
  span: ['the first point', 'the second point'],
  corner: ['the corner', 'a point on one arm', 'a point on the other arm'],
};

export async function addMeasure(session: Session, own: Pick<Measure, 'kind' | 'nodes' | 'points'>): Promise<void> {
  const { list } = session.view.measures;
  if (list.length >= MAX_MEASURES) return session.tell(`A view holds at most ${MAX_MEASURES} measurements.`);
  const free = 1 + Math.max(0, ...list.map(({ name }) => Number(/^M(\d+)$/.exec(name)?.[1] ?? 0)));
  await session.change({
    measures: { on: true, list: [...list, { ...own, name: `M${free}`, axes: [], follows: true }] },
  });
  reveal('Measure');
}

export function startMeasure(session: Session, kind: Measure['kind']): void {
  const { count, ofNodes } = MEASURE_KINDS[kind];
  const done = (nodes: number[], picked: readonly Item[]): Promise<void> =>
    addMeasure(session, {
      kind,
      nodes: ofNodes ? nodes : [],
      points: ofNodes ? [] : picked.map(({ position }) => rounded(position)),
    });
  session.picking.set({ count, roles: ROLES[kind], of: ofNodes ? 'node' : 'point', picked: [], done });
}

export function changeMeasure(session: Session, place: number, change: Partial<Measure> | undefined): Promise<void> {
  const { list } = session.view.measures;
  return session.change({
    measures: { list: change ? list.with(place, { ...list[place], ...change }) : list.toSpliced(place, 1) },
  });
}

export function measureCommands(session: Session): Command[] {
  const group = 'Measure';
  const clear = { group, name: 'Clear the measurements', run: () => session.change({ measures: { list: [] } }) };
  return [
    ...namesOf(MEASURE_KINDS).map(([kind, name]) => ({
      group,
      name: `Measure: ${name}`,
      keys: kind === 'distance' ? ['m'] : undefined,
      run: () => startMeasure(session, kind),
    })),
    ...(session.view.measures.list.length > 0 ? [clear] : []),
  ];
}
