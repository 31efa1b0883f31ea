/** What the deck puts at a place: coordinate systems, cross-sections and rigid walls. */

import { minus } from '../vectors.ts';
import type { Card } from './cards.ts';
import { CardError } from './expression.ts';
import type { Placement } from './placement.ts';
import { type Readers, type Reading, required } from './reading.ts';
import type { DeckPlane, Point } from './types.ts';

function moved(place: Placement, point: Point): Point {
  const result = place.move(point);
  if (result.some(Number.isNaN))
    throw new CardError('its file is moved by a transformation that Crumple cannot follow');
  return result;
}

function readSystems({ deck, cards, place }: Reading): void {
  while (cards.hasMore) {
    const [title, card] = [cards.title(), cards.card()];
    const id = required(card.id(0, place.define), 'system id');
    if (cards.has('NODES')) {
      const nodes = [card.id(1, place.node), card.id(2, place.node), card.id(3, place.node)] as const;
      deck.systems.push({ id, title, nodes, axis: Math.max(0, 'XYZ'.indexOf(card.word(5).toUpperCase())) });
      continue;
    }
    const isVector = cards.has('VECTOR');
    if (!isVector && card.int(7) !== 0) throw new CardError(`system ${id} is given in the axes of another`);
    const given: Point[] = isVector
      ? [[0, 0, 0], card.point(1), card.point(4)]
      : [card.point(1), card.point(4), cards.card().point(0)];
    deck.systems.push({ id, title, points: [moved(place, given[0]), moved(place, given[1]), moved(place, given[2])] });
  }
}

/** `bounds` has a point along the first edge, and two lengths. */
function planeOf(place: Placement, origin: Point, head: Point, bounds?: Card): DeckPlane {
  if (minus(head, origin).every((term) => term === 0)) throw new CardError('its normal has no length');
  const plane = { origin: moved(place, origin), head: moved(place, head) };
  const lengths = [(bounds?.real(3) ?? 0) * place.length, (bounds?.real(4) ?? 0) * place.length] as const;
  return bounds && lengths.every((length) => length > 0)
    ? { ...plane, edge: moved(place, bounds.point(0)), lengths }
    : plane;
}

function headingOf({ cards, place }: Reading): { id?: number; title: string } {
  if (!cards.has('ID') && !cards.has('TITLE')) return { title: '' };
  const [card, title] = cards.headed();
  return { id: card.id(0, place.part) || undefined, title };
}

function readCrossSections(reading: Reading): void {
  const { deck, cards, place } = reading;
  while (cards.hasMore) {
    const [heading, card] = [headingOf(reading), cards.card()];
    if (cards.has('SET')) {
      deck.crossSections.push({ ...heading, nodeSet: card.id(0, place.set), isLocal: card.int(6) !== 0 });
      continue;
    }
    const [bounds, radius] = [cards.card(), card.real(7) * place.length];
    const common = { ...heading, partSet: card.id(0, place.set) || undefined, isLocal: bounds.int(5) !== 0 };
    if (radius < 0) {
      const plane = { origin: [0, 0, 0], head: [0, 0, 0], radius: -radius } as const;
      deck.crossSections.push({ ...common, plane, planeNodes: [card.id(1, place.node), card.id(4, place.node)] });
    } else {
      const plane = planeOf(place, card.point(1), card.point(4), radius > 0 ? undefined : bounds);
      deck.crossSections.push({ ...common, plane: radius > 0 ? { ...plane, radius } : plane });
    }
  }
}

function readWalls(reading: Reading): void {
  const { deck, cards, place } = reading;
  const type = cards.keyword.replace(/^RIGIDWALL_|_(ID|TITLE)\b/g, '');
  while (cards.hasMore) {
    const heading = headingOf(reading);
    cards.skip(1);
    const card = cards.card();
    cards.skip(2 * Number(cards.has('ORTHO')));
    const bounds = /FINITE|FLAT|PRISM/.test(type) ? cards.card() : undefined;
    const radius = /CYLINDER|SPHERE/.test(type) ? cards.card().real(0) * place.length : undefined;
    deck.walls.push({ ...heading, type, plane: { ...planeOf(place, card.point(0), card.point(3), bounds), radius } });
    // A geometric wall's further cards depend on more than its keyword.
    cards.skip(cards.has('GEOMETRIC') ? Infinity : Number(cards.has('MOVING')) + Number(cards.has('FORCES')));
  }
}

export const PLACE_READERS: Readers = [
  [/^DEFINE_COORDINATE_(NODES|SYSTEM|VECTOR)(_TITLE)?$/, readSystems],
  [/^DATABASE_CROSS_SECTION_(PLANE|SET)(_ID)?$/, readCrossSections],
  [/^RIGIDWALL_(PLANAR|GEOMETRIC)/, readWalls],
];
