import type { Command } from '../../viewer/feature.ts';
import { reveal } from '../../viewer/panels.ts';
import type { Session } from '../../viewer/session.ts';
import { MOST_NOTES } from './view.ts';

export const fieldNameOf = (node: number): string => `Note on node ${node}`;

/** A node has one note, so pinning another there goes on with that. */
async function pinTo(session: Session, node: number): Promise<void> {
  const { list } = session.view.notes;
  const isNew = !list.some((note) => note.node === node);
  if (isNew && list.length >= MOST_NOTES) return session.tell(`A view holds at most ${MOST_NOTES} notes.`);
  const drawn = session.change({ notes: { on: true, list: isNew ? [...list, { node, text: '' }] : list } });
  // The panel has its field by the next task. Waiting for the picture would send the first keys to the shortcuts.
  await new Promise((resolve) => setTimeout(resolve));
  reveal('Notes');
  document.querySelector<HTMLElement>(`[aria-label="${fieldNameOf(node)}"]`)?.focus();
  await drawn;
}

export function startNote(session: Session): void {
  session.picking.set({
    count: 1,
    roles: ['the place that the note is about'],
    picked: [],
    done: ([node]) => pinTo(session, node),
  });
}

export function noteCommands(session: Session): Command[] {
  const [group, { list, on }] = ['Notes', session.view.notes];
  const pin = { group, name: 'Pin a note to the model', words: 'comment annotate', run: () => startNote(session) };
  const flip = { group, name: `${on ? 'Hide' : 'Show'} the notes`, run: () => session.change({ notes: { on: !on } }) };
  return list.length > 0 ? [pin, flip] : [pin];
}
