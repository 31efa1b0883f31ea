/** Reads a deck through its includes. A keyword with a fault is left out with a warning, and unknown ones are skipped. */
import type { ByteSource } from '../byte-source.ts';
import { InputError } from '../model.ts';
import { formatBytes } from '../text.ts';
import { type Block, blocksOf } from './blocks.ts';
import { Cards, type Format, type Parameter, quantityOf } from './cards.ts';
import { CardError, evaluateExpression } from './expression.ts';
import { ITEM_READERS } from './items.ts';
import { IN_PLACE, type Move, NOWHERE, type Placement, readPlacement, readTransformation } from './placement.ts';
import { PLACE_READERS } from './places.ts';
import { PROPERTY_READERS } from './properties.ts';
import type { Readers, Reading } from './reading.ts';
import type { Deck } from './types.ts';

export const MAX_DECK_BYTES = 4e9;
export const MAX_DECK_FILES = 5000;
const MAX_DEPTH = 32;
const MAX_WARNINGS = 12;
/** Of the lines of *NODE, every so many are compared with the results. */
const NODE_SAMPLING = 500;

/** Opens a file by a path from the main file's folder. Undefined if there is none; it throws if that one cannot be read. */
export type OpenInclude = (path: string) => ByteSource | undefined;

const READERS: Readers = [...PROPERTY_READERS, ...ITEM_READERS, ...PLACE_READERS];
const STRUCTURE = /^(KEYWORD|TITLE|CONTROL_TERMINATION|CASE_BEGIN|PARAMETER|INCLUDE|DEFINE_TRANSFORMATION)(_|$)/;
const OVERRIDES = /^ELEMENT_(SHELL\w*_(THICKNESS|BETA|MCID)|BEAM\w*_(THICKNESS|SECTION))/;

function interestIn(keyword: string): number {
  if (keyword === 'NODE') return NODE_SAMPLING;
  if (STRUCTURE.test(keyword) || READERS.some(([pattern]) => pattern.test(keyword))) return 1;
  return OVERRIDES.test(keyword) ? Infinity : 0;
}

/** What holds in one file, and in those that it includes. */
interface Scope {
  readonly path: string;
  readonly file: number;
  readonly chain: readonly string[];
  readonly place: Placement;
  readonly locals: Map<string, Parameter>;
  format: Format;
}

/** A name goes on in the next line if it ends in a blank and a plus. */
function fileName(cards: Cards): string {
  let name = cards.text();
  while (name.endsWith(' +')) name = name.slice(0, -2) + cards.text();
  return name.replaceAll('\\', '/').replace(/&(\w+)\^?/g, (whole, parameter: string) => {
    const value = cards.lookUp(parameter.toLowerCase());
    return typeof value === 'string' ? value : whole;
  });
}

class DeckReader {
  // biome-ignore format: empty
  readonly deck: Deck = {
    files: [], title: '', parts: new Map(), sections: new Map(), materials: new Map(), shellRules: new Map(), layups: new Map(),
    overrides: new Set(), items: [], sets: new Map(), systems: [], crossSections: [], walls: [], sampledNodes: new Map(),
    isMain: false, warnings: [],
  };
  private readonly parameters = new Map<string, Parameter>();
  private readonly mutable = new Set<string>();
  private readonly moves = new Map<number, Move | undefined>();
  private readonly folders = [''];
  /** Whether a parameter that is defined again takes its new value. */
  private redefines = false;
  private bytes = 0;

  constructor(private readonly open: OpenInclude) {}

  read(source: ByteSource, outer: Omit<Scope, 'file' | 'chain'> & Partial<Scope>): void {
    const { chain = [], file: parent = -1 } = outer;
    const tooMany = this.deck.files.length >= MAX_DECK_FILES || chain.length >= MAX_DEPTH;
    if (chain.includes(source.name)) throw new InputError(`${source.name} includes itself.`);
    if (tooMany)
      throw new InputError(`${source.name} is past the limit of ${MAX_DECK_FILES} files, ${MAX_DEPTH} deep.`);
    this.bytes += source.size;
    if (this.bytes > MAX_DECK_BYTES)
      throw new InputError(`${source.name} takes the deck past ${formatBytes(MAX_DECK_BYTES)}.`);
    const file = this.deck.files.push({ name: source.name, parent }) - 1;
    const scope = { ...outer, file, chain: [...chain, source.name], locals: new Map(outer.locals) };
    const stray = (line: number): void =>
      this.warn(`${source.name}, line ${line}: a keyword must start in column 1, so this one is left out.`);
    for (const block of blocksOf(source, interestIn, stray)) {
      const format = ({ '+': 'long', '-': 'standard', '%': 'i10' } as const)[block.rest] ?? scope.format;
      const cards = new Cards(block, format, (name) => scope.locals.get(name) ?? this.parameters.get(name));
      const warn = (doubt: string): void => this.warn(`${source.name}, line ${cards.lineNumber}: ${doubt}.`);
      try {
        this.take(block, { deck: this.deck, cards, place: scope.place, file, warn }, scope);
      } catch (error) {
        if (!(error instanceof CardError)) throw error;
        warn(`${error.message}, so the rest of this *${block.keyword} is left out`);
      }
    }
  }

