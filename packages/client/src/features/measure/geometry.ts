/** What a measurement comes to, in float64. The page and the engine share this. */
import type { Vector } from '../../view/fields.ts';
import { AXES, cross, dot, minus } from '../camera/vectors.ts';
import { axesThrough, resolved } from '../deform/staging.ts';
import type { Measure } from './view.ts';

/** Where a node truly is, and was. */
export type Whereabouts = (label: number) => { readonly deformed: Vector; readonly basic: Vector } | undefined;

const LENGTHS = {
  value: 'Distance',
  change: 'Change',
  x: 'X',
  y: 'Y',
  z: 'Z',
  xy: 'In XY',
  yz: 'In YZ',
  zx: 'In ZX',
};
const ANGLES = { value: 'Angle', change: 'Change', xy: 'In XY', yz: 'In YZ', zx: 'In ZX' };

/** The names of what each kind gives, by key. A change is from the undeformed mesh. */
export const QUANTITIES: Readonly<Record<Measure['kind'], Readonly<Record<string, string>>>> = {
  distance: LENGTHS,
  position: LENGTHS,
  angle: ANGLES,
  span: { value: 'Distance' },
  corner: { value: 'Angle' },
};

export const isAngle = ({ kind }: Measure): boolean => kind === 'angle' || kind === 'corner';
export const nodesOfMeasure = ({ nodes, axes }: Measure): number[] => [...nodes, ...axes];

/** In degrees. An arm that has no length gives none. */
function angleOf(first: Vector, second: Vector, scale = 0): number {
  const hasArms = Math.min(Math.hypot(...first), Math.hypot(...second)) > 1e-9 * scale;
  return hasArms ? (Math.atan2(Math.hypot(...cross(first, second)), dot(first, second)) * 180) / Math.PI : Number.NaN;
}

function quantitiesOf(arms: readonly Vector[]): Record<string, number> {
  const [first, second] = arms;
  const size = (a: Vector, b: Vector | undefined): number =>
    b ? angleOf(a, b, Math.hypot(...first, ...second)) : Math.hypot(...a);
  const without = (axis: number): number =>
    size(first.with(axis, 0) as Vector, second?.with(axis, 0) as Vector | undefined);
  const [x, y, z] = first;
  return { value: size(first, second), x, y, z, xy: without(2), yz: without(0), zx: without(1) };
}

/** By key. NaN where a node is missing, or the axes' nodes are in a line. */
export function measured(measure: Measure, where: Whereabouts): Record<string, number> {
  const { kind, nodes, points, axes, follows } = measure;
  const nowhere: Vector = [Number.NaN, Number.NaN, Number.NaN];
  const inSpace = (space: 'deformed' | 'basic'): Record<string, number> => {
    const frame = axes.map((label) => where(label)?.[follows ? space : 'basic'] ?? nowhere);
    const directions = axes.length > 0 ? (axesThrough(frame) ?? [nowhere, nowhere, nowhere]) : AXES;
    const places = [...points, ...nodes.map((label) => where(label)?.[space] ?? nowhere)];
    const [from, ...to] = kind === 'position' ? [frame[0] ?? [0, 0, 0], ...places] : places;
    return quantitiesOf(to.map((place) => resolved(directions, minus(place, from))));
  };
  const now = inSpace('deformed');
  const all: Record<string, number> = { ...now, change: now.value - inSpace('basic').value };
  return Object.fromEntries(Object.keys(QUANTITIES[kind]).map((key) => [key, all[key]]));
}

/** `place` is in the view's list. */
export const measureName = ({ name }: Measure, place: number): string => name || `M${place + 1}`;

/** A node, and the first state in which it has no element left. */
export interface Orphan {
  readonly label: number;
  readonly state: number;
}

export const orphanWarning = ({ label, state }: Orphan): string =>
  `Node ${label} has lost all its elements by state ${state}, and flies free from then on.`;
