/** The one selection, which every tool takes its items from. */
import { type ItemKind, type Items, isEmpty, kindsIn, subtract, unite } from '@crumple/analysis';
import { Answer, type Answered, perSession } from '../../viewer/answers.ts';
import type { Session } from '../../viewer/session.ts';
import { fitted } from '../camera/camera.ts';
import { CARRIER_NAMES } from '../data/notes.ts';
import { goToItem } from '../probe/commands.ts';
import type { Level } from './area.ts';
import type { Description, Named } from './enquiries.ts';

export type How = 'replace' | 'add' | 'remove' | 'toggle';

export const LEVELS: Readonly<Record<Level, string>> = { part: 'Part', element: 'Element', node: 'Node' };

export const itemsNamed = ([kind, label]: Named): Items => ({ [kind]: String(label) });
export const nameOf = ([kind, label]: Named): string => `${CARRIER_NAMES[kind]} ${label}`;
export const holds = (items: Items, some: Items): boolean => isEmpty(subtract(some, items));

/** With Shift or Ctrl it is `together`, and with Alt it takes away. */
export function howToSelect(
  { shiftKey, ctrlKey, metaKey, altKey }: Pick<MouseEvent, 'shiftKey' | 'ctrlKey' | 'metaKey' | 'altKey'>,
  together: How,
): How {
  return altKey ? 'remove' : shiftKey || ctrlKey || metaKey ? together : 'replace';
}

export function select(session: Session, items: Items, how: How = 'replace'): Promise<void> {
  const now = session.view.selection.items;
  const removes = how === 'remove' || (how === 'toggle' && holds(now, items));
  return session.change({
    selection: { items: removes ? subtract(now, items) : unite(how === 'replace' ? {} : now, items) },
  });
}

/** Says so if there are none. */
export async function selectFound(session: Session, items: Items | undefined, how: How, none: string): Promise<void> {
  if (items) await (isEmpty(items) ? session.tell(none, true) : select(session, items, how));
}

const descriptions = perSession((session) => new Answer(session, 'describeItems'));

export function describeSelection(session: Session): Answered<Description> {
  const { items } = session.view.selection;
  return isEmpty(items) ? { isPending: false } : descriptions(session).get(null, items);
}

export function countsOf({ counts }: Description): string {
  const nouns = Object.entries(counts).map(([kind, count]) => {
    const noun = CARRIER_NAMES[kind as ItemKind].replace(/^.(?=[a-z])/, (letter) => letter.toLowerCase());
    return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
  });
  return nouns.join(', ') || 'Nothing that this run has';
}

/** The one item, if there is just one. */
export function onlyItem(items: Items): Named | undefined {
  const [kind, other] = kindsIn(items);
  return kind && !other && /^-?\d+$/.test(items[kind] ?? '') ? [kind, Number(items[kind])] : undefined;
}

/** Centres the view on an item, and marks it. */
export async function locateItem(session: Session, named: Named): Promise<void> {
  const item = await session.enquire('placeOf', named);
  if (item) await goToItem(session, item);
}

/** A single element or node is shown among its neighbours. */
export async function zoomTo(session: Session, items: Items): Promise<void> {
  const only = onlyItem(items);
  if (only && only[0] !== 'part') return locateItem(session, only);
  const extent = await session.enquire('extentOfItems', items);
  await (extent
    ? session.change({ camera: fitted(session.view.camera, session.screen.get(), extent) })
    : session.tell('None of that is drawn.', true));
}
