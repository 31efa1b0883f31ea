/** Naming nodes, by their labels or by clicking on them. */

import { html, nothing } from 'lit';
import { MousePointerClick } from 'lucide';
import type { Item } from '../../engine/protocol.ts';
import { button, iconButton } from '../../ui/controls.ts';
import { textField } from '../../ui/fields.ts';
import type { Prompt, Session } from '../../viewer/session.ts';
import { type Pixel, unproject } from '../camera/camera.ts';
import { axesThrough } from '../deform/staging.ts';
import { marker } from './marker.ts';

const AXES_ROLES = ['the origin', 'a node along X', 'a node in the X-Y plane'];

function endPrompt(session: Session, { done, picked }: Prompt): unknown {
  session.picking.set(undefined);
  return done(
    picked.map(({ label }) => label),
    picked,
  );
}

/** A point lies in the plane of the screen. */
export async function answerPrompt(session: Session, pixel: Pixel): Promise<unknown> {
  const hit = await session.ask((engine) => engine.pick(pixel));
  const prompt = session.picking.get();
  if (!prompt) return undefined;
  const position = unproject(session.view.camera, session.screen.get(), pixel);
  const point: Item = {
    entity: 'node',
    label: prompt.picked.length,
    position,
    deformed: position,
    basic: position,
    isUncut: true,
  };
  const item = prompt.of === 'point' ? point : hit?.[prompt.of ?? 'node'];
  if (!item || prompt.picked.some(({ entity, label }) => entity === item.entity && label === item.label))
    return undefined;
  const next = { ...prompt, picked: [...prompt.picked, item] };
  return next.picked.length < next.count ? session.picking.set(next) : endPrompt(session, next);
}

export function pickingOverlay(session: Session): unknown {
  const prompt = session.picking.get();
  if (!prompt) return nothing;
  const { count, least = count, roles, picked } = prompt;
  return html`${picked.map((item, index) => marker(session, item, `${prompt.of === 'point' ? 'P' : prompt.of === 'element' ? 'E' : 'N'}${index + 1}`))}
    <div class="message prompt" role="status"><span>Click ${roles[picked.length] ?? roles.at(-1)}</span>
      ${picked.length >= least ? button('Done', () => endPrompt(session, prompt)) : nothing}${button('Cancel', () => session.picking.set(undefined))}</div>`;
}

/** Undefined, and the user is told, if the run lacks any of them. */
export async function checkNodes(session: Session, labels: readonly number[]): Promise<Item[] | undefined> {
  const found = await session.ask((engine) => Promise.all(labels.map((each) => engine.find(each))));
  const nodes = (found ?? []).flat().filter(({ entity }) => entity === 'node');
  const missing = labels.filter((label) => !nodes.some((node) => node.label === label));
  return missing.length > 0
    ? void session.tell(`This run has no node ${missing.join(' or ')}. Nothing was changed.`)
    : nodes;
}

/** A field for labels, and a button to pick each of the `counts` of nodes. An empty field gives none. */
export function nodeControls(
  session: Session,
  label: string,
  nodes: readonly number[],
  counts: readonly number[],
  choose: (nodes: number[]) => unknown,
): unknown[] {
  const check = async (typed: number[]): Promise<void> => {
    const found = await checkNodes(session, typed);
    if (!found) return;
    if (typed.length === 3 && !axesThrough(found.map(({ basic }) => basic)))
      session.tell('Those three nodes are in a line, so they have no axes. Nothing was changed.');
    else await choose(typed);
  };
  const accept = (text: string): string | undefined => {
    const items = text.split(/[\s,;]+/).filter(Boolean);
    const typed = items.filter((item) => /^\d{1,15}$/.test(item)).map(Number);
    const isValid = new Set(typed).size === items.length && [0, ...counts].includes(typed.length);
    return isValid
      ? void check(typed)
      : `Type the label${Math.max(...counts) > 1 ? 's' : ''} of ${counts.map((count) => (count === 1 ? 'one node' : 'three different nodes')).join(' or of ')}.`;
  };
  const pickers = counts.map((count) => {
    const start = (): void =>
      session.picking.set({ count, roles: count === 1 ? ['a node'] : AXES_ROLES, picked: [], done: check });
    const name = `Pick ${count === 1 ? 'a node' : 'three nodes'}: ${label.toLowerCase()}`;
    return counts.length === 1
      ? iconButton(name, MousePointerClick, start)
      : html`<button type="button" title=${name} @click=${start}>Pick ${count}</button>`;
  });
  return [textField(label, nodes.join(' '), accept, 'Labels'), pickers];
}
