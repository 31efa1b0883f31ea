/** The context menu, and the same operations as rows of the inspector. */
import type { Items } from '@crumple/analysis';
import { signal } from '@lit-labs/signals';
import { html, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { ref } from 'lit/directives/ref.js';
import { Ellipsis } from 'lucide';
import { button, iconButton, segments } from '../../ui/controls.ts';
import { perSession } from '../../viewer/answers.ts';
import type { Session } from '../../viewer/session.ts';
import { reverse, unblankAll } from '../blanking/commands.ts';
import { fit } from '../camera/commands.ts';
import { lookRows } from '../looks/panel.ts';
import { OPERATIONS, type Operation } from './operations.ts';

/** Something that a menu can be about. */
export interface Target {
  readonly name: string;
  /** For choosing among several. */
  readonly level?: string;
  readonly items: Items;
  /** The node that stands for it, if it was clicked. */
  readonly node?: Items;
}

interface Menu {
  readonly targets: readonly Target[];
  readonly at: readonly [x: number, y: number];
}

const MARGIN = 8;

const stateOf = perSession(() => ({ menu: signal<Menu | undefined>(undefined), chosen: signal(0) }));

/** At a place in the window. With no target, it has what applies to the whole model. */
export function openMenu(session: Session, targets: readonly Target[], at: Menu['at'], chosen = 0): void {
  stateOf(session).menu.set({ targets, at });
  stateOf(session).chosen.set(chosen);
}

/** For a right-click on a control, or a press of its button. The keyboard has no place of its own. */
export function openMenuFrom(session: Session, event: MouseEvent, targets: readonly Target[]): void {
  event.preventDefault();
  event.stopPropagation();
  const { left, bottom } = (event.target as Element).getBoundingClientRect();
  openMenu(session, targets, event.clientX > 0 ? [event.clientX, event.clientY] : [left, bottom]);
}

export const menuButton = (session: Session, name: string, targets: () => readonly Target[]): TemplateResult =>
  iconButton(`More for ${name}`, Ellipsis, (event) => openMenuFrom(session, event, targets()));

export function operationRows(
  session: Session,
  { items, node }: Target,
  done?: () => void,
  except?: Operation,
): unknown[] {
  const press = ({ run, ofNodes }: Operation): unknown => {
    done?.();
    return run(session, (ofNodes && node) || items);
  };
  const all = Object.values<Operation>(OPERATIONS).filter((operation) => operation !== except);
  return [
    html`<div class="operations">${all.map((operation) => button(operation.name, () => press(operation), operation.icon))}</div>`,
    lookRows(session, items),
  ];
}

/** Inside the window, once its size is known. */
function place(dialog: Element | undefined, [x, y]: Menu['at']): void {
  queueMicrotask(() => {
    if (!(dialog instanceof HTMLDialogElement) || !dialog.isConnected || dialog.open) return;
    dialog.showModal();
    dialog.style.left = `${Math.max(MARGIN, Math.min(x, innerWidth - dialog.offsetWidth - MARGIN))}px`;
    dialog.style.top = `${Math.max(MARGIN, Math.min(y, innerHeight - dialog.offsetHeight - MARGIN))}px`;
  });
}

export function contextMenu(session: Session): unknown {
  const state = stateOf(session);
  const [menu, chosen] = [state.menu.get(), state.chosen.get()];
  if (!menu) return nothing;
  const target = menu.targets.at(chosen);
  // Closing it, and not just removing it, gives the focus back.
  const close = (): void => document.querySelector<HTMLDialogElement>('.context-menu')?.close();
  const closeIfOutside = (event: MouseEvent): void => {
    if (event.type === 'contextmenu') event.preventDefault();
    else if (event.target === event.currentTarget) close();
  };
  const general = Object.entries({
    'Unblank all': unblankAll,
    'Reverse the blanking': reverse,
    'Fit the model': fit,
  }).map(([name, run]) =>
    button(name, () => {
      close();
      return run(session);
    }),
  );
  const levels = menu.targets.map(({ level, name }, at) => [at, level ?? name] as const);
  const body = target
    ? [
        levels.length > 1 ? segments('What to act on', chosen, levels, (at) => state.chosen.set(at)) : nothing,
        html`<h2>${target.name}</h2>`,
        operationRows(session, target, close),
      ]
    : general;
  return keyed(
    menu,
    html`<dialog class="context-menu ${target ? '' : 'general'}" aria-label=${target?.name ?? 'The model'} ${ref((dialog) => place(dialog, menu.at))}
      @close=${() => state.menu.get() === menu && state.menu.set(undefined)} @pointerdown=${closeIfOutside} @contextmenu=${closeIfOutside}><div class="rows">${body}</div></dialog>`,
  );
}
