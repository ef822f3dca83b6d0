import { oneOf, refuse } from '@aquanim/core/input';
import { DATE_ORDERS, type DateOrder } from '../cells/dates';
import { DECIMAL_MARKS, type DecimalMark } from '../cells/numbers';
import { listed, type ReadReport } from '../report';

/** What a column holds. A date is ISO 8601 text, a year as a number, or a period such as `Q1 2021`. */
export type ColumnType = 'number' | 'date' | 'text';

/** One value for every column, or a value for each of some columns, by name. */
export type PerColumn<T> = T | Readonly<Record<string, T>>;

/** A file's table, and how it was read. */
export interface Table extends ReadReport {
  /** The columns' names, in the file's order and all different. */
  columns: string[];
  /** A missing value is `null`. A cell that does not fit its column's type keeps its text. */
  rows: Record<string, unknown>[];
  /** What each column holds. */
  types: Record<string, ColumnType>;
  /** The currency or unit, such as `$` or `kg`, of each column whose numbers were written with one. */
  units?: Record<string, string>;
  /** The text of the rows above and below the table, such as a title or a source. */
  notes: string[];
}

/** A table from `readTable`, or columns and rows of your own. */
export type TableInput = Pick<Table, 'columns' | 'rows'> & Partial<Table>;

/** The options of `readTable`. Each is guessed when it is left out. Rows count from 1, as in a spreadsheet. */
export interface ReadTableOptions {
  /** A label that `TextDecoder` knows, such as `'shift_jis'`. A byte-order mark wins over it. */
  encoding?: string;
  /** `'csv'` is text with any delimiter, and `'json'` includes JSON Lines. */
  format?: 'csv' | 'json';
  /** What separates cells. `' '` stands for any run of spaces. */
  delimiter?: string;
  /** Whether double quotes enclose cells, or are text like any other. */
  quotes?: boolean;
  /** The keys that lead to the table inside a JSON object, joined by dots. */
  path?: string;
  /** The key of the list inside each JSON object whose items become the rows, or `null` for a row for each object. */
  unnest?: string | null;
  /** The row that names the columns, or 0 for none. */
  headerRow?: number;
  /** The first row of data. */
  firstRow?: number;
  /** The last row of data. */
  lastRow?: number;
  /** Whether to keep an unnamed first column that only numbers the rows. */
  keepIndex?: boolean;
  /** What the columns hold. */
  types?: PerColumn<ColumnType>;
  /** The decimal mark. The other of the two then separates thousands. */
  decimal?: PerColumn<DecimalMark>;
  /** Whether `12%` is 12 (`'number'`, the default) or 0.12 (`'fraction'`). */
  percent?: PerColumn<'number' | 'fraction'>;
  /** How to read a date such as `01/02/2024`. */
  dateOrder?: PerColumn<DateOrder>;
  /** The first of the hundred years that two-digit years fall in. */
  firstYear?: PerColumn<number>;
  /** The texts that mean a missing value, in place of the usual ones. An empty cell always does. */
  missing?: PerColumn<readonly string[]>;
}

/** The options of `loadTable`. */
export interface LoadTableOptions extends ReadTableOptions {
  /** The name of a workbook's sheet. Left out, the first that holds a table. */
  sheet?: string;
}

export const COLUMN_TYPES: readonly ColumnType[] = ['number', 'date', 'text'];

const isByName = (option: unknown): option is Record<string, unknown> =>
  typeof option === 'object' && option !== null && !Array.isArray(option);

/** An option's value for one column, or with no column its value for all. */
export function forColumn<T>(option: PerColumn<T> | undefined, column?: string): T | undefined {
  if (!isByName(option)) return option;
  return column !== undefined && Object.hasOwn(option, column) ? (option[column] as T) : undefined;
}

const wholeFrom = (least: number) => (name: string, value: unknown) =>
  (Number.isInteger(value) && (value as number) >= least) || refuse(name, `a whole number, ${least} or more`, value);
const among = (choices: readonly unknown[]) => (name: string, value: unknown) => oneOf(name, value, choices);
const isText = (value: unknown): boolean => typeof value === 'string';

type Checks = { [Name in keyof ReadTableOptions]: (name: string, value: unknown) => unknown };

const FILE_CHECKS: Checks = {
  format: among(['csv', 'json']),
  delimiter: (name, value) =>
    (isText(value) && /^[^"\r\n]+$/.test(`${value}`)) || refuse(name, 'text with no quote or line end', value),
  quotes: among([true, false]),
  unnest: (name, value) => value === null || isText(value) || refuse(name, 'a key or null', value),
  headerRow: wholeFrom(0),
  firstRow: wholeFrom(1),
  lastRow: wholeFrom(1),
  keepIndex: among([true, false]),
};

const COLUMN_CHECKS: Checks = {
  types: among(COLUMN_TYPES),
  decimal: among(DECIMAL_MARKS),
  percent: among(['number', 'fraction']),
  dateOrder: among(DATE_ORDERS),
  firstYear: wholeFrom(1000),
  missing: (name, value) => (Array.isArray(value) && value.every(isText)) || refuse(name, 'a list of texts', value),
};

/** Throws for an option that cannot be used. */
export function checkOptions(options: ReadTableOptions): void {
  for (const [name, check] of Object.entries({ ...FILE_CHECKS, ...COLUMN_CHECKS })) {
    const option = options[name as keyof ReadTableOptions];
    const values = name in COLUMN_CHECKS && isByName(option) ? Object.values(option) : [option];
    for (const value of values) if (value !== undefined) check(name, value);
  }
}

/** Throws for an option that names a column that the table lacks. */
export function checkColumnOptions(options: ReadTableOptions, columns: readonly string[]): void {
  for (const name of Object.keys(COLUMN_CHECKS)) {
    const option = options[name as keyof ReadTableOptions];
    if (isByName(option)) for (const column of Object.keys(option)) checkColumn(`each key of ${name}`, column, columns);
  }
}

/** Throws unless `column` is left out or is one of `columns`. */
export function checkColumn(name: string, column: string | null | undefined, columns: readonly string[]): void {
  if (column != null && !columns.includes(column)) refuse(name, `one of the columns (${listed(columns, 20)})`, column);
}

/** Throws for what is not a table. */
export function checkTable(table: TableInput): void {
  if (!Array.isArray(table?.columns) || !Array.isArray(table.rows)) {
    refuse('table', '{ columns, rows }, as readTable returns', table);
  }
}
