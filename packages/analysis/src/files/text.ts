/** What every reader of a text file shares: its encoding, its lines and its numbers. */
import { encodingOf, formatBytes, InputError } from '@crumple/dbformat';

// Browsers and Node both have this, but the language's own library does not declare it.
declare const TextDecoder: new (label: string, options: { fatal: boolean }) => { decode(bytes: Uint8Array): string };

export const MAX_FILE_BYTES = 50e6;

export interface Line {
  /** From 1. */
  readonly number: number;
  /** Without the blanks round it. */
  readonly text: string;
}

export function checkFileSize(name: string, bytes: number): void {
  if (bytes > MAX_FILE_BYTES)
    throw new InputError(`${name} has ${formatBytes(bytes)}, and the limit is ${formatBytes(MAX_FILE_BYTES)}.`);
}

export class TextFile {
  readonly text: string;
  /** What was assumed or left out, in sentences. */
  readonly notes = new Set<string>();

  constructor(
    readonly name: string,
    bytes: Uint8Array,
  ) {
    checkFileSize(name, bytes.length);
    const encoding = encodingOf(bytes);
    let text: string;
    try {
      text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
    } catch {
      if (encoding !== 'utf-8') throw this.fault('is UTF-16 text that is damaged or cut short');
      text = new TextDecoder('windows-1252', { fatal: false }).decode(bytes);
      this.notes.add('It is not UTF-8, so its names were read as Windows-1252.');
    }
    if (text.includes('\0')) throw this.fault('is not text in UTF-8, UTF-16 or Windows-1252');
    // Marks are left inside by joining files, and DOS ends a file with Ctrl+Z.
    this.text = text.replace(/\r\n?/g, '\n').replaceAll('\ufeff', '').replaceAll('\x1a', '');
  }

  /** Without those that start with one of the characters in `comments`. */
  lines(comments: string): Line[] {
    return this.text
      .split('\n')
      .map((text, index) => ({ number: index + 1, text: text.trim() }))
      .filter(({ text }) => text === '' || !comments.includes(text[0]));
  }

  fault(cause: string, line?: Pick<Line, 'number'>): InputError {
    return new InputError(line ? `${this.name}, line ${line.number}: ${cause}.` : `${this.name} ${cause}.`);
  }

  label(word: string | undefined, line: Line): number {
    if (word !== undefined && /^\+?\d{1,15}$/.test(word)) return Number(word);
    throw this.fault(word === undefined ? 'a label is missing' : `${quoted(word)} is not a label`, line);
  }
}

export const quoted = (text: string): string => JSON.stringify(text.length > 40 ? `${text.slice(0, 40)}…` : text);

export const wordsOf = (text: string): string[] => text.split(/[\s,;]+/).filter(Boolean);

/** On one line, and not the start of a comment or a keyword. */
export const asTitle = (text: string): string =>
  text
    .replace(/\p{Cc}/gu, ' ')
    .trim()
    .replace(/^(?=[$%#*]|continue$)/i, "'");

/** Undefined for anything else. A comma is never guessed at: 1,500 is one number here and another elsewhere. */
export function parseNumber(text: string): number | undefined {
  const plain = text.trim().replace(/[−–]/g, '-').replace(/d/i, 'e');
  const value = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(plain) ? Number(plain) : Number.NaN;
  return Number.isFinite(value) ? value : undefined;
}

/** Fortran leaves no blank before a minus that fills its field, and drops the E from an exponent of three digits. */
export const spelledOut = (text: string): string =>
  text.replace(/([ed][+-]\d\d)(?=-)/gi, '$1 ').replace(/(\.\d+)([+-]\d{3})\b/g, '$1e$2');
