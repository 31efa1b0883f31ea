/** What the reader of one keyword is given. */
import type { Cards } from './cards.ts';
import { CardError } from './expression.ts';
import type { Placement } from './placement.ts';
import type { Deck } from './types.ts';

export interface Reading {
  readonly deck: Deck;
  readonly cards: Cards;
  readonly place: Placement;
  readonly file: number;
  /** `doubt` follows the names of the file and the line. */
  warn(doubt: string): void;
}

/** The first pattern that a keyword fits has its reader. */
export type Readers = readonly (readonly [RegExp, (reading: Reading) => void])[];

export function required(id: number, what: string): number {
  if (id > 0) return id;
  throw new CardError(`it has no ${what}`);
}

/** The solver stops at an id that is defined twice, so such a deck may not be the one that ran. */
export function define<Key, Value extends object>(
  { warn }: Reading,
  table: Map<Key, Value>,
  [what, key]: readonly [string, Key],
  value: Value,
): void {
  const [old, textOf] = [table.get(key), (each: Value): string => JSON.stringify({ ...each, file: 0 })];
  if (old && textOf(old) !== textOf(value))
    warn(`${what} is defined again, differently, and this definition is the one used`);
  table.set(key, value);
}
