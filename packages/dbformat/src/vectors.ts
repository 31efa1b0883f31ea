export type Vector3 = readonly [number, number, number];
export type Axes = [Vector3, Vector3, Vector3];

export const ZERO: Vector3 = [0, 0, 0];
export const ABSENT: Vector3 = [Number.NaN, Number.NaN, Number.NaN];

export const plus = (a: Vector3, b: Vector3): Vector3 => [a[0] + b[0], a[1] + b[1], a[2] + b[2]];
export const minus = (a: Vector3, b: Vector3): Vector3 => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
export const times = (a: Vector3, factor: number): Vector3 => [a[0] * factor, a[1] * factor, a[2] * factor];
export const plusTimes = (a: Vector3, b: Vector3, factor: number): Vector3 => plus(a, times(b, factor));
export const dot = (a: Vector3, b: Vector3): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const norm = (a: Vector3): number => Math.sqrt(dot(a, a));
export const unit = (a: Vector3): Vector3 => times(a, 1 / norm(a));
export const isFiniteVector = (a: Vector3): boolean => Number.isFinite(a[0] + a[1] + a[2]);

export function cross(a: Vector3, b: Vector3): Vector3 {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

export function between(a: Vector3, b: Vector3, fraction: number): Vector3 {
  return [a[0] + (b[0] - a[0]) * fraction, a[1] + (b[1] - a[1]) * fraction, a[2] + (b[2] - a[2]) * fraction];
}

export function toGlobal([x, y, z]: Axes, a: number, b: number, c: number): Vector3 {
  return [a * x[0] + b * y[0] + c * z[0], a * x[1] + b * y[1] + c * z[1], a * x[2] + b * y[2] + c * z[2]];
}

/** A tensor, as xx, yy, zz, xy, yz, zx, times a vector. */
export function traction([xx, yy, zz, xy, yz, zx]: readonly number[], [x, y, z]: Vector3): Vector3 {
  return [xx * x + xy * y + zx * z, xy * x + yy * y + yz * z, zx * x + yz * y + zz * z];
}

/** Closer than this, in radians, two directions differ only by the rounding of float32 coordinates. */
const PARALLEL = 1e-6;

/** The unit vector square to the unit vector `axis` that is nearest to `toward`, unless the two are parallel. */
export function squareTo(axis: Vector3, toward: Vector3): Vector3 | undefined {
  const across = cross(axis, toward);
  return norm(across) > PARALLEL * norm(toward) ? unit(cross(across, axis)) : undefined;
}

export const GLOBAL_AXES: Axes = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

/** A tensor whose terms are along `axes`, in the axes that those are given in. */
export function tensorToGlobal([x, y, z]: Axes, terms: readonly number[]): number[] {
  const rows = [0, 1, 2].map((axis): Vector3 => [x[axis], y[axis], z[axis]]);
  return tensorAlong(rows as Axes, terms);
}

export function tensorAlong([x, y, z]: Axes, terms: readonly number[]): number[] {
  const [onX, onY, onZ] = [traction(terms, x), traction(terms, y), traction(terms, z)];
  return [dot(onX, x), dot(onY, y), dot(onZ, z), dot(onX, y), dot(onY, z), dot(onZ, x)];
}

/** A shell's own axes: Z is normal to its diagonals, and X is as near its first side as it can be. */
export function shellAxes([a, b, c, d]: readonly Vector3[]): Axes {
  const z = unit(cross(minus(c, a), minus(d, b)));
  const y = unit(cross(z, minus(b, a)));
  return [cross(y, z), y, z];
}

export const pointOf = (triples: ArrayLike<number>, at: number): Vector3 => [
  triples[3 * at],
  triples[3 * at + 1],
  triples[3 * at + 2],
];
