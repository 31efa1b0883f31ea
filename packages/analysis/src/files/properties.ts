/** The saved properties file that D3PLOT and PRIMER share. */
import type { ElementKind } from '@crumple/dbformat';
import type { ItemKind } from '../items/items.ts';
import type { Look } from '../items/looks.ts';
import { EVERY_LABEL } from '../items/ranges.ts';
import type { Interval } from '../number-list.ts';
import { kindOfWord, OtherTypes } from './item-types.ts';
import { type Line, quoted, type TextFile, wordsOf } from './text.ts';

/** Only what the file's masks define. */
export interface Attributes extends Partial<Look> {
  readonly isBlanked?: boolean;
}

export interface PropertyLine extends Interval {
  readonly kind: Exclude<ItemKind, 'node'>;
  readonly attributes: Attributes;
}

export interface PropertyState {
  readonly id: number;
  readonly lines: readonly PropertyLine[];
  readonly drawn: Partial<Record<ElementKind, boolean>>;
}

/** By the numbers that stand for them. */
export const FILE_MODES = ['wire', 'hidden', 'shaded', null] as const;
export const FILE_EDGES = ['none', 'free', 'all', null] as const;

const MOST_WORDS = 20;

type Masks = Map<string, { readonly word: number; readonly bits: number }>;

function integerOf(file: TextFile, text: string | undefined, line: Line): number {
  const value = text !== undefined && /^(0x[\da-f]+|[+-]?\d+)$/i.test(text) ? Number(text) : Number.NaN;
  if (value >= -(2 ** 31) && value < 2 ** 32) return value >>> 0;
  throw file.fault(
    text === undefined ? 'a number is missing' : `${quoted(text)} is not a whole number of 32 bits`,
    line,
  );
}

function attributesOf(masks: Masks, words: readonly number[]): Attributes {
  const field = (name: string): { value: number; full: number } | undefined => {
    const mask = masks.get(name);
    const lowest = mask && (mask.bits & -mask.bits) >>> 0;
    return mask && lowest
      ? { value: ((words[mask.word - 1] & mask.bits) >>> 0) / lowest, full: mask.bits / lowest }
      : undefined;
  };
  const colour = (names: readonly string[], defaults: readonly string[]): number | null | undefined => {
    const terms = names.flatMap((name) => field(name) ?? []);
    if (terms.length < 3) return undefined;
    const own = terms.reduce((packed, { value, full }) => 256 * packed + Math.round((255 * value) / full), 0);
    return defaults.some((name) => field(name)?.value) ? null : own;
  };
  const [blanked, alpha, mode, edges] = ['BLANKED', 'ALPHA_MASK', 'MODE_MASK', 'OVLAY_MASK'].map(field);
  const all = {
    isBlanked: blanked && blanked.value !== 0,
    colour: colour(['RED_MASK', 'GREEN_MASK', 'BLUE_MASK'], ['ENTITY_DEF']),
    transparency: alpha && (Math.round(100 - (100 * alpha.value) / alpha.full) || null),
    mode: mode && (FILE_MODES[mode.value] ?? null),
    edges: edges && (FILE_EDGES[edges.value] ?? null),
    edgeColour: colour(['OVL_R_MASK', 'OVL_G_MASK', 'OVL_B_MASK'], ['OVL_CURRENT', 'OVL_DEFAULT']),
  };
  return Object.fromEntries(Object.entries(all).filter(([, value]) => value !== undefined));
}

/** One saved property, a block at a time. */
class StateReader {
  readonly state = { id: 0, lines: [] as PropertyLine[], drawn: {} as PropertyState['drawn'] };
  private readonly masks: Masks = new Map();
  private readonly known = new Map<string, Attributes>();
  private headings = 0;
  private family = 0;

  constructor(
    private readonly file: TextFile,
    private readonly others: OtherTypes,
  ) {}

