import { quote } from '@aquanim/core/input';
import { readColumns, type Column } from '../cells/columns';
import { readDates } from '../cells/date-column';
import { checkShape } from '../file/limits';
import { settle, type ReadReport } from '../report';
import { bodyOf, range, type Body } from './body';
import { extentOf, isFilled, type Cell, type Grid } from './grid';
import { checkColumnOptions, forColumn, type ReadTableOptions, type Table } from './options';
import { squareUp } from './square-up';
import { isYear, placeName } from './words';

const MOST_COPIES = 50_000;

/** The columns that have a name or a value. An unnamed one's name is `''`. */
function columnsOf({ headings = [], rows, numbers }: Body): Column[] {
  const columns: Column[] = [];
  const widen = (width: number): void => {
    if (width > columns.length) checkShape(numbers.length, width);
    while (columns.length < width) {
      // pandas gives this name to a column that had none.
      const name = (headings[columns.length] ?? '').replace(/^Unnamed: \d+$/, '');
      columns.push({ name, cells: new Array<Cell | null>(numbers.length).fill(null) });
    }
  };
  widen(extentOf(headings));
  // Names and dates come again and again, and one copy of each will do.
  const copies: Map<Cell, Cell>[] = [];
  numbers.forEach((number, i) => {
    const row = rows.at(number - 1)!;
    widen(extentOf(row));
    row.forEach((cell, c) => {
      if (!isFilled(cell)) return;
      const known = (copies[c] ??= new Map());
      const isRepetitive = known.size < Math.min(numbers.length / 10, MOST_COPIES);
      columns[c].cells[i] = isRepetitive ? (known.get(cell) ?? known.set(cell, cell).get(cell)!) : cell;
    });
  });
  return columns.filter(({ name, cells }) => name !== '' || cells.some((cell) => cell !== null));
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
    ? { headings, rows: cells, numbers: range(1, cells.length), notes: [] }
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
  if (body.numbers.length === 0)
    report.warnings.push(names.length ? 'The file has no rows of data.' : 'The file is empty.');

  // Headings keep their text, but how their dates read is settled here with the rest, for `raceRows` to follow.
  readDates(names, { dateOrder: forColumn(options.dateOrder), firstYear: forColumn(options.firstYear) }, report);
  const { types, units } = readColumns(columns, { delimiter, rowNumber: (i) => body.numbers[i] }, options, report);
  // Copying own properties keeps a column named __proto__ an ordinary one.
  const blank: Record<string, unknown> = Object.fromEntries(names.map((name) => [name, null]));
  const rows = new Array<Record<string, unknown>>(body.numbers.length);
  // From the end, so that the columns shrink as the rows grow.
  for (let i = rows.length - 1; i >= 0; i--) {
    const row = (rows[i] = { ...blank });
    for (const column of columns) row[column.name] = column.cells.pop();
  }
  const typed = Object.fromEntries(names.map((name, c) => [name, types[c]]));
  return { columns: names, rows, types: typed, units, notes: body.notes, ...report };
}