  private warn(sentence: string): void {
    const { warnings, files } = this.deck;
    if (warnings.includes(sentence)) return;
    if (warnings.length < MAX_WARNINGS) warnings.push(sentence);
    else warnings[MAX_WARNINGS] = `${files[0].name} has more faults than these.`;
  }

  private take({ keyword, rest }: Block, reading: Reading, scope: Scope): void {
    const { deck, cards, place } = reading;
    if (OVERRIDES.test(keyword)) deck.overrides.add(keyword.includes('SHELL') ? 'shell' : 'beam');
    if (keyword.startsWith('KEYWORD')) {
      if (/LONG\s*=\s*[YK]/.test(rest)) scope.format = 'long';
      else if (/I10\s*=\s*Y/.test(rest)) scope.format = 'i10';
      else if (/LONG\s*=\s*S/.test(rest)) scope.format = 'standard';
    } else if (keyword === 'TITLE') deck.title ||= cards.text();
    else if (keyword === 'CONTROL_TERMINATION') deck.isMain = true;
    else if (keyword.startsWith('CASE_BEGIN'))
      this.warn(`${scope.chain.at(-1)} has *CASE blocks. All are read, and where they differ the last one holds.`);
    else if (keyword.startsWith('PARAMETER')) this.define(cards, scope);
    else if (keyword.startsWith('INCLUDE')) this.include(cards, scope);
    else if (keyword.startsWith('DEFINE_TRANSFORMATION')) {
      cards.title();
      this.moves.set(cards.card().id(0, place.define), readTransformation(cards));
    } else if (keyword === 'NODE') {
      for (const card of cards.rest([8, 16, 16, 16]))
        deck.sampledNodes.set(card.id(0, place.node), place.move(card.point(1)));
    } else READERS.find(([pattern]) => pattern.test(keyword))?.[1](reading);
  }

  private define(cards: Cards, { locals }: Scope): void {
    if (cards.has('DUPLICATION')) this.redefines = [2, 4].includes(cards.card().int(0));
    if (cards.has('DUPLICATION') || cards.has('TYPE')) return;
    const set = (head: string, text: string, number: () => number): void => {
      const [, type, name] = /^([ric])\s*(\w+)$/i.exec(head.toLowerCase()) ?? [];
      if (!name) throw new CardError(`${JSON.stringify(head)} is not R, I or C and a parameter's name`);
      const table = cards.has('LOCAL') ? locals : this.parameters;
      if (table !== locals && table.has(name) && !this.redefines && !this.mutable.has(name)) return;
      if (cards.has('MUTABLE')) this.mutable.add(name);
      try {
        table.set(
          name,
          type === 'c' ? text : { value: type === 'i' ? Math.trunc(number()) : number(), isInteger: type === 'i' },
        );
      } catch (error) {
        if (!(error instanceof CardError)) throw error;
        table.set(name, error);
      }
    };
    if (!cards.has('EXPRESSION')) {
      for (const card of cards.rest())
        for (const at of [0, 2, 4, 6])
          if (card.word(at)) set(card.word(at), card.word(at + 1), () => card.real(at + 1));
      return;
    }
    // An expression goes on in lines whose first field is blank.
    const expressions: [head: string, text: string][] = [];
    while (cards.hasMore) {
      const [card, text] = cards.headed();
      if (card.isBlank && expressions.length > 0) expressions[expressions.length - 1][1] += text;
      else expressions.push([card.word(0), text]);
    }
    for (const [head, text] of expressions)
      set(
        head,
        text,
        () => evaluateExpression(text.replace(/^<(.*)>$/, '$1'), (name) => quantityOf(name, cards.lookUp)).value,
      );
  }

  private include(cards: Cards, scope: Scope): void {
    if (cards.has('PATH')) while (cards.hasMore) this.folders.push(`${fileName(cards)}/`);
    else if (cards.has('AUTO_OFFSET')) throw new CardError('the offsets that the solver chose are not known');
    else if (cards.keyword === 'INCLUDE_TRANSFORM') {
      const name = fileName(cards);
      this.follow(name, cards, {
        ...scope,
        place: readPlacement(cards, scope.place, (id) => this.moves.get(id) ?? NOWHERE),
      });
    } else if (cards.keyword === 'INCLUDE') while (cards.hasMore) this.follow(fileName(cards), cards, scope);
  }

  /** The solver looks in its own folder and then along its paths. Beside the including file is tried last. */
  private follow(name: string, cards: Cards, scope: Scope): void {
    if (name === '') return;
    const folders = /^(\/|[a-z]:)/i.test(name) ? [''] : [...this.folders, scope.path.replace(/[^/]*$/, '')];
    try {
      for (const path of folders.map((folder) => folder + name)) {
        const source = this.open(path);
        if (!source) continue;
        this.read(source, { ...scope, path });
        return;
      }
      throw new InputError(`${name} is not found.`);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.warn(`${scope.chain.at(-1)}, line ${cards.lineNumber}: ${error.message} What it defines is left out.`);
    }
  }
}

export function readDeck(main: ByteSource, open: OpenInclude): Deck {
  const reader = new DeckReader(open);
  reader.read(main, { path: '', place: IN_PLACE, locals: new Map(), format: 'standard' });
  return reader.deck;
}
