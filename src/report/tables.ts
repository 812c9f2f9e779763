/** A table that is wider than the page would shrink the whole page in print, so it is divided. */

import { sum } from '../calc/lists.js';

/** The type area in average characters of a table's font, and the padding of a column. */
const WIDTH = 104;
const PADDING = 1.8;

function cellsOf(row: string): string[] {
  return row.slice(1, -1).split(/(?<!\\)\|/);
}

/** Cells wrap at spaces, so the longest word decides. */
function narrowest(cell: string): number {
  const visible = cell
    .replace(/\$`(.*?)`\$/g, (_, tex: string) => tex.replace(/\\text|[{}_^ ]/g, '').replace(/\\[a-zA-Z]+/g, 'x'))
    .replace(/<!--.*?-->|\]\(#.*?\)|[*\\[]/g, '');
  return Math.min(24, Math.max(...visible.split(' ').map(({ length }) => length)));
}

function divide(table: string): string {
  const rows = table.trimEnd().split('\n').map(cellsOf);
  const widthOf = (column: number): number => PADDING + Math.max(...rows.map((row) => narrowest(row[column] ?? '')));
  const [first = 0, ...others] = (rows[0] ?? []).map((_, column) => widthOf(column));
  const parts = Math.ceil(sum(others) / (WIDTH - first));
  if (parts <= 1) return table;
  const size = Math.ceil(others.length / parts);
  const tables = Array.from({ length: Math.ceil(others.length / size) }, (_, part) =>
    rows.map((row) => `|${[row[0], ...row.slice(1 + part * size, 1 + (part + 1) * size)].join('|')}|\n`).join(''),
  );
  return tables.join('\n');
}

/** Each part of a divided table repeats the first column. Only tables of many columns can be too wide. */
export function divideWideTables(markdown: string): string {
  return markdown.replace(/^\|.*\|\n\|(?:[:-]+\|){8,}\n(?:\|.*\|\n)*/gm, divide);
}
