/** What *INCLUDE_TRANSFORM does to a file: it offsets ids, converts units and moves points. */
import { cross, dot, minus, plus, plusTimes, unit } from '../vectors.ts';
import type { Card, Cards } from './cards.ts';
import type { Point } from './types.ts';

export type Move = (point: Point) => Point;

const OFFSETS = ['node', 'element', 'part', 'material', 'set', 'curve', 'define', 'other'] as const;

export interface Placement extends Readonly<Record<(typeof OFFSETS)[number], number>> {
  readonly mass: number;
  readonly time: number;
  readonly length: number;
  /** With the conversion of lengths. NaN where a transformation is not known. */
  readonly move: Move;
}

// biome-ignore format: a table
export const IN_PLACE: Placement = {
  node: 0, element: 0, part: 0, material: 0, set: 0, curve: 0, define: 0, other: 0, mass: 1, time: 1, length: 1, move: (point) => point,
};

export const NOWHERE: Move = () => [Number.NaN, Number.NaN, Number.NaN];

const each = (term: (axis: number) => number): Point => [term(0), term(1), term(2)];

function rotation(origin: Point, direction: Point, degrees: number): Move {
  const [axis, angle] = [unit(direction), (degrees * Math.PI) / 180];
  return (point) => {
    const arm = minus(point, origin);
    const foot = plusTimes(origin, axis, dot(axis, arm));
    return plusTimes(plusTimes(foot, minus(point, foot), Math.cos(angle)), cross(axis, arm), Math.sin(angle));
  };
}

function stepOf(card: Card, points: Map<number, Point>): Move | undefined {
  const option = card.word(0).toUpperCase();
  if (!['POINT', 'TRANSL', 'SCALE', 'MIRROR', 'ROTATE'].includes(option)) return undefined;
  const [first, second] = [card.point(1), card.point(4)];
  if (option === 'POINT') points.set(card.int(1), card.point(2));
  if (option === 'POINT') return IN_PLACE.move;
  if (option === 'TRANSL') return (point) => plus(point, first);
  if (option === 'SCALE') return (point) => each((axis) => point[axis] * (first[axis] || 1));
  if (option === 'MIRROR') {
    const normal = unit(minus(second, first));
    return (point) => plusTimes(point, normal, -2 * dot(minus(point, first), normal));
  }
  if (card.real(7) !== 0 || second.some(Boolean)) return rotation(second, first, card.real(7));
  const [from, to] = [points.get(first[0]), points.get(first[1])];
  return from && to && rotation(from, minus(to, from), first[2]);
}

/** Undefined if a step needs nodes, which are not kept. */
export function readTransformation(cards: Cards): Move | undefined {
  const points = new Map<number, Point>();
  const steps = Array.from(cards.rest(), (card) => stepOf(card, points));
  return steps.every((step) => step !== undefined)
    ? (start) => steps.reduce((point, step) => step(point), start)
    : undefined;
}

/** From the cards after the file's name. `moveOf` gives a transformation by its id. */
export function readPlacement(cards: Cards, outer: Placement, moveOf: (id: number) => Move): Placement {
  const [ids, others, factors, last] = [cards.card(), cards.card(), cards.card(), cards.card()];
  const offsets = OFFSETS.map((name, at) => [name, outer[name] + (name === 'other' ? others.int(0) : ids.int(at))]);
  const [mass, time, length] = [0, 1, 2].map((at) => factors.real(at) || 1);
  const move = last.int(0) === 0 ? IN_PLACE.move : moveOf(last.id(0, outer.define));
  return {
    ...Object.fromEntries(offsets),
    mass: outer.mass * mass,
    time: outer.time * time,
    length: outer.length * length,
    move: (point) => outer.move(move(each((axis) => point[axis] * length))),
  };
}
