/** D3PLOT's ASCII groups file. */
import { byKind, type Mesh } from '@crumple/dbformat';
import {
  compactly,
  elementsOf,
  existing,
  type ItemKind,
  type Items,
  kindsIn,
  subtract,
  unite,
} from '../items/items.ts';
import type { Look } from '../items/looks.ts';
import { EVERY_LABEL, intervalsOf, rangesOf } from '../items/ranges.ts';
import type { Interval } from '../number-list.ts';
import { OtherTypes, TYPE_WORDS } from './item-types.ts';
import { asTitle, type Line, parseNumber, quoted, type TextFile, wordsOf } from './text.ts';

export interface Group {
  readonly label: number;
  readonly title: string;
  readonly items: Items;
}

export interface StatedGroup extends Omit<Group, 'items'> {
  /** In the order of the file. */
  readonly steps: readonly { readonly items: Items; readonly removes: boolean }[];
  /** Only what the file changes. */
  readonly look: Partial<Look>;
  readonly isBlanked?: boolean;
}

const LABELS_PER_LINE = 5;

const COLOURS: Readonly<Record<string, number>> = {
  BLACK: 0x000000,
  WHITE: 0xffffff,
  GREY: 0x999999,
  GRAY: 0x999999,
  RED: 0xff0000,
  GREEN: 0x00ff00,
  BLUE: 0x0000ff,
  CYAN: 0x00ffff,
  MAGENTA: 0xff00ff,
  YELLOW: 0xffff00,
  ORANGE: 0xffbb00,
  RED_MAGENTA: 0xff0099,
  YELLOW_GREEN: 0xaaff00,
  GREEN_CYAN: 0x00ffaa,
  CYAN_BLUE: 0x0080ff,
  LIGHT_BLUE: 0x80bfff,
  DARK_ORANGE: 0xff7700,
  RED_ORANGE: 0xff5500,
};

const oneOf =
  <Value>(values: Readonly<Record<string, Value>>) =>
  (word: string): Value | undefined =>
    Object.hasOwn(values, word) ? values[word] : undefined;

function colourOf(word: string): number | null | undefined {
  const terms = /^R(\d{1,3})G(\d{1,3})B(\d{1,3})$/.exec(word)?.slice(1).map(Number);
  if (terms) return terms.every((term) => term < 256) ? (terms[0] << 16) | (terms[1] << 8) | terms[2] : undefined;
  return oneOf({ ...COLOURS, CURRENT: null, DEFAULT: null })(word.replace('/', '_'));
}

function percentOf(word: string): number | undefined {
  const value = parseNumber(word) ?? -1;
  return value >= 0 && value <= 100 ? value : undefined;
}

/** Each gives undefined for a word that it cannot read. */
const FIELDS: readonly (readonly [name: string, read: (word: string) => unknown])[] = [
  ['colour', colourOf],
  ['transparency', (word) => (percentOf(word) === 0 ? null : percentOf(word))],
  ['mode', oneOf({ WIRE: 'wire', WIREFRAME: 'wire', HIDDEN: 'hidden', SHADED: 'shaded', CURRENT: null })],
  ['edges', oneOf({ NONE: 'none', FREE: 'free', ALL: 'all', CURRENT: null })],
  ['edgeColour', colourOf],
  ['brightness', percentOf],
  ['shininess', percentOf],
  ['isBlanked', oneOf({ BLANKED: true, UNBLANKED: false })],
];

function readProperties(file: TextFile, words: readonly string[], line: Line): Pick<StatedGroup, 'look' | 'isBlanked'> {
  const attempt = (fields: typeof FIELDS): [string, unknown][] =>
    words.flatMap((word, at): [string, unknown][] =>
      word === '*' ? [] : [[fields[at]?.[0], fields[at]?.[1](word.toUpperCase())]],
    );
  // Early files have no transparency.
  const read = [attempt(FIELDS), attempt(FIELDS.toSpliced(1, 1))].find((pairs) =>
    pairs.every(([, value]) => value !== undefined),
  );
  if (!read) {
    file.notes.add(`The properties on line ${line.number} could not be read, and were not applied.`);
    return { look: {} };
  }
  const { isBlanked, brightness, shininess, ...look } = Object.fromEntries(read);
  if ((brightness ?? shininess) !== undefined) file.notes.add('Brightness and shininess were not applied.');
  return { look, isBlanked: isBlanked as boolean | undefined };
}

function readIntervals(file: TextFile, all: readonly string[], line: Line): Interval[] {
  const box = all.findIndex((word) => word.toUpperCase() === 'BOX');
  if (box >= 0) file.notes.add('BOX limits were ignored, so those groups hold more than they do in PRIMER.');
  const words = (box < 0 ? all : all.slice(0, box)).join(' ').replace(/ ?: ?/g, ':').split(' ');
  if (words.join().toUpperCase() === 'ALL') return [EVERY_LABEL];
  return words.map((word) => {
    const [from, to = from, ...more] = word.split(':').map((end) => file.label(end || undefined, line));
    if (more.length > 0 || from > to) throw file.fault(`${quoted(word)} is not a range that runs upward`, line);
    return { from, to };
  });
}

