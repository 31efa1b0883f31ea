/** What can be done to items, by a click, from the context menu, from the inspector or from the palette. */
import { type Items, isEmpty, PROPERTIES, subtract } from '@crumple/analysis';
import { Activity, Crosshair, Eye, EyeOff, Focus, type IconNode, Info, LocateFixed, Spline, Table2, Tag } from 'lucide';
import { SWATCHES } from '../../ui/colours.ts';
import type { Command } from '../../viewer/feature.ts';
import { reveal, showSide } from '../../viewer/panels.ts';
import type { Session } from '../../viewer/session.ts';
import { blank } from '../blanking/commands.ts';
import { graphItems } from '../graphs/commands.ts';
import { setLook } from '../looks/commands.ts';
import { PROPERTY_CHOICES, PROPERTY_NAMES } from '../looks/panel.ts';
import { markNodes, toggleLabels } from '../marks/commands.ts';
import { showTable } from '../tables/commands.ts';
import { select, zoomTo } from './commands.ts';

export interface Operation {
  readonly name: string;
  readonly icon: IconNode;
  /** Whether a pick for it takes the nearest node, whatever is otherwise picked. */
  readonly ofNodes?: boolean;
  /** Whether it acts on what cannot be seen, and so cannot be clicked. */
  readonly isUnpickable?: boolean;
  run(session: Session, items: Items): unknown;
}

function blankAway(session: Session, items: Items): Promise<unknown> {
  return Promise.all([blank(session, 'blank', items), select(session, subtract(session.view.selection.items, items))]);
}

async function inform(session: Session, items: Items): Promise<void> {
  await select(session, items);
  reveal('Selection');
}

/** The part list follows the selection. */
function find(session: Session, items: Items): Promise<unknown> {
  showSide('parts', true);
  return Promise.all([select(session, items), zoomTo(session, items)]);
}

export const OPERATIONS = {
  blank: { name: 'Blank', icon: EyeOff, run: blankAway },
  only: { name: 'Only', icon: Focus, run: (session, items) => blank(session, 'only', items) },
  unblank: {
    name: 'Unblank',
    icon: Eye,
    isUnpickable: true,
    run: (session, items) => blank(session, 'unblank', items),
  },
  label: { name: 'Label', icon: Tag, run: toggleLabels },
  information: { name: 'Information', icon: Info, run: inform },
  find: { name: 'Find', icon: LocateFixed, run: find },
  graph: { name: 'Graph', icon: Activity, run: (session, items) => graphItems(session, items) },
  table: {
    name: 'Table',
    icon: Table2,
    run: (session, items) => Promise.all([select(session, items), showTable(session, 'selection')]),
  },
  trace: { name: 'Trace', icon: Spline, ofNodes: true, run: (session, items) => markNodes(session, 'traces', items) },
  target: {
    name: 'Target marker',
    icon: Crosshair,
    ofNodes: true,
    run: (session, items) => markNodes(session, 'targets', items),
  },
} satisfies Record<string, Operation>;

export type OperationName = keyof typeof OPERATIONS;

export function operationCommands(session: Session): Command[] {
  const { items } = session.view.selection;
  if (isEmpty(items)) return [];
  const group = 'Selection';
  const colours = Object.entries({ Usual: null, ...SWATCHES }).map(([name, value]) => [value, name] as const);
  const looks = PROPERTIES.flatMap((property) =>
    (property === 'colour' || property === 'edgeColour' ? colours : PROPERTY_CHOICES[property]).map(
      ([value, name]) => ({
        group,
        name: `${PROPERTY_NAMES[property]} of the selection: ${name}`,
        run: () => setLook(session, property, value, items),
      }),
    ),
  );
  return [
    ...Object.values<Operation>(OPERATIONS).map(({ name, run }) => ({
      group,
      name: `${name}: the selection`,
      run: () => run(session, items),
    })),
    ...looks,
  ];
}
