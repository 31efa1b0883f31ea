/** Modal participation factors: from LS-DYNA's eigout, or from rows of a mode and its factors along X, Y and Z. */
import { type Line, parseNumber, quoted, spelledOut, type TextFile } from './text.ts';

export interface Participation {
  readonly mode: number;
  /** In cycles for each unit of time, if the file says. */
  readonly frequency?: number;
  readonly factors: readonly number[];
}

const isRow = ({ text }: Line): boolean => /^"?\d/.test(text);

function numbersOn(file: TextFile, line: Line, ...counts: number[]): number[] {
  const text = spelledOut(line.text).replace(/"|[\s,;]+$/g, '');
  const isMixed = /[;\t]/.test(text) && text.includes(',');
  const numbers = text.split(/\s*[,;]\s*|\s+/).map(parseNumber);
  if (!isMixed && counts.includes(numbers.length) && !numbers.includes(undefined) && Number.isInteger(numbers[0]))
    return numbers as number[];
  throw file.fault(
    `${quoted(line.text)} is not a mode and ${counts.map((count) => count - 1).join(' or ')} numbers, with a point for decimals`,
    line,
  );
}

/** The rows that follow a heading. */
function rowsAfter(lines: readonly Line[], heading: number): Line[] {
  const rest = lines.slice(heading + 1);
  const start = rest.findIndex(isRow);
  const end = rest.findIndex((line, at) => at > start && !isRow(line));
  return start < 0 || heading < 0 ? [] : rest.slice(start, end < 0 ? undefined : end);
}

export function readParticipations(file: TextFile): Participation[] {
  const lines = file.lines('$#%').filter(({ text }) => /[^\s,;]/.test(text));
  const headings = lines.flatMap(({ text }, at) => (/^modal\s+participation\s+factors/i.test(text) ? at : []));
  if (headings.length > 1)
    throw file.fault(
      'a second eigenvalue analysis starts here; keep only the one that this run has',
      lines[headings[1]],
    );
  const ofModes = lines.findIndex(({ text }) => /^mode\s+eigenvalue\s+radians\s+cycles/i.test(text));
  if (headings.length === 0 && ofModes >= 0) throw file.fault('has no modal participation factors');
  const rows = headings.length > 0 ? rowsAfter(lines, headings[0]) : lines.slice(Math.max(0, lines.findIndex(isRow)));
  const above = lines[lines.indexOf(rows[0]) - 1];
  const axes = above?.text.toLowerCase().match(/(?<![a-z])[rt]?[xyz](?![a-z])/g) ?? [];
  if (axes.length >= 3 && !/^t?xt?yt?z/.test(axes.join('')))
    throw file.fault('the columns after the mode must be X, Y and Z, in that order', above);
  const frequencies = new Map(
    rowsAfter(lines, ofModes)
      .map((line) => numbersOn(file, line, 5))
      .map((row) => [row[0], row[3]]),
  );
  const found = new Map<number, Participation>();
  const width = rows.length > 0 ? numbersOn(file, rows[0], 4, 7).length : 0;
  for (const line of rows) {
    const [mode, ...factors] = numbersOn(file, line, width);
    if (found.has(mode)) throw file.fault(`mode ${mode} is here twice`, line);
    found.set(mode, { mode, frequency: frequencies.get(mode), factors: factors.slice(0, 3) });
  }
  if (found.size === 0) throw file.fault('has no modal participation factors');
  return [...found.values()];
}
