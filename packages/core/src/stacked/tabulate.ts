import { refuse } from '../input/errors';
import { accessor, toName, toNumber, type Field } from '../input/field';
import type { StackedState } from './state';

/** Where the bars are in a list of rows. */
export interface StackedFields<Row> {
  /** The rows. Those with the same category and series are summed. */
  data: readonly Row[] | null | undefined;
  /** Names a row's bar. */
  category: Field<Row>;
  /**
   * For long rows, the field that names a row's series. For wide rows, the list of columns that are the series.
   * Left out, there is one series.
   */
  series?: Field<Row> | readonly (keyof Row & string)[];
  /** For long rows, the field that holds the amount. Left out, the rows are counted. */
  value?: Field<Row>;
}

export interface Table extends Pick<StackedState, 'categories' | 'series' | 'values' | 'dates'> {
  skipped: number;
}

/** A `Date` that has been through JSON. Any other text is a name, and is shown as it was written. */
const INSTANT = /^\d{4}-\d\d-\d\dT[\d:.]+(Z|[+-][\d:]+)$/;
export const MOST_CELLS = 1_000_000;
/** Each value is a shape of its own, with a datum. */
const MOST_SEGMENTS = 100_000;

type Reader<Row> = (row: Row, index: number) => unknown;

/** A row's cells: one in a long row, and one a column in a wide row. */
function cellReaders<Row>(
  data: readonly Row[],
  { series, value }: StackedFields<Row>,
): { name: Reader<Row>; amount: Reader<Row> }[] {
  if (Array.isArray(series)) {
    if (value !== undefined) refuse('value', 'left out when series is a list of columns', value);
    return [...new Set(series)].map((column) => ({ name: () => column, amount: accessor('series', column, data) }));
  }
  const amount = value === undefined ? () => 1 : accessor('value', value, data);
  if (series === undefined)
    return [{ name: () => (typeof value === 'function' ? 'value' : (value ?? 'Count')), amount }];
  return [{ name: accessor('series', series as Field<Row>, data), amount }];
}

function indexIn(indices: Map<string, number>, name: string): number {
  if (!indices.has(name)) indices.set(name, indices.size);
  return indices.get(name)!;
}

/** Sums long or wide rows by category and series, both in order of first appearance. `visit` sees each cell that is not skipped. */
export function tabulate<Row>(
  fields: StackedFields<Row>,
  visit?: (category: string, series: string, row: Row) => void,
): Table {
  const data = fields.data ?? [];
  if (!Array.isArray(data)) refuse('data', 'a list of rows', data);
  const categoryOf = accessor('category', fields.category, data);
  const readers = cellReaders(data, fields);
  const [categories, series] = [new Map<string, number>(), new Map<string, number>()];
  const sums: number[][] = [];
  let [skipped, segments] = [0, 0];
  let dates: true | undefined;
  for (let i = 0; i < data.length; i++) {
    const given = categoryOf(data[i], i);
    if (given instanceof Date) dates = true;
    const category = toName(given);
    for (const reader of readers) {
      const name = toName(reader.name(data[i], i));
      if (category === undefined || name === undefined) {
        skipped++;
        continue;
      }
      const [row, column] = [(sums[indexIn(categories, category)] ??= []), indexIn(series, name)];
      const cells = categories.size * series.size;
      if (cells > MOST_CELLS) refuse('The number of categories times series', 'at most 1,000,000', cells);
      const amount = toNumber(reader.amount(data[i], i));
      if (!Number.isNaN(amount)) visit?.(category, name, data[i]);
      if (Number.isNaN(amount)) skipped++;
      else if (row[column] !== undefined) row[column] += amount;
      else if (++segments <= MOST_SEGMENTS) row[column] = amount || 0;
      else refuse('The number of segments (categories times series, less the gaps)', 'at most 100,000', segments);
    }
  }
  const names = [...series.keys()];
  if (categories.size && [...categories.keys()].every((name) => INSTANT.test(name))) dates = true;
  const values = sums.map((row) => names.map((_, column) => row[column] ?? null));
  return { categories: [...categories.keys()], series: names, values, dates, skipped };
}
