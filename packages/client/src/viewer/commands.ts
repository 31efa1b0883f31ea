/** The commands of the viewer itself, and the search over everyone's. */

import { switchTheme } from '../app/theme.ts';
import { FEATURES } from '../features/index.ts';
import { matching } from '../ui/search.ts';
import { differs, GROUPS, type View } from '../view/schema.ts';
import type { Command } from './feature.ts';
import { panelCommands } from './panels.ts';
import type { Session } from './session.ts';

/** For a view that was made for another run. It is done before anything is drawn, since the panels rely on a view that fits. */
export function correctView(session: Session, isQuiet = false): void {
  for (const feature of FEATURES) {
    for (const { change, message, isPassing } of feature.correct?.(session) ?? []) {
      session.set(change);
      if (message && !isQuiet) session[isPassing ? 'tellOfFiles' : 'tell'](message);
    }
  }
}

/** A job that has just started has no states, and so no components. The link keeps what it asked for until they come. */
export function correctOpeningView(session: Session): void {
  const [asked, hasStates] = [{ ...session.view }, session.manifest.times.length > 0];
  correctView(session, !hasStates);
  if (hasStates) return;
  session.address.defer(asked);
  if (differs(session.view, { ...asked, time: { ...asked.time, state: 0 } }))
    session.tellOfFiles(
      'This run has no states, so part of this view is put aside. It comes back if a running job writes them.',
    );
}

/** Goes to another view of this run, such as a saved one. Groups that are the same stay as they are, with their panels. */
export function adoptView(session: Session, view: View, isQuiet = false): void {
  session.playing.set(0);
  session.set(
    Object.fromEntries(
      GROUPS.flatMap((group) => (differs(session.view, { [group]: view[group] }) ? [[group, view[group]]] : [])),
    ),
  );
  correctView(session, isQuiet);
}

export async function copyLink(session: Session): Promise<void> {
  const link = session.address.write();
  if (!link) return;
  await navigator.clipboard.writeText(link).then(
    () => session.tell('Link copied. It opens this exact view, but only for those who can already see this run.', true),
    () =>
      session.tell('The browser would not copy the link. Copy it from the address bar, which always holds this view.'),
  );
}

export function showShortcuts(session: Session): void {
  session.choose(
    'Keyboard shortcuts',
    allCommands(session).filter(({ keys }) => keys),
  );
}

export function showPalette(session: Session): void {
  const search = async (text: string): Promise<Command[]> => {
    const found = text ? await Promise.all(FEATURES.map((feature) => feature.search?.(session, text) ?? [])) : [];
    // What is named comes before what only mentions the words, so that a component's key finds the component.
    const commands = matching(allCommands(session), text);
    const named = matching(
      commands.map((command) => ({ ...command, words: '' })),
      text,
    );
    const rest = commands.filter(({ run }) => !named.some((command) => command.run === run));
    return matching([...named, ...found.flat().map((command) => ({ ...command, words: text })), ...rest], text);
  };
  session.menu.set({ prompt: 'Find a command, a component, a part or a label', search });
}

export function allCommands(session: Session): Command[] {
  const group = 'Application';
  return [
    ...FEATURES.flatMap((feature) => feature.commands?.(session) ?? []),
    ...panelCommands(session),
    { group, name: 'Undo', keys: ['Ctrl+z'], run: () => session.travel('back') },
    { group, name: 'Redo', keys: ['Ctrl+Shift+z', 'Ctrl+y'], run: () => session.travel('forward') },
    { group, name: 'Find anything', keys: ['Ctrl+k'], run: () => showPalette(session) },
    { group, name: 'Copy a link to this view', run: () => copyLink(session) },
    { group, name: 'Switch between light and dark', run: switchTheme },
    { group, name: 'List all runs', run: () => location.assign('#runs') },
    { group, name: 'Show the keyboard shortcuts', keys: ['?', '/'], run: () => showShortcuts(session) },
  ];
}
