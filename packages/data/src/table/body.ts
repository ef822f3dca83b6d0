import { quote, refuse } from '@aquanim/core/input/errors';
import { counted, settle, type ReadReport } from '../report';
import { findEnd } from './footer';
import { extentOf, isFilled, textOf, type Cell } from './grid';
import { findHeader, isUnitsRow } from './header';
import type { ReadTableOptions } from './options';
import { profileOf } from './profile';

/** The part of a grid that is the table. */
export interface Body {
  /** Left out if no row names the columns. */
  headings?: string[];
  rows: Cell[][];
  /** Each row's number in the file. */
  numbers: number[];
  notes: string[];
}

const notesIn = (rows: readonly Cell[][]): string[] => rows.map(textOf).filter(isFilled);
const leftOut = (notes: readonly string[], where: string): string | false =>
  notes.length > 0 &&
  `${counted(notes.length, 'row')} ${where} it ${notes.length > 1 ? 'were' : 'was'} left out, starting ${quote(notes[0])}.`;
const range = (from: number, to: number): number[] => Array.from({ length: to - from + 1 }, (_, i) => from + i);

/** Where headings repeat, as years do under "Men" and "Women", the row of groups above tells them apart. */
function headingsOf(row: readonly Cell[], above: readonly Cell[] = []): string[] {
  const headings = row.map((cell) => `${cell}`.replace(/\s+/g, ' ').replace(/^# (?!of )/, ''));
  const named = headings.filter(isFilled);
  if (new Set(named).size === named.length || above.filter(isFilled).length < 2) return headings;
  let group: Cell = '';
  return headings.map((heading, c) => {
    if (isFilled(above[c])) group = above[c];
    return heading && `${group} ${heading}`.trim();
  });
}

/** Finds the header and the data among titles, units, totals and notes. */
export function bodyOf(grid: readonly Cell[][], options: ReadTableOptions, report: ReadReport): Body {
  const last = grid.findLastIndex((row) => extentOf(row) > 0) + 1;
  if (last === 0) return { rows: [], numbers: [], notes: [] };
  for (const name of ['headerRow', 'firstRow'] as const) {
    if (options[name]! > last) refuse(name, `at most ${last}, the file's last row`, options[name]);
  }
  const profile = profileOf(grid.slice(Math.max((options.headerRow ?? 0) - 1, 0), options.lastRow));
  const { index, isHeader } = findHeader(grid, profile);
  const headerRow = settle(report, {
    option: 'headerRow',
    given: options.headerRow,
    guess: isHeader ? index + 1 : 0,
    choices: range(0, Math.min(index + 10, last)),
    doubt: isHeader ? leftOut(notesIn(grid.slice(0, index)), 'above') : `Row ${index + 1} looks like data.`,
    say: (value) => (value ? `Row ${value} names the columns.` : 'No row names the columns.'),
  });
  if (options.firstRow! <= headerRow) refuse('firstRow', `below the header, row ${headerRow}`, options.firstRow);
  const hasUnits = headerRow > 0 && headerRow + 1 < last && isUnitsRow(grid[headerRow], profile);
  const start = headerRow > 0 ? headerRow + +hasUnits : isHeader ? 0 : index;
  const firstRow = settle(report, {
    option: 'firstRow',
    given: options.firstRow,
    guess: start + 1,
    choices: range(headerRow + 1, Math.min(start + 5, last)),
    doubt: leftOut(notesIn(grid.slice(headerRow, start)), 'above'),
    say: (value) => `The data starts at row ${value}.`,
  });
  const end = Math.min(findEnd(grid, firstRow - 1, profile), last);
  const lastRow = settle(report, {
    option: 'lastRow',
    given: options.lastRow,
    guess: end,
    choices: [...new Set([...range(Math.max(end - 5, firstRow), Math.min(end + 5, last)), last])],
    doubt: leftOut(notesIn(grid.slice(end)), 'below'),
    say: (value) => `The data ends at row ${value}.`,
  });

  const body: Body = {
    headings: headerRow > 0 ? headingsOf(grid[headerRow - 1], grid[headerRow - 2]) : undefined,
    rows: [],
    numbers: [],
    notes: notesIn([...grid.slice(0, firstRow - 1).filter((_, i) => i !== headerRow - 1), ...grid.slice(lastRow)]),
  };
  for (let i = firstRow - 1; i < Math.min(lastRow, last); i++) {
    if (extentOf(grid[i]) === 0) continue;
    body.rows.push(grid[i]);
    body.numbers.push(i + 1);
  }
  return body;
}
