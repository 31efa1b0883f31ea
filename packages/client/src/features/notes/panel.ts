import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { LocateFixed, MessageSquarePlus, Trash2 } from 'lucide';
import type { Item } from '../../engine/protocol.ts';
import { button, buttons, hint, iconButton, inputOf, section, toggle } from '../../ui/controls.ts';
import { region } from '../../ui/region.ts';
import type { Session } from '../../viewer/session.ts';
import { project } from '../camera/camera.ts';
import { marker } from '../probe/marker.ts';
import { zoomTo } from '../selection/commands.ts';
import { fieldNameOf, startNote } from './commands.ts';
import { MAX_NOTE_LENGTH, type Note } from './view.ts';

/** What a note takes, and on the right the legend too. */
const ROOM_PIXELS = { right: 370, above: 130 };

function placeOf(session: Session, node: number): string {
  const picture = session.picture.get();
  const isAwaited = picture?.view.notes.on && picture.view.notes.list.some((note) => note.node === node);
  const isPlaced = picture?.labels.some(({ entity, label }) => entity === 'node' && label === node);
  return `Node ${node}${isAwaited && !isPlaced ? ', which is not in the picture' : ''}`;
}

function noteRow(session: Session, note: Note, at: number): TemplateResult {
  const [{ node, text }, { list }] = [note, session.view.notes];
  const write = (event: Event): Promise<void> =>
    session.change({ notes: { list: list.with(at, { node, text: inputOf(event).value }) } });
  return html`<div class="note-row">
    <div class="fields">
      <span class="muted spacer">${region(() => placeOf(session, node))}</span>
      ${iconButton(`Go to the note on node ${node}`, LocateFixed, () => zoomTo(session, { node: `${node}` }))}
      ${iconButton(`Delete the note on node ${node}`, Trash2, () => session.change({ notes: { list: list.toSpliced(at, 1) } }))}
    </div>
    <textarea aria-label=${fieldNameOf(node)} placeholder="Write the note" maxlength=${MAX_NOTE_LENGTH} .value=${live(text)} @input=${write}></textarea>
  </div>`;
}

export function notesPanel(session: Session): TemplateResult {
  const { list, on } = session.view.notes;
  return section(
    'Notes',
    [
      list.map((note, at) => noteRow(session, note, at)),
      buttons(button('Pin a note', () => startNote(session), MessageSquarePlus)),
      list.length > 0
        ? toggle('Show the notes', on, session.setter('notes')('on'))
        : hint('A note moves with the model, and is part of links and saved views.'),
    ],
    list.length > 0,
  );
}

/** A note opens toward the middle of the viewport, away from the legend and the edges. */
function sidesOf(session: Session, { position }: Item): string {
  const screen = session.screen.get();
  const [x, y] = project(session.drawnCamera.get() ?? session.view.camera, screen, position);
  return `${x > screen.width - ROOM_PIXELS.right && x > screen.width / 2 ? 'leftward' : ''} ${y < ROOM_PIXELS.above ? 'downward' : ''}`;
}

export function notesOverlay(session: Session): unknown {
  const [{ labels = [] } = {}, { list, on }] = [session.picture.get(), session.view.notes];
  return (on ? list : []).map(({ node, text }) => {
    const place = labels.find(({ entity, label }) => entity === 'node' && label === node);
    return place ? marker(session, place, text.trim() || 'Empty note', `note ${sidesOf(session, place)}`) : nothing;
  });
}
