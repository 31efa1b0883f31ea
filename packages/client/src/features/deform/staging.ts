/** Where the nodes that a view names are at one moment, and how the picture is moved. The page and the engine share it. */
import type { Hold } from '@crumple/compute-wgsl';
import type { Vector } from '../../view/fields.ts';
import { axesOf, type Camera } from '../camera/camera.ts';
import { along, cross, dot, minus, unit } from '../camera/vectors.ts';

export type Axes = readonly Vector[];

export interface Staging {
  /** By label: where each is drawn, where it truly is, and where it was. */
  readonly anchors: Readonly<Record<number, Readonly<Record<'position' | 'deformed' | 'basic', Vector>>>>;
  readonly hold: Hold & { readonly turn: Axes; readonly home: Vector; readonly drift: Vector };
  /** Takes the reference nodes' axes back to where they began, whether or not the picture is held. */
  readonly unturn: Axes;
}

/** An origin and three unit axes. */
export interface Placement {
  readonly origin: Vector;
  readonly axes: Axes;
}

/** The vector that has these terms along the axes. */
export const combined = (axes: Axes, terms: Vector): Vector =>
  axes.reduce((sum, axis, i) => along(sum, axis, terms[i]), [0, 0, 0]);
/** A vector's terms along the axes. */
export const resolved = (axes: Axes, vector: Vector): Vector => axes.map((axis) => dot(axis, vector)) as Vector;

/** Undefined for points in a line. */
export function axesThrough([first, second, third]: readonly Vector[]): Axes | undefined {
  const x = unit(minus(second, first));
  const normal = cross(x, unit(minus(third, first)));
  return Math.hypot(...normal) > 1e-7 ? [x, cross(unit(normal), x), unit(normal)] : undefined;
}

/** From true space to the picture, leaving out magnification and explosion, which are not rigid. */
export function toShown({ hold }: Staging, { origin, axes }: Placement): Placement {
  const arm = minus(minus(origin, hold.home), hold.drift);
  return { origin: along(hold.home, combined(hold.turn, arm), 1), axes: axes.map((axis) => combined(hold.turn, axis)) };
}

function toTrue({ hold }: Staging, { origin, axes }: Placement): Placement {
  const arm = resolved(hold.turn, minus(origin, hold.home));
  return {
    origin: along(along(hold.home, hold.drift, 1), arm, 1),
    axes: axes.map((axis) => resolved(hold.turn, axis)),
  };
}

/** From along the camera's axes, and from its target, to true space. */
export function fromScreen(staging: Staging, camera: Camera, { origin, axes }: Placement): Placement {
  const screen = axesOf(camera);
  return toTrue(staging, {
    origin: along(camera.target, combined(screen, origin), 1),
    axes: axes.map((axis) => combined(screen, axis)),
  });
}

export function toScreen(staging: Staging, camera: Camera, placement: Placement): Placement {
  const [screen, { origin, axes }] = [axesOf(camera), toShown(staging, placement)];
  return { origin: resolved(screen, minus(origin, camera.target)), axes: axes.map((axis) => resolved(screen, axis)) };
}
