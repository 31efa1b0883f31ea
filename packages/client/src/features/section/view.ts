import { ELEMENT_KINDS } from '@crumple/dbformat';
import * as z from 'zod/mini';
import {
  between,
  direction,
  keyOf,
  LARGEST,
  labels,
  point,
  real,
  setting,
  type Vector,
  whole,
} from '../../view/fields.ts';

export const MAX_PLANES = 6;
export const MOST_REPEATS = 999;

/** In order: where planes disagree about a place, the later of these holds. */
export const SIDES = { normal: 'Normal', transparent: 'Transparent', outline: 'Outline', omit: 'Omit' } as const;
export const SPACE_NAMES = { deformed: 'Deformed', basic: 'Basic', screen: 'Screen' } as const;
export const METHODS = {
  normal: 'Origin and normal',
  vectors: 'Origin and vectors',
  nodes: 'Three nodes',
  dyna: 'LS-DYNA points',
} as const;
export const CAP_WIDTHS = { line: 'Thin line', true: 'True thickness', fixed: 'Fixed width' } as const;

const or = <Value>(type: z.ZodMiniType<Value, Value>, initial: NoInfer<Value>): z.ZodMiniType<Value> =>
  z._default(type, initial as never) as z.ZodMiniType<Value>;

export const plane = z.strictObject({
  on: or(z.boolean(), true),
  /** How the inspector shows it. Every method sets the same origin, normal and X axis. */
  method: or(keyOf(METHODS), 'normal'),
  /** In screen space, these three are along the camera's axes, from its target. */
  origin: or(point, [0, 0, 0]),
  normal: or(direction, [1, 0, 0]),
  xAxis: or<Vector | null>(z.nullable(direction), null),
  space: or(keyOf(SPACE_NAMES), 'deformed'),
  /** The labels of one node, for the origin, or of three, for the origin and the axes. */
  nodes: or(labels, []),
  follows: or(z.boolean(), false),
  /** How far along its normal a plane that follows nodes is from them. */
  offset: or(real, 0),
  positive: or(keyOf(SIDES), 'omit'),
  negative: or(keyOf(SIDES), 'normal'),
  /** Of the slab round the plane that is always drawn. */
  thickness: or(between(0, LARGEST), 0),
  /** Between parallel copies of the plane. 0 makes none. */
  spacing: or(between(0, LARGEST), 0),
  before: or(whole(0, MOST_REPEATS), MOST_REPEATS),
  after: or(whole(0, MOST_REPEATS), MOST_REPEATS),
});

export type PlaneSettings = z.infer<typeof plane>;
export const NEW_PLANE: PlaneSettings = plane.parse({});

export const sectionSettings = {
  planes: setting(z.array(plane).check(z.maxLength(MAX_PLANES)), []),
  /** The plane that has the handle and the forces. */
  current: setting(whole(0, MAX_PLANES - 1), 0),
  /** What no plane cuts. It still counts in the forces. */
  uncutKinds: setting(z.array(z.enum(ELEMENT_KINDS)), []),
  uncutParts: setting(z.array(z.int()), []),
  capWidth: setting(keyOf(CAP_WIDTHS), 'line'),
  /** A factor on the true thickness, or the fixed width. */
  capSize: setting(between(0, LARGEST), 1),
};
