export type Cell = string | number;

/** A spreadsheet would run a title that starts like a formula, so that gets an apostrophe. */
export function textCell(text: string): string {
  return `"${text.replace(/^\s*[=+\-@]/, "'$&").replaceAll('"', '""')}"`;
}

function cellText(cell: Cell): string {
  if (typeof cell === 'number') return Number.isFinite(cell) ? String(cell) : '';
  return /^([a-z_][\w ]*)?$/i.test(cell) ? cell : textCell(cell);
}

/** Numbers have full precision, and an absent one is an empty cell. */
export const csvRow = (cells: readonly Cell[], separator = ','): string => `${cells.map(cellText).join(separator)}\r\n`;
