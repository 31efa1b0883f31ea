/** Parts, sections and materials. */
import type { Card } from './cards.ts';
import { CardError } from './expression.ts';
import { readMaterials } from './materials.ts';
import { define, type Readers, type Reading, required } from './reading.ts';
import type { Layup, Section } from './types.ts';

function readParts(reading: Reading): void {
  const { deck, cards, place, file } = reading;
  while (cards.hasMore) {
    const [title, card] = [cards.text(), cards.card()];
    const [section, material] = [card.key(1, place.other), card.key(2, place.material)];
    const id = required(card.id(0, place.part), 'part id');
    define(reading, deck.parts, [`part ${id}`, id], { file, title, section, material });
    if (cards.has('INERTIA')) cards.skip(2 + Number(cards.card().int(4) === 1));
    cards.skip(
      ['REPOSITION', 'CONTACT', 'PRINT', 'ATTACHMENT_NODES', 'FIELD'].filter((option) => cards.has(option)).length,
    );
  }
}

/** A ply is a material and a thickness. The long form has one to a card. */
function pliesOn(card: Card, { cards, place }: Reading): { material: string; thickness: number }[] {
  return (cards.has('LONG') ? [0] : [0, 4])
    .map((at) => ({ material: card.key(at, place.material), thickness: card.real(at + 1) * place.length }))
    .filter(({ material, thickness }) => material !== '0' && thickness > 0);
}

const layupOf = (plies: readonly { thickness: number }[]): Layup => ({
  plies: plies.length,
  thickness: plies.reduce((sum, { thickness }) => sum + thickness, 0),
});

function readComposite(reading: Reading): void {
  const { deck, cards, place, file } = reading;
  const title = cards.text();
  let card = cards.card();
  const hasRule = card.word(0).toUpperCase() === 'OPTCARD';
  if (hasRule) card = cards.card();
  cards.skip(Number(cards.has('CONTACT')));
  const plies = [...cards.rest()].flatMap((each) => pliesOn(each, reading));
  const materials = new Set(plies.map(({ material }) => material));
  const id = required(card.id(0, place.part), 'part id');
  define(reading, deck.parts, [`part ${id}`, id], {
    file,
    title,
    formulation: card.int(1),
    material: materials.size === 1 ? plies[0].material : undefined,
    // With a rule of its own, a ply has several points.
    layup: hasRule ? undefined : layupOf(plies),
  });
}

/** The plies run to the next keyword, so each shell has one to itself. */
function readCompositeShell(reading: Reading): void {
  const { deck, cards, place } = reading;
  const label = required(cards.card(new Array(10).fill(8)).id(0, place.element), 'element id');
  cards.skip(Number(/THICKNESS|BETA|MCID/.test(cards.keyword)) + Number(cards.has('OFFSET')));
  deck.layups.set(label, layupOf([...cards.rest()].flatMap((card) => pliesOn(card, reading))));
}

function shellSection({ cards, place }: Reading, first: Card): Partial<Section> {
  const [points, rule, isThick] = [first.int(3) || 2, first.int(5), cards.has('TSHELL')];
  const thicknesses = isThick
    ? []
    : [cards.card()].flatMap((card) => [0, 1, 2, 3].map((at) => card.real(at) || card.real(0)));
  const isUsual = !/EFG|THERMAL|XFEM|MISC/.test(cards.keyword) && !(first.int(1) > 100 && first.int(1) <= 105);
  if (first.int(6) === 1) cards.skip(rule < 0 ? Infinity : Math.ceil(points / 8));
  // How many more cards these have is not worked out, so nothing after them is taken for a section.
  if (!isUsual) cards.skip(Infinity);
  const thickness = (place.length * thicknesses.reduce((sum, each) => sum + each, 0)) / 4;
  return { points, rule: rule < 0 ? rule - place.other : rule, thickness: thickness || undefined };
}

function beamSection({ cards, place }: Reading, first: Card): Partial<Section> {
  const [formulation, sizes] = [first.int(1) || 1, cards.card()];
  if (formulation === 12) cards.skip(Infinity);
  if (/^SECTION/i.test(sizes.word(0))) return {};
  if ([2, 3, 12, 13].includes(formulation)) return { area: sizes.real(0) * place.length ** 2 };
  if (![1, 4, 5, 9, 11].includes(formulation) || first.real(3) < 0 || first.int(4) > 1) return {};
  const [s, t] = [sizes.real(0) * place.length, sizes.real(2) * place.length];
  return first.int(4) === 1 ? { diameter: s, area: (Math.PI * (s * s - t * t)) / 4 } : { sides: [s, t], area: s * t };
}

/** That of a shell is left to *CONTROL_SHELL, which may come later. For a solid, 0 is a formulation and a blank is not. */
function formulationOf(type: string, card: Card): number | undefined {
  if (type === 'SOLID') return card.word(1) === '' ? 1 : card.int(1);
  if (type === 'BEAM' || type === 'TSHELL') return card.int(1) || 1;
  return (/^(SHELL|SOLID)/.test(type) && card.int(1)) || undefined;
}

function readShellControl({ deck, cards }: Reading): void {
  deck.shellFormulation = cards.card().int(4) || undefined;
}

function readSections(reading: Reading): void {
  const { deck, cards, place } = reading;
  const type = cards.keyword.replace(/^SECTION_|_TITLE$/g, '');
  while (cards.hasMore) {
    const [title, card] = [cards.title(), cards.card()];
    const key = card.key(0, place.other);
    if (key === '0') throw new CardError('it has no section id');
    const more = /^T?SHELL/.test(type)
      ? shellSection(reading, card)
      : type === 'BEAM'
        ? beamSection(reading, card)
        : undefined;
    define(reading, deck.sections, [`section ${key}`, key], {
      type,
      title,
      formulation: formulationOf(type, card),
      ...more,
    });
    if (type === 'DISCRETE') cards.skip(1);
    else if (!more && !['SEATBELT', 'SPH'].includes(type) && (type !== 'SOLID' || card.int(1) > 100)) return;
  }
}

function readShellRule({ deck, cards, place }: Reading): void {
  while (cards.hasMore) {
    const card = cards.card();
    deck.shellRules.set(required(card.id(0, place.other), 'rule id'), card.int(1));
    if (card.int(2) === 0) cards.skip(card.int(1));
  }
}

export const PROPERTY_READERS: Readers = [
  [/^PART(_(INERTIA|REPOSITION|CONTACT|PRINT|ATTACHMENT_NODES|AVERAGED|FIELD))*$/, readParts],
  [/^PART_COMPOSITE(_(CONTACT|TSHELL|LONG))*$/, readComposite],
  [/^ELEMENT_SHELL\w*_COMPOSITE(_LONG)?$/, readCompositeShell],
  [/^SECTION_/, readSections],
  [/^MAT_(?!ADD_|THERMAL_|T\d\d|NONLOCAL|EM_)/, readMaterials],
  [/^INTEGRATION_SHELL$/, readShellRule],
  [/^CONTROL_SHELL$/, readShellControl],
];
