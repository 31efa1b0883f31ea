/** What the pointer does in the viewport. None of it changes the picture, so it is not in the view. */
import { type Items, type Look, PROPERTIES, type Property } from '@crumple/analysis';
import { signal } from '@lit-labs/signals';
import type { Hit } from '../../engine/protocol.ts';
import { SWATCHES } from '../../ui/colours.ts';
import { perSession } from '../../viewer/answers.ts';
import type { Session } from '../../viewer/session.ts';
import type { Pixel } from '../camera/camera.ts';
import { setLook } from '../looks/commands.ts';
import { PROPERTY_NAMES } from '../looks/panel.ts';
import type { Level } from './area.ts';
import { type How, select } from './commands.ts';
import type { Named } from './enquiries.ts';
import { OPERATIONS, type Operation, type OperationName } from './operations.ts';

export type Action = 'select' | OperationName | Property;

/** What dragging or clicking with the left button draws. The last two are used once. */
export type Shape = 'click' | 'box' | 'polygon' | 'zoom' | 'slide';

export const toolsOf = perSession(() => ({
  level: signal<Level>('part'),
  shape: signal<Shape>('click'),
  action: signal<Action>('select'),
  /** What a click gives each property. */
  look: signal<Look>({ colour: SWATCHES.Red, transparency: 50, mode: 'wire', edges: 'all', edgeColour: SWATCHES.Red }),
  /** Whether an area takes only the solids that have an outer face. */
  outerOnly: signal(false),
  predicts: signal(true),
  /** The corners of the area that is being drawn. */
  outline: signal<readonly Pixel[]>([]),
}));

export const isProperty = (action: Action): action is Property => PROPERTIES.includes(action as Property);

export function actionNames(): [Action, string][] {
  const operations = Object.entries<Operation>(OPERATIONS).filter(([, { isUnpickable }]) => !isUnpickable);
  return [
    ['select', 'Select'],
    ...operations.map(([key, { name }]): [Action, string] => [key as OperationName, name]),
    ...PROPERTIES.map((property): [Action, string] => [property, PROPERTY_NAMES[property]]),
  ];
}

/** What a click would take now. */
export function levelOf(session: Session): Level {
  const [picking, action] = [session.picking.get(), toolsOf(session).action.get()];
  if (picking) return picking.of === 'element' ? 'element' : 'node';
  return (OPERATIONS as Record<string, Operation>)[action]?.ofNodes ? 'node' : toolsOf(session).level.get();
}

export function namedIn({ manifest }: Session, { part, element, node }: Hit, level: Level): Named {
  return level === 'part'
    ? ['part', manifest.parts[part].id]
    : level === 'node'
      ? ['node', node.label]
      : [element.entity, element.label];
}

export function act(session: Session, items: Items, how: How): unknown {
  const { action, look } = toolsOf(session);
  const chosen = action.get();
  if (chosen === 'select') return select(session, items, how);
  return isProperty(chosen)
    ? setLook(session, chosen, look.get()[chosen], items)
    : OPERATIONS[chosen].run(session, items);
}

export function chooseShape(session: Session, shape: Shape): void {
  toolsOf(session).shape.set(shape);
  toolsOf(session).outline.set([]);
  session.picking.set(undefined);
}

/** One thing at a time: a prompt, then an area, then the action, and last the selection. */
export function backOut(session: Session): unknown {
  const { shape, action } = toolsOf(session);
  if (session.picking.get() || shape.get() !== 'click') return chooseShape(session, 'click');
  return action.get() === 'select' ? select(session, {}) : action.set('select');
}
