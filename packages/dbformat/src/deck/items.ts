/** The elements, constraints and sets that only the deck has. */
import type { DeckKind } from '../model.ts';
import type { Card } from './cards.ts';
import { CardError } from './expression.ts';
import { define, type Readers, type Reading, required } from './reading.ts';
import type { DeckSet, SetKind } from './types.ts';

const ELEMENT_WIDTHS = [8, 8, 8, 8, 8, 16, 8, 16];

const nodesOn = (card: Card, { place }: Reading, ...fields: number[]): number[] =>
  fields.map((at) => card.id(at, place.node));

const lines =
  (kind: DeckKind) =>
  (reading: Reading): void => {
    const { deck, cards, place } = reading;
    for (const card of cards.rest(ELEMENT_WIDTHS)) {
      const [from, to] = nodesOn(card, reading, 2, 3);
      // A spring with no second node goes to the ground.
      const nodes = [required(from, 'node'), to || from];
      deck.items.push({
        kind,
        label: required(card.id(0, place.element), 'element id'),
        part: card.id(1, place.part),
        nodes,
      });
      cards.skip(Number(cards.has('LCO')));
    }
  };

function readRetractors(reading: Reading): void {
  for (const card of reading.cards.rest()) {
    reading.deck.items.push({
      kind: 'retractor',
      label: card.id(0, reading.place.element),
      ...nodeOrSet(card, 1, reading),
    });
    reading.cards.skip(1);
  }
}

/** A belt of shells has a set of nodes, negated, where one of lines has a node. */
function nodeOrSet(card: Card, at: number, { place }: Reading): { nodes: number[]; nodeSet?: number } {
  return card.int(at) < 0
    ? { nodes: [], nodeSet: -card.id(at, place.set) }
    : { nodes: [required(card.id(at, place.node), 'node')] };
}

function readSliprings(reading: Reading): void {
  for (const card of reading.cards.rest()) {
    reading.deck.items.push({
      kind: 'slipring',
      label: card.id(0, reading.place.element),
      ...nodeOrSet(card, 4, reading),
    });
    reading.cards.skip(Number(card.int(7) !== 0));
  }
}

function readMasses(reading: Reading): void {
  const { deck, cards, place } = reading;
  for (const card of cards.rest([8, 8, 16, 8])) {
    const where = cards.has('SET')
      ? { nodes: [], nodeSet: card.id(1, place.set) }
      : { nodes: nodesOn(card, reading, 1) };
    const label = required(card.id(0, place.element), 'element id');
    deck.items.push({ kind: 'mass', label, mass: card.real(2) * place.mass, ...where });
  }
}

/** The id on the line that the ID option puts first. */
const givenId = ({ cards, place }: Reading): number | undefined =>
  cards.has('ID') ? cards.headed()[0].id(0, place.other) : undefined;

function readWelds(reading: Reading): void {
  const { deck, cards } = reading;
  while (cards.hasMore) {
    const [label, card] = [givenId(reading), cards.card()];
    deck.items.push({ kind: 'weld', label, nodes: nodesOn(card, reading, 0, 1).map((node) => required(node, 'node')) });
    cards.skip(Number(cards.has('FILTERED_FORCE')));
  }
}

function readJoints(reading: Reading): void {
  const { deck, cards } = reading;
  const hasParameter = /MOTOR|GEARS|RACK|PULLEY|SCREW/.test(cards.keyword);
  while (cards.hasMore) {
    const [label, card] = [givenId(reading), cards.card()];
    deck.items.push({ kind: 'joint', label, nodes: [required(nodesOn(card, reading, 0)[0], 'node')] });
    cards.skip(Number(hasParameter) + Number(cards.has('LOCAL')) + 2 * Number(cards.has('FAILURE')));
  }
}

