import { expect, test } from 'vitest';
import { rowOrder, tableText, textColumn } from './table.ts';

const table = {
  title: 'Peaks',
  notes: ['Less state 5'],
  columns: [
    textColumn('title', 'Title', ['Rail 10', '=SUM(A1)', 'Rail 9', '-"x"']),
    { key: 'svon', values: [0.1 + 0.2, Number.NaN, -4, 7] },
  ],
};

test('absent values sort last either way, and titles by their numbers', () => {
  expect([false, true].map((descending) => [...rowOrder(table, 'svon', descending)])).toEqual([
    [2, 0, 3, 1],
    [3, 0, 2, 1],
  ]);
  expect([...rowOrder(table, 'title', false)].slice(2)).toEqual([2, 0]);
});

test('a file has every digit, and a title that starts like a formula stays text', () => {
  expect(tableText(table, rowOrder(table, null, false), ',')).toBe(
    `title,svon,notes\r\nRail 10,0.30000000000000004,"Peaks. Less state 5"\r\n"'=SUM(A1)",,\r\nRail 9,-4,\r\n"'-""x""",7,\r\n`,
  );
});