function readGroup(file: TextFile, others: OtherTypes, [keyword, title, ...rest]: readonly Line[]): StatedGroup {
  const [head, ...lines] = rest.filter(({ text }) => wordsOf(text).length > 0);
  if (!head) throw file.fault('*GROUP must be followed by a title and then a label', keyword);
  const [first, ...properties] = wordsOf(head.text);
  const steps: { kinds: Map<ItemKind, Interval[]>; removes: boolean }[] = [];
  for (const line of lines) {
    const [type, ...words] = wordsOf(line.text.replace(/^([+-])\s+/, '$1'));
    const [kind, removes] = [others.kindOf(type.replace(/^[+-]/, ''), line), type[0] === '-'];
    const intervals = readIntervals(file, words, line);
    if (!kind) continue;
    if (steps.at(-1)?.removes !== removes) steps.push({ kinds: new Map(), removes });
    const { kinds } = steps[steps.length - 1];
    if (!kinds.has(kind)) kinds.set(kind, []);
    for (const interval of intervals) kinds.get(kind)?.push(interval);
  }
  const label = file.label(first, head);
  return {
    label,
    title: title.text.slice(0, 80) || `Group ${label}`,
    steps: steps.map(({ kinds, removes }) => ({
      items: Object.fromEntries([...kinds].map(([kind, intervals]) => [kind, rangesOf(intervals)])),
      removes,
    })),
    ...readProperties(file, properties, head),
  };
}

/** Other keywords are stepped over, since groups may follow a deck. Of two groups with one label, the later holds. */
export function readGroups(file: TextFile): StatedGroup[] {
  const blocks: Line[][] = [];
  for (const line of file.lines('$')) {
    const block = blocks.at(-1);
    const isTitle = block?.length === 1 && /^\*GROUP\b/i.test(block[0].text) && !/^\*(GROUP|END)\b/i.test(line.text);
    if (line.text[0] === '*' && !isTitle) blocks.push([line]);
    // A blank line is the title only if a label comes next.
    else if (block?.length === 2 && block[1].text === '' && line.text !== '' && !/^\d+($|[\s,;])/.test(line.text))
      block[1] = line;
    else block?.push(line);
  }
  const others = new OtherTypes(file);
  const own = blocks.filter(([{ text }]) => /^\*GROUP\b/i.test(text));
  if (own.length === 0) throw file.fault('has no *GROUP keyword, so it is not a groups file');
  const stray = blocks.find((block) => !own.includes(block) && /^\*\s*GR/i.test(block[0].text));
  if (stray) throw file.fault(`${quoted(stray[0].text)} is not *GROUP`, stray[0]);
  const groups = new Map(own.map((block) => readGroup(file, others, block)).map((group) => [group.label, group]));
  if (groups.size < own.length) file.notes.add('Where groups have the same label, only the last was kept.');
  others.tell();
  return [...groups.values()];
}

/** What a group comes to in a run. Taking elements from a part, or a part from elements, works element by element. */
export function itemsOfGroup(mesh: Mesh, { steps }: StatedGroup): Items {
  let items: Items = {};
  for (const step of steps) {
    if (!step.removes) {
      items = unite(items, step.items);
      continue;
    }
    const [{ node, ...kept }, { node: _, ...taken }] = [subtract(items, step.items), step.items];
    const [have, lose] = [elementsOf(mesh, kept), elementsOf(mesh, taken)];
    const left = byKind((kind) => have[kind].map((flag, element) => flag & (1 - lose[kind][element])));
    items = unite(compactly(mesh, left), { node });
  }
  return existing(mesh, items);
}

function linesOf(kind: ItemKind, ranges: string | undefined): string[] {
  const intervals = intervalsOf(ranges);
  const singles = intervals.flatMap(({ from, to }) => (from === to ? from : []));
  return [
    ...intervals.filter(({ from, to }) => from < to).map(({ from, to }) => `${from} : ${to}`),
    ...Array.from({ length: Math.ceil(singles.length / LABELS_PER_LINE) }, (_, line) =>
      singles.slice(line * LABELS_PER_LINE, (line + 1) * LABELS_PER_LINE).join(' '),
    ),
  ].map((labels) => `${TYPE_WORDS[kind].padEnd(10)}${labels}`);
}

export function writeGroups(groups: readonly Group[]): string {
  const lines = groups.flatMap(({ label, title, items }) => [
    '*GROUP',
    asTitle(title),
    String(label).padStart(10),
    ...kindsIn(items).flatMap((kind) => linesOf(kind, items[kind])),
  ]);
  return `${[...lines, '*END'].join('\n')}\n`;
}
