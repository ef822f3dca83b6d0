import { quote } from '@aquanim/core/input/errors';
import { readColumns, type Column } from '../cells/columns';
import { readDates } from '../cells/date-column';
import { checkShape } from '../file/limits';
import { settle, type ReadReport } from '../report';
import { bodyOf, type Body } from './body';
import { extentOf, isFilled, type Grid } from './grid';
import { checkColumnOptions, forColumn, type ReadTableOptions, type Table } from './options';
import { squareUp } from './square-up';
import { isYear, placeName } from './words';

/** The columns that have a name or a value. An unnamed one's name is `''`. */
function columnsOf({ headings = [], rows }: Body): Column[] {
  const width = rows.reduce((most, row) => Math.max(most, extentOf(row)), extentOf(headings));
  checkShape(rows.length, width);
  return Array.from({ length: width }, (_, c) => ({
    // pandas gives this name to a column that had none.
    name: (headings[c] ?? '').replace(/^Unnamed: \d+$/, ''),
    cells: rows.map((row) => (isFilled(row[c]) ? row[c] : null)),
  })).filter(({ name, cells }) => name !== '' || cells.some((cell) => cell !== null));
}

/** Whether the first column only numbers the rows. Years, dates and the classes of a matrix do more than that. */
function hasIndex([first, ...rest]: readonly Column[]): boolean {
  if (first?.name !== '' || !rest.some(({ name }) => name !== '')) return false;
  const { cells } = first;
  if (!cells.every((cell) => /^(0|[1-9]\d{0,6})$/.test(`${cell}`)) || cells.every(isYear)) return false;
  const names = new Set(rest.map(({ name }) => /\d+$/.exec(name.slice(-20))?.[0]));
  const isMatrix = cells.filter((cell) => names.has(`${cell}`)).length > cells.length / 2;
  return new Set(cells).size === cells.length && !isMatrix;
}

function nameColumns(columns: readonly Column[], report: ReadReport): void {
  const taken = new Set(columns.map(({ name }) => name));
  const uses = new Map<string, number>();
  let renamed: string | undefined;
  columns.forEach((column, c) => {
    const base = column.name || placeName(c);
    let count = (uses.get(base) ?? +(column.name === '' && taken.has(base))) + 1;
    while (count > 1 && taken.has(`${base} (${count})`)) count++;
    uses.set(base, count);
    column.name = count > 1 ? `${base} (${count})` : base;
    if (count > 1) renamed ??= `${quote(base)} heads more than one column, so the next is named ${quote(column.name)}.`;
  });
  if (renamed) report.warnings.push(renamed);
}

/** Makes a table of a file's cells. */
export function tableOf(grid: Grid, options: ReadTableOptions, report: ReadReport): Table {
  const { headings, rows: cells, delimiter } = grid;
  const body = headings
    ? { headings, rows: cells, numbers: cells.map((_, i) => i + 1), notes: [] }
    : squareUp(bodyOf(cells, options, report), delimiter !== undefined, report);
  const columns = columnsOf(body);
  const keepsIndex =
    !hasIndex(columns) ||
    settle(report, {
      option: 'keepIndex',
      given: options.keepIndex,
      guess: false,
      choices: [false, true],
      doubt: 'It seems only to number the rows.',
      say: (value) => `The unnamed first column was ${value ? 'kept' : 'left out'}.`,
    });
  if (!keepsIndex) columns.shift();
  nameColumns(columns, report);
  const names = columns.map(({ name }) => name);
  checkColumnOptions(options, names);
  if (body.rows.length === 0)
    report.warnings.push(names.length ? 'The file has no rows of data.' : 'The file is empty.');

  // Headings keep their text, but how their dates read is settled here with the rest, for `raceRows` to follow.
  readDates(names, { dateOrder: forColumn(options.dateOrder), firstYear: forColumn(options.firstYear) }, report);
  const types = readColumns(columns, { delimiter, rowNumber: (i) => body.numbers[i] }, options, report);
  // Copying own properties keeps a column named __proto__ an ordinary one.
  const blank: Record<string, unknown> = Object.fromEntries(names.map((name) => [name, null]));
  const rows = body.rows.map((_, i) => {
    const row = { ...blank };
    for (const column of columns) row[column.name] = column.cells[i];
    return row;
  });
  const typed = Object.fromEntries(names.map((name, c) => [name, types[c]]));
  return { columns: names, rows, types: typed, notes: body.notes, ...report };
}
