import { refuse } from '../input/errors';
import { accessor, toNumber, type Field } from '../input/field';

/** Where a race's rows hold what. Long rows name `time`, `name` and `value`; wide rows only `time` or `name`. */
export interface RaceFields<Row> {
  /** A number, a date, or a text such as `2020-03` or `Q1 2021`. Left out, each column is a time. */
  time?: Field<Row>;
  /** Who races. Left out, each column is a name. */
  name?: Field<Row>;
  /** The length of the bar. Rows with the same time and name are added up. Left out, the rows are wide. */
  value?: Field<Row>;
  /** The columns of wide rows that hold values. Left out, all others that hold a number. */
  columns?: readonly (keyof Row & string)[];
  /** The group that a name belongs to. */
  group?: Field<Row>;
  /** The URL of a name's picture. */
  image?: Field<Row>;
}

function valueColumns<Row>(rows: readonly Row[], { columns, time, name, group, image }: RaceFields<Row>) {
  if (columns) return Array.isArray(columns) ? columns : refuse('columns', 'a list of column names', columns);
  const found = new Set<keyof Row & string>();
  for (const row of rows) for (const column in row) if (!Number.isNaN(toNumber(row[column]))) found.add(column);
  return [...found].filter((column) => ![time, name, group, image].includes(column));
}

/** Makes a function that visits each value of long or wide rows, with its time, its name and its row's index. */
export function cellReader<Row>(
  rows: readonly Row[],
  fields: RaceFields<Row>,
): (visit: (time: unknown, name: unknown, value: unknown, index: number) => void) => void {
  const read = (field: 'time' | 'name' | 'value') => accessor(field, fields[field], rows);
  const hasTime = fields.time !== undefined;
  if (fields.value !== undefined || hasTime === (fields.name !== undefined)) {
    const [timeOf, nameOf, valueOf] = [read('time'), read('name'), read('value')];
    return (visit) => rows.forEach((row, i) => visit(timeOf(row, i), nameOf(row, i), valueOf(row, i), i));
  }
  const headOf = read(hasTime ? 'time' : 'name');
  const columns = valueColumns(rows, fields).map((column) => [column, accessor('columns', column, rows)] as const);
  return (visit) =>
    rows.forEach((row, i) => {
      const head = headOf(row, i);
      for (const [column, valueOf] of columns) {
        const value = valueOf(row, i);
        // A column that a row lacks is like a long row that is not there: a gap, and no dirty value.
        if (value !== undefined) visit(hasTime ? head : column, hasTime ? column : head, value, i);
      }
    });
}