function readRigidBodies({ deck, cards, place }: Reading): void {
  while (cards.hasMore) {
    cards.title();
    const card = cards.card();
    const label = required(card.id(0, place.part), 'part id');
    deck.items.push({
      kind: 'nrb',
      label,
      part: label,
      nodes: [],
      nodeSet: card.id(2, place.set) || card.id(0, place.set),
    });
    cards.skip(Number(cards.has('SPC')));
    if (cards.has('INERTIA')) cards.skip(2 + Number(cards.card().int(4) === 1));
    cards.skip(Number(cards.has('OVERRIDE')) + Number(cards.has('THERMAL')));
  }
}

function readRestraints(reading: Reading): void {
  const { deck, cards, place } = reading;
  givenId(reading);
  for (const card of cards.rest()) {
    const where = cards.has('SET')
      ? { nodes: [], nodeSet: card.id(0, place.set) }
      : { nodes: nodesOn(card, reading, 0) };
    if ([2, 3, 4, 5, 6, 7].some((at) => card.int(at) !== 0)) deck.items.push({ kind: 'spc', ...where });
    cards.skip(Number(cards.has('BIRTH_DEATH')));
  }
}

function readSet(reading: Reading): void {
  const { deck, cards, place } = reading;
  const word = cards.keyword.split('_')[1].toLowerCase();
  const kind = (word === 'discrete' ? 'spring' : word) as SetKind;
  const [title, id] = [cards.title(), required(cards.card().id(0, place.set), 'set id')];
  if (/GENERAL|INTERSECT|ADVANCED|SMOOTH/.test(cards.keyword))
    throw new CardError(`set ${id} is given by rules, which Crumple does not follow`);
  const offset = kind === 'node' || kind === 'part' ? place[kind] : place.element;
  const set: DeckSet = { kind, id, title, runs: [], sets: [], ranges: [] };
  for (const card of cards.rest()) {
    const idsOn = (count: number, by = offset): number[] => Array.from({ length: count }, (_, at) => card.id(at, by));
    if (cards.has('ADD')) {
      for (const other of idsOn(8, place.set).filter(Boolean)) {
        // A negative id ends a range that the one before it starts.
        if (other > 0) set.sets.push(other);
        else set.ranges.push([set.sets.pop() ?? 0, -other]);
      }
    } else if (cards.has('INCREMENT')) set.runs.push(...idsOn(2), Math.max(1, card.int(2)));
    else if (cards.has('GENERATE'))
      set.runs.push(...[0, 2, 4, 6].flatMap((at) => (idsOn(8)[at] ? [...idsOn(8).slice(at, at + 2), 1] : [])));
    else for (const label of idsOn(cards.has('COLUMN') ? 1 : 8)) if (label) set.runs.push(label, label, 1);
  }
  const name = `${kind} ${id}`;
  const old = cards.has('COLLECT') ? deck.sets.get(name) : undefined;
  if (old) {
    const [runs, sets, ranges] = [old.runs.concat(set.runs), old.sets.concat(set.sets), old.ranges.concat(set.ranges)];
    deck.sets.set(name, { ...old, runs, sets, ranges });
  } else define(reading, deck.sets, [`${kind} set ${id}`, name], set);
}

export const ITEM_READERS: Readers = [
  [/^ELEMENT_DISCRETE(_LCO)?$/, lines('spring')],
  [/^ELEMENT_SEATBELT$/, lines('belt')],
  [/^ELEMENT_SEATBELT_RETRACTOR$/, readRetractors],
  [/^ELEMENT_SEATBELT_SLIPRING$/, readSliprings],
  [/^ELEMENT_MASS(_NODE_SET)?$/, readMasses],
  [/^CONSTRAINED_(SPOTWELD|RIVET)(_FILTERED_FORCE|_ID)*$/, readWelds],
  [/^CONSTRAINED_JOINT_(?!STIFFNESS|COOR|USER)/, readJoints],
  [/^CONSTRAINED_NODAL_RIGID_BODY/, readRigidBodies],
  [/^BOUNDARY_SPC_(NODE|SET)/, readRestraints],
  [/^SET_(PART|NODE|SOLID|TSHELL|SHELL|BEAM|DISCRETE)(?!_TREE)(_|$)/, readSet],
];
