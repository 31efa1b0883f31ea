/** From a plane's settings to where it is at one moment. The page and the engine share this. */
import { planeAxes } from '@crumple/analysis';
import type { Ladder, Plane } from '@crumple/compute-wgsl';
import type { Item } from '../../engine/protocol.ts';
import type { Vector } from '../../view/fields.ts';
import type { View } from '../../view/schema.ts';
import type { Camera } from '../camera/camera.ts';
import { along, dot, minus, scaled } from '../camera/vectors.ts';
import { type Axes, axesThrough, fromScreen, type Placement, type Staging } from '../deform/staging.ts';
import { type PlaneSettings, SIDES } from './view.ts';

export type Side = keyof typeof SIDES;
export const SIDE_ORDER = Object.keys(SIDES) as Side[];

/** Always in true space, or in basic space, so that moving the picture does not change what it cuts. */
export interface Cut extends Placement, Pick<PlaneSettings, 'positive' | 'negative' | 'thickness'> {
  /** Its place in the view's list. */
  readonly index: number;
  /** The last of its axes. */
  readonly normal: Vector;
  readonly space: 'deformed' | 'basic';
  /** The distances at which it and its parallel copies lie. */
  readonly copies: Ladder;
}

export const ownAxes = ({ normal, xAxis }: PlaneSettings): Axes =>
  planeAxes(normal, xAxis ?? undefined).map((axis): Vector => [...axis]);

export function isFollowing({ follows, nodes, space }: PlaneSettings): boolean {
  return follows && nodes.length > 0 && space === 'deformed';
}

/** Undefined if its three nodes are in a line, or are not in the staging. */
export function placementOf(plane: PlaneSettings, staging: Staging, camera: Camera): Placement | undefined {
  const own = { origin: plane.origin, axes: ownAxes(plane) };
  if (!isFollowing(plane)) return plane.space === 'screen' ? fromScreen(staging, camera, own) : own;
  const points = plane.nodes.flatMap((label) => (staging.anchors[label] ? [staging.anchors[label].deformed] : []));
  if (points.length < plane.nodes.length) return undefined;
  const axes = points.length === 1 ? own.axes : axesThrough(points);
  return axes && { origin: along(points[0], axes[2], plane.offset), axes };
}

export function cutsOf({ section, camera }: View, staging: Staging): Cut[] {
  return section.planes.flatMap((plane, index): Cut[] => {
    const placement = plane.on && placementOf(plane, staging, camera);
    if (!placement) return [];
    const { positive, negative, thickness, spacing, before, after } = plane;
    const copies =
      spacing > 0 ? { base: 0, step: spacing, first: -before, last: after } : { base: 0, step: 1, first: 0, last: 0 };
    return [
      {
        ...placement,
        index,
        normal: placement.axes[2],
        space: plane.space === 'basic' ? 'basic' : 'deformed',
        positive,
        negative,
        thickness,
        copies,
      },
    ];
  });
}

/** Each faces into a half-space that is omitted whole. */
export function omittedHalves({ origin, normal, space, positive, negative, thickness, copies }: Cut): Plane[] {
  const half = (sign: number, copy: number): Plane => ({
    origin: along(origin, normal, copy * copies.step + (sign * thickness) / 2),
    normal: scaled(normal, sign),
    space,
  });
  return [
    ...(positive === 'omit' ? [half(1, copies.last)] : []),
    ...(negative === 'omit' ? [half(-1, copies.first)] : []),
  ];
}

/** As `zone_of` in cuts.wgsl has it. */
export function isCutAway(item: Pick<Item, 'deformed' | 'basic'>, cuts: readonly Cut[]): boolean {
  return cuts.some(({ origin, normal, space, positive, negative, thickness, copies }) => {
    const distance = dot(minus(item[space], origin), normal);
    const nearest = copies.step * Math.min(copies.last, Math.max(copies.first, Math.round(distance / copies.step)));
    return Math.abs(distance - nearest) > thickness / 2 && (distance > 0 ? positive : negative) === 'omit';
  });
}

export function followsCamera({ section, volume }: View): boolean {
  return section.planes.some(({ on, space }) => on && space === 'screen') || (volume.on && volume.space === 'screen');
}
