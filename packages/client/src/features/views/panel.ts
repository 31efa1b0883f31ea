import type { SavedItem } from '@crumple/analysis';
import { html, nothing, type TemplateResult } from 'lit';
import { Trash2 } from 'lucide';
import { hint, iconButton, section } from '../../ui/controls.ts';
import type { Session } from '../../viewer/session.ts';
import { remove, savedItems } from '../saved/library.ts';
import { nameForm } from '../saved/panel.ts';
import { openView, saveView, thumbnailOf } from './commands.ts';

function card(session: Session, item: SavedItem): TemplateResult {
  const { name } = item;
  return html`<li>
    <button type="button" class="card" title=${name} @click=${() => openView(session, item)}><img alt="" src=${thumbnailOf(item) ?? nothing} /><span>${name}</span></button>
    ${iconButton(`Delete ${name}`, Trash2, () => remove(session, 'views', name))}
  </li>`;
}

export function viewsPanel(session: Session): unknown {
  if (!session.standing.isOwner) return nothing;
  const all = savedItems(session, 'views');
  const usable = all.filter(({ error }) => !error);
  return section(
    'Saved views',
    [
      usable.length > 0
        ? html`<ul class="saved-views">${usable.map((item) => card(session, item))}</ul>`
        : hint('A saved view has everything that a link has, and is kept for this run.'),
      all.map(({ name, error }) => (error ? html`<p class="hint warning">${name}: ${error}</p>` : nothing)),
      nameForm('view', (name) => session.whileBusy(saveView(session, name))),
    ],
    usable.length > 0,
  );
}
