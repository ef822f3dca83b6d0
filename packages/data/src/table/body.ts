import { quote, refuse } from '@aquanim/core/input';
import { counted, settle, type ReadReport } from '../report';
import { findEnd } from './footer';
import { extentOf, isFilled, rowsIn, textOf, type Cell, type Rows } from './grid';
import { findHeader, isDescription, isUnitsRow } from './header';
import type { ReadTableOptions } from './options';
import { profileOf } from './profile';

/** The part of a grid that is the table. */
export interface Body {
  /** Left out if no row names the columns. */
  headings?: string[];
  /** All of the file's rows. */
  rows: Rows;
  /** The numbers, from 1, of those that are data. */
  numbers: Uint32Array;
  notes: string[];
}

const leftOut = (notes: readonly string[], where: string): string | false =>
  notes.length > 0 &&
  `${counted(notes.length, 'row')} ${where} it ${notes.length > 1 ? 'were' : 'was'} left out, starting ${quote(notes[0])}.`;
export const range = (from: number, to: number): Uint32Array =>
  new Uint32Array(Math.max(to - from + 1, 0)).map((_, i) => from + i);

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
export function bodyOf(grid: Rows, options: ReadTableOptions, report: ReadReport): Body {
  let last = grid.length;
  while (last > 0 && extentOf(grid.at(last - 1)!) === 0) last--;
  if (last === 0) return { rows: [], numbers: range(1, 0), notes: [] };
  const notesIn = (from: number, to?: number): string[] => Array.from(rowsIn(grid, from, to), textOf).filter(isFilled);
  for (const name of ['headerRow', 'firstRow'] as const) {
    if (options[name]! > last) refuse(name, `at most ${last}, the file's last row`, options[name]);
  }
  const profile = profileOf(grid, Math.max((options.headerRow ?? 0) - 1, 0), Math.min(options.lastRow ?? last, last));
  const { index, isHeader } = findHeader(grid, profile);
  const headerRow = settle(report, {
    option: 'headerRow',
    given: options.headerRow,
    guess: isHeader ? index + 1 : 0,
    choices: [...range(0, Math.min(index + 10, last))],
    doubt: isHeader ? leftOut(notesIn(0, index), 'above') : `Row ${index + 1} looks like data.`,
    say: (value) => (value ? `Row ${value} names the columns.` : 'No row names the columns.'),
  });
  if (options.firstRow! <= headerRow) refuse('firstRow', `below the header, row ${headerRow}`, options.firstRow);
  const hasUnits = headerRow > 0 && headerRow + 1 < last && isUnitsRow(grid.at(headerRow)!, profile);
  let start = headerRow > 0 ? headerRow + +hasUnits : isHeader ? 0 : index;
  while (headerRow > 0 && start + 1 < last && isDescription(grid.at(start)!, profile)) start++;
  const firstRow = settle(report, {
    option: 'firstRow',
    given: options.firstRow,
    guess: start + 1,
    choices: [...range(headerRow + 1, Math.min(start + 5, last))],
    doubt: leftOut(notesIn(headerRow, start), 'above'),
    say: (value) => `The data starts at row ${value}.`,
  });
  const end = Math.min(findEnd(grid, firstRow - 1, profile), last);
  const lastRow = settle(report, {
    option: 'lastRow',
    given: options.lastRow,
    guess: end,
    choices: [...new Set([...range(Math.max(end - 5, firstRow), Math.min(end + 5, last)), last])],
    doubt: leftOut(notesIn(end), 'below'),
    say: (value) => `The data ends at row ${value}.`,
  });

  const above = headerRow > 1 ? grid.at(headerRow - 2) : undefined;
  return {
    headings: headerRow > 0 ? headingsOf(grid.at(headerRow - 1)!, above) : undefined,
    rows: grid,
    numbers: range(firstRow, Math.min(lastRow, last)),
    notes: [...notesIn(0, headerRow - 1), ...notesIn(headerRow, firstRow - 1), ...notesIn(lastRow)],
  };
}