  read(keyword: string, line: Line): void {
    const { file } = this;
    const words = wordsOf(line.text);
    if (keyword === 'PROPERTIES' && ++this.headings === 2) this.state.id = file.label(words[0], line);
    else if (keyword === 'PROP_MASKS') this.readMask(words, line);
    else if (keyword === 'PROP_FAMILY') this.family = file.label(words[0], line);
    else if (keyword === 'PROP_DATA' && this.family > 0)
      file.notes.add('Only the first family of an adaptive mesh was read.');
    else if (keyword === 'PROP_DATA') this.readData(words, line);
    else if (keyword === 'PROP_SWITCHES') this.readSwitch(words, line);
  }

  private readMask(words: readonly string[], line: Line): void {
    const [word, bits] = [1, 2].map((at) => integerOf(this.file, words[at], line));
    if (words.length > 3 || word < 1 || word > MOST_WORDS)
      throw this.file.fault(`a mask is a name, a column from 1 to ${MOST_WORDS}, and its bits`, line);
    this.masks.set(words[0].toUpperCase(), { word, bits });
  }

  private readData([type, ...words]: readonly string[], line: Line): void {
    const { file, masks } = this;
    if (masks.size === 0) throw file.fault('*PROP_DATA comes before any *PROP_MASKS', line);
    const kind = this.others.kindOf(type, line);
    if (!kind || kind === 'node') return;
    const isAll = words[0]?.toUpperCase() === 'ALL';
    const [data, count] = [words.slice(isAll ? 1 : 2), Math.max(...[...masks.values()].map(({ word }) => word))];
    if (data.length < count)
      throw file.fault(`the masks call for ${count} words after the labels, and it has ${data.length}`, line);
    const end = (at: number, name: string, open: number): number =>
      isAll || words[at].toUpperCase() === name ? open : file.label(words[at], line);
    const [from, to] = [end(0, 'FIRST', EVERY_LABEL.from), end(1, 'LAST', EVERY_LABEL.to)];
    if (from > to) throw file.fault(`the labels ${from} to ${to} run backwards`, line);
    const attributes =
      this.known.get(`${data}`) ??
      attributesOf(
        masks,
        data.map((word) => integerOf(file, word, line)),
      );
    this.known.set(`${data}`, attributes);
    this.state.lines.push({ kind, from, to, attributes });
  }

  private readSwitch([type, drawn]: readonly string[], line: Line): void {
    const kind = kindOfWord(type);
    if (kind && kind !== 'node' && kind !== 'part') this.state.drawn[kind] = integerOf(this.file, drawn, line) !== 0;
  }
}

const READ = ['PROPERTIES', 'PROP_MASKS', 'PROP_FAMILY', 'PROP_DATA', 'PROP_SWITCHES', 'PROP_END'];

export function readProperties(file: TextFile): PropertyState[] {
  const [states, others, skipped] = [[] as PropertyState[], new OtherTypes(file), new Set<string>()];
  const cutShort = (): Error => file.fault('has a *PROPERTIES with no *PROP_END, so it may have been cut short');
  let [reader, keyword]: [StateReader | undefined, string] = [undefined, ''];
  for (const line of file.lines('$%#').filter(({ text }) => wordsOf(text).length > 0)) {
    if (line.text[0] !== '*') {
      reader?.read(keyword, line);
      continue;
    }
    keyword = wordsOf(line.text)[0].slice(1).toUpperCase();
    if (!READ.includes(keyword)) skipped.add(`*${keyword.slice(0, 30)}`);
    else if (keyword === 'PROPERTIES' && reader) throw cutShort();
    else if (keyword === 'PROPERTIES') reader = new StateReader(file, others);
    else if (!reader) throw file.fault(`*${keyword} comes before any *PROPERTIES`, line);
    else if (keyword === 'PROP_END') [states[states.length], reader] = [reader.state, undefined];
  }
  if (reader) throw cutShort();
  if (states.length === 0)
    throw file.fault('has no *PROPERTIES keyword, so it is not a properties file of D3PLOT 11 or later');
  others.tell();
  file.notes.add(
    `Lighting, label switches${[...skipped]
      .slice(0, 8)
      .map((name) => `, ${name}`)
      .join('')} and the properties of nodes were not applied.`,
  );
  return states;
}
