import { isEmpty } from '@crumple/analysis';
import { html, nothing, type TemplateResult } from 'lit';
import { Download, Save, Trash2, Upload } from 'lucide';
import { button, buttons, hint, iconButton, section } from '../../ui/controls.ts';
import type { Session } from '../../viewer/session.ts';
import { remove, savedItems, savedView } from '../saved/library.ts';
import { nameForm } from '../saved/panel.ts';
import { howToSelect, select } from '../selection/commands.ts';
import { menuButton } from '../selection/menu.ts';
import { createGroup, exportGroups, importGroups, keepGroup, type ListedGroup, listedGroups } from './commands.ts';

const LISTED = 100;

function groupRow(session: Session, group: ListedGroup): TemplateResult {
  const { label, title, items, isInView, isSaved, isSavedAlike } = group;
  const drop = async (): Promise<void> => {
    if (isSaved && isSavedAlike && !(await remove(session, 'groups', title))) return;
    if (isInView)
      await session.change({ groups: { list: session.view.groups.list.filter((each) => each.label !== label) } });
  };
  return html`<div class="fields saved">
    <button type="button" class="picker" title="Select this group. With Shift, add it" @click=${(event: MouseEvent) => select(session, items, howToSelect(event, 'add'))}>
      <span>${title}</span>${isEmpty(items) ? html`<span class="muted">empty</span>` : nothing}
    </button>
    ${isSavedAlike || !session.standing.isOwner ? nothing : iconButton(`Save ${title} for other runs`, Save, () => keepGroup(session, group))}
    ${menuButton(session, title, () => [{ name: title, items }])} ${iconButton(`Delete ${title}`, Trash2, drop)}
  </div>`;
}

export function groupsPanel(session: Session): TemplateResult {
  const [groups, { items }] = [listedGroups(session), session.view.selection];
  const unusable = savedItems(session, 'groups').filter(({ value }) => !savedView(value));
  return section(
    'Groups',
    [
      groups.slice(0, LISTED).map((group) => groupRow(session, group)),
      groups.length > LISTED ? hint(`Find the other ${groups.length - LISTED} with Ctrl K.`) : nothing,
      unusable.map(
        ({ name, error }) =>
          html`<p class="hint warning">${name}: ${error ?? 'It is damaged, or was saved by a newer Crumple.'}</p>`,
      ),
      isEmpty(items)
        ? hint('Select something to make a group of it.')
        : nameForm('group', (name) => createGroup(session, name, items)),
      buttons(
        button('Read .asc', () => importGroups(session), Upload),
        groups.length > 0 ? button('Write .asc', () => exportGroups(session), Download) : nothing,
      ),
    ],
    false,
  );
}
