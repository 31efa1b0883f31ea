import { type Items, isEmpty, type Look, type Property, type Rule, subtract, withRule } from '@crumple/analysis';
import { download } from '../../ui/files.ts';
import { DEFAULT_VIEW } from '../../view/schema.ts';
import type { Command } from '../../viewer/feature.ts';
import type { Session } from '../../viewer/session.ts';
import { importFile } from '../saved/files.ts';

/** A node stands for the elements that are on it. */
export async function setLook<Name extends Property>(
  session: Session,
  property: Name,
  value: Look[Name],
  items: Items,
): Promise<void> {
  const drawn = items.node ? await session.enquire('converted', items, 'element') : items;
  const rules: readonly Rule<unknown>[] = session.view.looks[property];
  if (drawn) await session.change({ looks: { [property]: withRule(rules, value, drawn) } });
}

/** What was last set for just such items. Undefined if they differ. */
export function lookOf<Name extends Property>(session: Session, property: Name, items: Items): Look[Name] | undefined {
  const rules: readonly Rule<unknown>[] = session.view.looks[property];
  const last = rules.findLast(
    (rule) => JSON.stringify(subtract(items, rule.items)) !== JSON.stringify(subtract(items, {})),
  );
  return (last ? (isEmpty(subtract(items, last.items)) ? last.value : undefined) : null) as Look[Name] | undefined;
}

export const resetLooks = (session: Session): Promise<void> => session.change({ looks: DEFAULT_VIEW.looks });

export function importProperties(session: Session): Promise<void> {
  return importFile(session, async (name, bytes) => {
    const first = await session.demand('propertiesInFile', name, bytes, 0);
    const apply = ({ blanking, looks }: typeof first): Promise<void> => session.change({ parts: blanking, looks });
    if (first.ids.length === 1) {
      await apply(first);
      return [`${name} was applied.`, ...first.notes];
    }
    const choices = first.ids.map((id, place) => ({
      group: name,
      name: id === 0 ? 'The current property' : `Saved property ${id}`,
      run: () => session.enquire('propertiesInFile', name, bytes, place).then((chosen) => chosen && apply(chosen)),
    }));
    session.choose('Which of the saved properties?', choices);
    return first.notes;
  });
}

export async function exportProperties(session: Session): Promise<void> {
  const text = await session.enquire('propertiesFile');
  if (text) download('properties.prp', text);
}

export function lookCommands(session: Session): Command[] {
  const group = 'Properties';
  return [
    { group, name: 'Reset colours, transparency and modes', run: () => resetLooks(session) },
    { group, name: 'Read a properties file', detail: '.prp', words: 'import', run: () => importProperties(session) },
    { group, name: 'Write a properties file', detail: '.prp', words: 'export', run: () => exportProperties(session) },
  ];
}
