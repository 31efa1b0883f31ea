import { html, nothing, svg } from 'lit';
import { Lasso, MousePointer2, Ruler, SquareDashed } from 'lucide';
import { button, choice, iconButton, namesOf } from '../../ui/controls.ts';
import type { Command } from '../../viewer/feature.ts';
import type { Session } from '../../viewer/session.ts';
import { lookControl } from '../looks/panel.ts';
import { startMeasure } from '../measure/commands.ts';
import { LEVELS } from './commands.ts';
import { closePolygon } from './pointer.ts';
import { actionNames, backOut, chooseShape, isProperty, levelOf, toolsOf } from './tools.ts';

const PROMPTS: Readonly<Record<string, string>> = {
  box: 'Drag a box. Shift adds, and Alt takes away',
  polygon: 'Click each corner, and the first again to close it',
  zoom: 'Drag a box to zoom to',
  slide: 'Drag to slide the cut plane',
};

export function pickTools(session: Session): unknown[] {
  const { level, shape, action, look } = toolsOf(session);
  const chosen = action.get();
  const shapeButton = (own: 'click' | 'box' | 'polygon', name: string, icon: typeof Lasso): unknown =>
    iconButton(name, icon, () => chooseShape(session, own), shape.get() === own);
  return [
    shapeButton('click', 'Pick by clicking', MousePointer2),
    shapeButton('box', 'Pick with a box (or drag with Ctrl)', SquareDashed),
    shapeButton('polygon', 'Pick with a polygon', Lasso),
    choice('What a pick does', chosen, actionNames(), (next) => action.set(next)),
    choice('What is picked', session.picking.get() ? level.get() : levelOf(session), namesOf(LEVELS), (next) =>
      level.set(next),
    ),
    isProperty(chosen)
      ? lookControl(chosen, look.get()[chosen], (value) => look.set({ ...look.get(), [chosen]: value }))
      : nothing,
    iconButton('Measure from node to node (M)', Ruler, () => startMeasure(session, 'distance')),
  ];
}

export function areaOverlay(session: Session): unknown {
  const { shape, outline } = toolsOf(session);
  const [corners, prompt] = [outline.get(), session.picking.get() ? undefined : PROMPTS[shape.get()]];
  const dots = shape.get() === 'polygon' ? corners.map(([x, y]) => svg`<circle cx=${x} cy=${y} r="3.5" />`) : nothing;
  return html`${corners.length > 0 ? html`<svg class="area" aria-hidden="true"><polygon points=${corners.join(' ')} />${dots}</svg>` : nothing}
    ${prompt ? html`<div class="message prompt" role="status"><span>${prompt}</span>${button('Done', () => finish(session))}</div>` : nothing}`;
}

function finish(session: Session): void {
  closePolygon(session, 'replace');
  chooseShape(session, 'click');
}

export function toolCommands(session: Session): Command[] {
  const group = 'Picking';
  const { level, action, predicts } = toolsOf(session);
  return [
    { group, name: 'Stop picking, or clear the selection', keys: ['Escape', 'q'], run: () => backOut(session) },
    { group, name: 'Pick with a box', run: () => chooseShape(session, 'box') },
    { group, name: 'Pick with a polygon', run: () => chooseShape(session, 'polygon') },
    { group: 'Camera', name: 'Zoom to a box', keys: ['z'], run: () => chooseShape(session, 'zoom') },
    {
      group,
      name: `Turn predictive highlighting ${predicts.get() ? 'off' : 'on'}`,
      run: () => predicts.set(!predicts.get()),
    },
    ...namesOf(LEVELS).map(([own, name]) => ({
      group,
      name: `Pick ${name.toLowerCase()}s`,
      run: () => level.set(own),
    })),
    ...actionNames().map(([own, name]) => ({ group, name: `Quick pick: ${name}`, run: () => action.set(own) })),
  ];
}
