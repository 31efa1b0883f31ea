/** Curves as the columns of a CSV file. */
import { dsvFormat } from 'd3-dsv';
import { csvRow } from './csv.ts';
import type { NamedCurve } from './curves.ts';
import { parseNumber, quoted, type TextFile } from './text.ts';

interface Row {
  readonly number: number;
  readonly cells: readonly string[];
}

const X_MARK = ' (X)';
const TIME = /^(time|zeit|temps)\b/i;
const ABSENT = /^(|nan|#?n\/?a|null)$/i;
const GROUPED = /^[+-]?[1-9]\d{0,2}([.,]\d{3})+$/;

/** Digits and the marks that go with them, as no title has alone. */
const looksNumeric = (cell: string): boolean =>
  /^[+\-−–(]?[\d.,' \u00a0\u202f]*\d[\d.,]*([ed][+\-−]?\d+)?[)%-]?$/i.test(cell);
const isData = ({ cells }: Row): boolean => cells.filter(looksNumeric).length > 1;

function rowsOf(text: string, separator: string): Row[] {
  const table =
    separator === ' ' ? text.split('\n').map((line) => line.trim().split(/\s+/)) : dsvFormat(separator).parseRows(text);
  let next = 1;
  return table
    .map((cells) => {
      const number = next;
      next += cells.join().split('\n').length;
      return { number, cells: cells.map((cell) => cell.normalize('NFKC').trim()) };
    })
    .filter(({ cells }) => cells.some(Boolean));
}

/** The first separator that makes a table of numbers. Commas come late, since they may be decimal. */
function tableOf(file: TextFile): { rows: Row[]; separator: string } {
  for (const separator of ['\t', ';', '|', ',', ' ']) {
    const rows = separator === ' ' || file.text.includes(separator) ? rowsOf(file.text, separator) : [];
    if (rows.some(isData)) return { rows, separator };
  }
  throw file.fault('has no row of two or more numbers');
}

function numberReader(file: TextFile, rows: readonly Row[], separator: string): (cell: string) => number | undefined {
  const cells = rows.flatMap((row) => row.cells);
  const [commas, points] = [',', '.'].map((mark) => cells.filter((cell) => cell.includes(mark)));
  const isDecimalComma = points.length === 0 && commas.some((cell) => !GROUPED.test(cell));
  if (separator === ';' && commas.length === 0 && points.length > 0 && points.every((cell) => GROUPED.test(cell)))
    throw file.fault(
      `has numbers such as ${points[0]}, in which the point may mark thousands. Save it with commas between its columns`,
    );
  return isDecimalComma ? (cell) => parseNumber(cell.replace(',', '.')) : parseNumber;
}

/** The names in the last full rows above the numbers, such as a row of names and a row of units. */
function namesOf(above: readonly Row[], width: number): string[] {
  const rows = above
    .slice(
      above.findLastIndex(
        ({ cells }) => cells.length < width || cells.filter(Boolean).length < Math.min(2, width - 1),
      ) + 1,
    )
    .slice(-2);
  return Array.from({ length: width }, (_, column) =>
    rows
      .map(({ cells }) => cells[column].replace(/^'(?=\s*[=+\-@])|^[#$]\s*/, '').replace(/\s+/g, ' '))
      .filter((name) => name !== '' && name !== '-')
      .join(' '),
  );
}

/** Without comments among the numbers, and without columns that have only text. */
function numericPart(file: TextFile, rows: readonly Row[]): Row[] {
  const first = rows.findIndex(isData);
  const own = rows.filter(({ cells }, at) => at < first || !/^[#$](\s|$)|^[#$][a-z]*\s/i.test(cells[0]));
  const below = own.slice(first);
  const isText = rows[first].cells.map(
    (_, column) =>
      !below.some(({ cells }) => looksNumeric(cells[column] ?? '')) &&
      below.some(({ cells }) => !ABSENT.test(cells[column] ?? '')),
  );
  if (isText.includes(true))
    file.notes.add(
      `Columns with no numbers were left out: ${isText.flatMap((flag, column) => (flag ? column + 1 : [])).join(', ')}.`,
    );
  return own.map((row) => ({ ...row, cells: row.cells.filter((_, column) => !isText[column]) }));
}

/** A row of numbers with a fault in it must not pass for a row of names, though names can be numbers, as in `Time,101,102`. */
function startOfData(rows: readonly Row[]): number {
  let start = rows.findIndex(({ cells }) => cells.length > 1 && looksNumeric(cells[0]));
  const isFaulty = (at: number): boolean => {
    const { cells = [] } = rows[at] ?? {};
    const isNamed =
      /^\D*\p{L}\D*$/u.test(cells[0]) && !ABSENT.test(cells[0]) && !/^(#\w+[!?]|[+-]?inf(inity)?)$/i.test(cells[0]);
    return (
      cells.length === rows[start].cells.length &&
      cells.some(looksNumeric) &&
      (!isNamed || rows[at - 1]?.cells.length === cells.length)
    );
  };
  while (start > 0 && isFaulty(start - 1)) start--;
  return start;
}

/** For each column, the one that it is plotted against, which for an X column is itself. */
function xColumnsOf(names: readonly string[], columns: readonly (readonly number[])[]): number[] {
  const isAnother = (column: number): boolean =>
    names[column].endsWith(X_MARK) ||
    (names[column] === names[0] && (names[0] !== '' || columns[column].every((value, at) => value === columns[0][at])));
  let latest = 0;
  const owners = names.map((_, column) => {
    if (column > latest + 1 && column < names.length - 1 && isAnother(column)) latest = column;
    return latest;
  });
  const time = names.findIndex((name) => TIME.test(name));
  return latest === 0 && time > 0 && names.filter((name) => TIME.test(name)).length === 1 ? owners.fill(time) : owners;
}

/**
 * X is the one column that is called Time, or else the first. A later column is X for those after it if it has the name
 * or the values of the first, or its name ends in `(X)`.
 */
export function readCurveTable(file: TextFile): NamedCurve[] {
  const { rows, separator } = tableOf(file);
  const own = numericPart(file, rows);
  const start = startOfData(own);
  if (start < 0) throw file.fault('has no number in its first column');
  const data = own.slice(start);
  const width = data.reduce((most, { cells }) => Math.max(most, cells.findLastIndex(Boolean) + 1), 2);
  const named = own[start - 1]?.cells.findLastIndex(Boolean) ?? 0;
  if (named > 0 && named + 1 < width && separator !== ' ')
    throw file.fault(
      `has ${named + 1} names over ${width} columns. If commas mark decimals, save it with semicolons between its columns`,
    );
  const [names, read] = [namesOf(own.slice(0, start), width), numberReader(file, data, separator)];
  const columns = names.map((_, column) =>
    data.map((row) => {
      const cell = row.cells[column];
      const value = cell === undefined ? undefined : ABSENT.test(cell) ? Number.NaN : read(cell);
      if (value !== undefined) return value;
      throw file.fault(
        cell === undefined
          ? `it has ${row.cells.length} of the ${width} columns`
          : `${quoted(cell)} is not a plain number`,
        row,
      );
    }),
  );

  const owners = xColumnsOf(names, columns);
  return columns.flatMap((values, column) => {
    const xColumn = owners[column];
    if (column === xColumn) return [];
    const places = columns[xColumn];
    const lost = places.findIndex((place, at) => Number.isNaN(place) && !Number.isNaN(values[at]));
    if (lost >= 0) throw file.fault(`column ${column + 1} has a value with no X`, data[lost]);
    const [x, y] = [places, values].map((list) => list.filter((_, at) => !Number.isNaN(places[at])));
    const name = names[column] || `${file.name}, column ${column + 1}`;
    if (y.every(Number.isNaN)) file.notes.add(`${name} has no values, and was left out.`);
    return y.every(Number.isNaN) ? [] : { name, xName: names[xColumn].replace(X_MARK, ''), yName: names[column], x, y };
  });
}

/** A curve shares the X column of the one before it where it can. */
export function writeCurveTable(curves: readonly NamedCurve[]): string {
  const columns = curves.flatMap(({ name, xName, x, y }, at) => {
    const isShared = xName === curves[at - 1]?.xName && `${x}` === `${curves[at - 1].x}`;
    const own = { name, values: y.map((value, point) => (Number.isNaN(x[point]) ? Number.NaN : value)) };
    return isShared ? [own] : [{ name: at === 0 ? xName || 'X' : `${xName || 'X'}${X_MARK}`, values: x }, own];
  });
  const length = Math.max(0, ...columns.map(({ values }) => values.length));
  const rows = Array.from({ length }, (_, row) => csvRow(columns.map(({ values }) => values[row] ?? '')));
  return csvRow(columns.map(({ name }) => name)) + rows.join('');
}
