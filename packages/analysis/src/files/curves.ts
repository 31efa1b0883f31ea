/** T/HIS curve files. */
import type { Points } from '../curves/curve.ts';
import { asTitle, type Line, parseNumber, quoted, spelledOut, type TextFile } from './text.ts';

export interface NamedCurve extends Points {
  readonly name: string;
  readonly xName: string;
  readonly yName: string;
}

const HEADING_LINES = 4;
const FIELD = 20;

function pointOf(text: string): number[] | undefined {
  const words = spelledOut(text)
    .replace(/[\s,;]+$/, '')
    .split(/\s*[,;]\s*|\s+/);
  const numbers = words.flatMap((word) => parseNumber(word) ?? []);
  return words.length === 2 && numbers.length === 2 ? numbers : undefined;
}

function readCurve(file: TextFile, all: readonly Line[]): NamedCurve {
  // Headings may be blank, so they are counted back from the first point. Blank lines before them are only spacing.
  const start = all.findIndex(({ text }, at) => at >= HEADING_LINES && pointOf(text));
  const early = all.slice(0, Math.max(start, HEADING_LINES)).filter(({ text }) => text !== '');
  const headings = early.length >= HEADING_LINES ? early : all.slice(0, HEADING_LINES);
  if (start >= 0 && pointOf(headings[HEADING_LINES - 1].text))
    throw file.fault(
      'this is a point, where the last of the four lines of titles should be',
      headings[HEADING_LINES - 1],
    );
  const last = headings.at(HEADING_LINES - 1)?.number ?? Infinity;
  const points = all
    .filter(({ text, number }) => number > last && text !== '')
    .map((line) => {
      const point = pointOf(line.text);
      if (!point) throw file.fault(`${quoted(line.text)} is not two numbers with a point for decimals`, line);
      return point;
    });
  if (points.length === 0) throw file.fault('a curve needs four lines of titles and then its points', all[0]);
  const [title, xName, yName, name] = headings.map(({ text }) => text);
  return { name: name || title || file.name, xName, yName, x: points.map(([x]) => x), y: points.map(([, y]) => y) };
}

export function readCurveFile(file: TextFile): NamedCurve[] {
  const blocks: Line[][] = [[]];
  for (const line of file.lines('$')) {
    if (line.text.toUpperCase() === 'CONTINUE') blocks.push([]);
    else blocks[blocks.length - 1].push(line);
  }
  const curves = blocks.filter((lines) => lines.some(({ text }) => text !== '')).map((lines) => readCurve(file, lines));
  if (curves.length === 0) throw file.fault('has no curve in it');
  return curves;
}

/** The format has no absent value, so such points are left out. Ten digits keep a blank before each field of 20. */
export function writeCurveFile(title: string, curves: readonly NamedCurve[]): string {
  const field = (value: number): string => value.toExponential(10).toUpperCase().padStart(FIELD);
  const heading = (text: string): string => `${pointOf(text) ? "'" : ''}${asTitle(text) || '-'}\n`;
  return curves
    .map(({ name, xName, yName, x, y }) => {
      const points = x.flatMap((place, at) =>
        Number.isFinite(place + y[at]) ? `${field(place)}${field(y[at])}\n` : [],
      );
      return points.length > 0 ? [...[title, xName, yName, name].map(heading), ...points].join('') : '';
    })
    .filter(Boolean)
    .join('CONTINUE\n');
}
