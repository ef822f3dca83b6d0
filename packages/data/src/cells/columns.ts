import { quote, toNumber } from '@aquanim/core/input';
import { counted, listed, settle, warnOfColumn, type ReadReport } from '../report';
import type { Cell } from '../table/grid';
import { COLUMN_TYPES, forColumn, type ColumnType, type ReadTableOptions } from '../table/options';
import { dateOfNumber, guessType } from './column-type';
import { readDates } from './date-column';
import { isMachineMark, isMissingMark, missingCode } from './missing';
import { habitsOf, numberReader, settleLetters, surveyNumbers } from './number-column';

/** A column's cells, which are replaced by their values as they are read. An empty one is null. */
export interface Column {
  name: string;
  cells: (Cell | null)[];
}

const HOLDS: Record<ColumnType, string> = { number: 'numbers', date: 'dates', text: 'text' };

function marksIn({ cells }: Column): string[] {
  const marks = new Set<string>();
  for (const cell of cells) if (typeof cell === 'string' && isMissingMark(cell)) marks.add(cell);
  return [...marks];
}

function blank({ cells }: Column, marks: readonly string[]): void {
  const set = new Set(marks);
  if (set.size === 0) return;
  for (let i = 0; i < cells.length; i++) if (cells[i] !== null && set.has(`${cells[i]}`)) cells[i] = null;
}

/** Blanks the marks for missing values. Among text a mark may be a name, and stays. */
function blankMarks(
  columns: readonly Column[],
  types: readonly ColumnType[],
  options: ReadTableOptions,
  report: ReadReport,
) {
  const marks = columns.map(marksIn);
  const inValues = new Set(marks.filter((_, i) => types[i] !== 'text').flat());
  columns.forEach((column, i) => {
    const given = forColumn(options.missing, column.name);
    if (!given && marks[i].length === 0) return;
    const guess = types[i] === 'text' ? marks[i].filter(isMachineMark) : marks[i];
    const suspect = marks[i].find((mark) => !guess.includes(mark) && inValues.has(mark));
    const chosen = settle<readonly string[]>(report, {
      option: 'missing',
      column: column.name,
      given,
      guess,
      choices: marks[i].length > 0 ? [marks[i], []] : [[]],
      doubt: suspect && `In other columns ${quote(suspect)} marks a missing value.`,
      say: (value) =>
        value.length > 0 || marks[i].length === 0
          ? `In ${quote(column.name)}, ${listed(value) || 'only an empty cell'} was read as missing.`
          : `In ${quote(column.name)}, ${listed(marks[i])} was kept as text.`,
    });
    blank(column, chosen);
  });
}

/** Blanks the numbers that the missing option lists, however the file spells them, or else points out a likely one. */
function checkCodes({ name, cells }: Column, options: ReadTableOptions, report: ReadReport): void {
  const given = forColumn(options.missing, name);
  if (given) {
    const codes = new Set<unknown>(given.map(toNumber));
    for (let i = 0; i < cells.length; i++) if (codes.has(cells[i])) cells[i] = null;
    return;
  }
  const code = missingCode(cells);
  if (code === undefined) return;
  const earlier = report.guesses.findIndex(({ option, column }) => option === 'missing' && column === name);
  const marks = earlier < 0 ? [] : (report.guesses.splice(earlier, 1)[0].value as string[]);
  settle<readonly string[]>(report, {
    option: 'missing',
    column: name,
    given,
    guess: marks,
    choices: [marks, [...marks, `${code}`]],
    doubt: 'It looks like a code for a missing value.',
    say: () => `In ${quote(name)}, ${code} was kept as a number.`,
  });
}

/** Turns each column's cells into values, in place, and returns the columns' types and the units of those with one. */
export function readColumns(
  columns: readonly Column[],
  source: { delimiter?: string; rowNumber(index: number): number },
  options: ReadTableOptions,
  report: ReadReport,
): { types: ColumnType[]; units: Record<string, string> } {
  const types = columns.map(({ name, cells }) => {
    const marks = forColumn(options.missing, name);
    return settle(report, {
      option: 'types',
      column: name,
      given: forColumn(options.types, name),
      ...guessType(name, marks ? cells.filter((cell) => !marks.includes(`${cell}`)) : cells),
      choices: COLUMN_TYPES,
      say: (value) => `${quote(name)} was read as ${HOLDS[value]}.`,
    });
  });
  blankMarks(columns, types, options, report);
  const surveys = columns.map(({ cells }, i) => surveyNumbers(types[i] === 'number' ? cells : []));
  const habits = habitsOf(surveys, source.delimiter);
  for (const survey of surveys) settleLetters(survey, habits);

  const dateReader = ({ name, cells }: Column) => {
    const settings = {
      column: name,
      dateOrder: forColumn(options.dateOrder, name),
      firstYear: forColumn(options.firstYear, name),
      likelyOrder: habits.decimal === ',' || habits.delimiter === ';' ? ('day-first' as const) : undefined,
    };
    const dates = readDates(new Set(cells.filter((cell) => typeof cell === 'string')), settings, report);
    return (cell: Cell) => dates.get(cell as string) ?? dateOfNumber(cell);
  };
  columns.forEach((column, c) => {
    const { name, cells } = column;
    const read =
      types[c] === 'number'
        ? numberReader(name, surveys[c], habits, options, report)
        : types[c] === 'date'
          ? dateReader(column)
          : (cell: Cell) => (typeof cell === 'number' ? `${cell}` : cell);
    let [unread, first] = [0, -1];
    for (let i = 0; i < cells.length; i++) {
      const value = cells[i] === null ? null : read(cells[i]!);
      if (value !== undefined) cells[i] = value;
      else if (unread++ === 0) first = i;
    }
    if (types[c] === 'number') checkCodes(column, options, report);
    if (unread === 0) return;
    const example = `${quote(cells[first])} in row ${source.rowNumber(first)}`;
    warnOfColumn(
      report,
      'unread',
      name,
      `${quote(name)} holds ${HOLDS[types[c]]}, but ${counted(unread, 'cell')} stayed as text, such as ${example}. Mend the file, or set the missing or types option.`,
    );
  });
  const units = columns.flatMap(({ name }, c) => {
    const unit = [...surveys[c].units.keys()].find(Boolean);
    return unit ? [[name, unit]] : [];
  });
  return { types, units: Object.fromEntries(units) };
}
