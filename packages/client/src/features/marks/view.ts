import { ITEM_KINDS, type UserName } from '@crumple/analysis';
import * as z from 'zod/mini';
import { between, colour, items, keyOf, name, setting, whole } from '../../view/fields.ts';

export const MOST_LABELS = 1000;
export const MOST_MARKED_NODES = 200;
export const TARGET_SIZES = { min: 0.05, max: 20 };
export const TRACE_WIDTHS = { min: 1, max: 25 };

export const LABEL_FIELDS = {
  label: 'Label',
  value: 'Value',
  part: 'Part',
  position: 'Coordinates',
  links: 'Its nodes, or the elements on it',
} as const;
export const TRACE_SPANS = { before: 'Up to now', recent: 'Recent', all: 'All states' } as const;

const nodes = z.array(z.int()).check(z.maxLength(MOST_MARKED_NODES));

export const labelSettings = {
  items: setting(items, {}),
  fields: setting(z.array(keyOf(LABEL_FIELDS)), ['label', 'value']),
  names: setting<readonly UserName[]>(
    z.array(z.tuple([z.enum(ITEM_KINDS), z.int(), name])).check(z.maxLength(MOST_LABELS)),
    [],
  ),
  showNames: setting(z.boolean(), true),
};

export const targetSettings = {
  nodes: setting(nodes, []),
  on: setting(z.boolean(), true),
  /** Its radius, in per cent of the mesh's diagonal or of the viewport's shorter side. */
  size: setting(between(TARGET_SIZES.min, TARGET_SIZES.max), 1.5),
  onScreen: setting(z.boolean(), false),
  colours: setting(z.tuple([colour, colour]), [0xffd500, 0x14171c]),
};

export const traceSettings = {
  nodes: setting(nodes, []),
  on: setting(z.boolean(), true),
  colour: setting(colour, 0xe0262f),
  /** Whether a nodal component colours them, when one is plotted. */
  byValue: setting(z.boolean(), false),
  /** In CSS pixels. */
  width: setting(between(TRACE_WIDTHS.min, TRACE_WIDTHS.max), 2),
  span: setting(keyOf(TRACE_SPANS), 'before'),
  /** How many states a recent span has. */
  states: setting(whole(1, 1e6), 5),
  fade: setting(z.boolean(), false),
  dots: setting(z.boolean(), false),
  onTop: setting(z.boolean(), true),
};
