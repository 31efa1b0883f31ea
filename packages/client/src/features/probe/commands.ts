import type { Item } from '../../engine/protocol.ts';
import { matchesAll } from '../../ui/search.ts';
import type { Command } from '../../viewer/feature.ts';
import type { Session } from '../../viewer/session.ts';
import { itemsNamed, select } from '../selection/commands.ts';
import { itemName } from './marker.ts';

export function goToItem(session: Session, item: Item): Promise<void> {
  session.found.set({ item, picture: session.picture.get() });
  return session.change({ camera: { target: item.position } });
}

export async function searchLabels(session: Session, text: string): Promise<Command[]> {
  const [, kind = '', label] = /^([a-z ]+\s)?(\d+)$/i.exec(text) ?? [];
  const items = (label && (await session.ask((engine) => engine.find(Number(label))))) || [];
  return [
    ...items.map((item) => ({ group: 'Labels', name: `Go to ${itemName(item)}`, run: () => goToItem(session, item) })),
    ...items.map((item) => ({
      group: 'Labels',
      name: `Select ${itemName(item)}`,
      run: () => select(session, itemsNamed([item.entity, item.label])),
    })),
  ].filter(({ name }) => matchesAll(kind, name));
}
