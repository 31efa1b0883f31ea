import { type Group, type Items, isEmpty, writeGroups } from '@crumple/analysis';
import { plural } from '@crumple/dbformat';
import { download } from '../../ui/files.ts';
import { matchesAll } from '../../ui/search.ts';
import type { Command } from '../../viewer/feature.ts';
import { reveal } from '../../viewer/panels.ts';
import type { Session } from '../../viewer/session.ts';
import { blank } from '../blanking/commands.ts';
import { importFile } from '../saved/files.ts';
import { save, savedItems, savedView } from '../saved/library.ts';
import { select } from '../selection/commands.ts';
import { MAX_GROUPS } from './view.ts';

export interface ListedGroup extends Group {
  readonly isInView: boolean;
  /** Whether the server keeps one of this name, and whether that is the same. */
  readonly isSaved: boolean;
  readonly isSavedAlike: boolean;
}

const SEARCH_RESULTS = 20;

const nextLabel = (groups: readonly Group[]): number =>
  1 + groups.reduce((most, { label }) => Math.max(most, label), 0);

/** Those of the view, and then the saved ones that it lacks, with labels that are free. */
export function listedGroups(session: Session): ListedGroup[] {
  const { list } = session.view.groups;
  const saved = new Map(
    savedItems(session, 'groups').flatMap(
      ({ name, value }) =>
        savedView(value)
          ?.groups?.list?.slice(0, 1)
          .map(({ items }) => [name, items] as const) ?? [],
    ),
  );
  const [titles, free] = [new Set(list.map(({ title }) => title)), nextLabel(list)];
  return [
    ...list.map((group) => ({
      ...group,
      isInView: true,
      isSaved: saved.has(group.title),
      isSavedAlike: JSON.stringify(saved.get(group.title)) === JSON.stringify(group.items),
    })),
    ...[...saved]
      .filter(([title]) => !titles.has(title))
      .map(([title, items], at) => ({
        label: free + at,
        title,
        items,
        isInView: false,
        isSaved: true,
        isSavedAlike: true,
      })),
  ];
}

export const keepGroup = (session: Session, { label, title, items }: Group): Promise<void> =>
  save(session, 'groups', title, { groups: { list: [{ label, title, items }] } });

export async function createGroup(session: Session, title: string, items: Items): Promise<void> {
  const { list } = session.view.groups;
  const others = list.filter((group) => group.title !== title);
  if (others.length >= MAX_GROUPS)
    return session.tell(`A view holds at most ${MAX_GROUPS.toLocaleString('en')} groups.`);
  const group = { label: list.find((each) => each.title === title)?.label ?? nextLabel(list), title, items };
  await Promise.all([session.change({ groups: { list: [...others, group] } }), keepGroup(session, group)]);
}

/** A group takes the place of one that has its label, as in D3PLOT. */
export function importGroups(session: Session): Promise<void> {
  return importFile(session, async (name, bytes) => {
    const { groups, looks, blanked, notes } = await session.demand('groupsInFile', name, bytes);
    const labels = new Set(groups.map(({ label }) => label));
    const kept = session.view.groups.list.filter(({ label }) => !labels.has(label));
    if (kept.length + groups.length > MAX_GROUPS)
      throw new Error(`${name} would bring the groups to over ${MAX_GROUPS.toLocaleString('en')}.`);
    const replaced = session.view.groups.list.length - kept.length;
    await session.change({ groups: { list: [...kept, ...groups] }, looks, parts: blanked });
    reveal('Groups');
    return [
      `${plural(groups.length, 'group')} read from ${name}${replaced > 0 ? `, in place of ${replaced} with the same label` : ''}.`,
      ...notes,
    ];
  });
}

export const exportGroups = (session: Session): void => download('groups.asc', writeGroups(listedGroups(session)));

export function groupCommands(session: Session): Command[] {
  const group = 'Groups';
  const name = (): void => {
    reveal('Groups');
    document.querySelector<HTMLElement>('[aria-label="Name of the group"]')?.focus();
  };
  return [
    ...(isEmpty(session.view.selection.items) ? [] : [{ group, name: 'Make the selection a group', run: name }]),
    { group, name: 'Read a groups file', detail: '.asc', words: 'import', run: () => importGroups(session) },
    ...(listedGroups(session).length > 0
      ? [{ group, name: 'Write a groups file', detail: '.asc', words: 'export', run: () => exportGroups(session) }]
      : []),
  ];
}

export function searchGroups(session: Session, text: string): Command[] {
  return listedGroups(session)
    .flatMap(({ title, items }) => [
      { group: 'Groups', name: `Select ${title}`, run: () => select(session, items) },
      { group: 'Groups', name: `Isolate ${title}`, run: () => blank(session, 'only', items) },
    ])
    .filter(({ name }) => matchesAll(text, `${name} group`))
    .slice(0, SEARCH_RESULTS);
}
