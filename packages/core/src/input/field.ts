import { quote, refuse } from './errors';

/** A column's name, or a function of the row. */
export type Field<Row, Value = unknown> = (keyof Row & string) | ((row: Row, index: number) => Value);

/** Turns a field into a function. A column that no row has is an error that lists the columns there are. */
export function accessor<Row>(
  name: string,
  field: Field<Row> | undefined,
  rows: ArrayLike<Row>,
): (row: Row, index: number) => unknown {
  if (typeof field === 'function') return (row, index) => (row == null ? undefined : field(row, index));
  if (typeof field !== 'string') refuse(name, 'a column name or a function of the row', field);
  let example: object | undefined;
  for (let i = 0; i < rows.length; i++) {
    if (rows[i] == null) continue;
    const row: object = Object(rows[i]);
    if (field in row) return (each) => each?.[field];
    example ??= row;
  }
  if (!example) return () => undefined;
  return refuse(name, `one of the columns (${Object.keys(example).slice(0, 20).map(quote).join(', ')})`, field);
}

const DECIMAL = /^\s*[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?\s*$/i;

/** A finite number from a number, a bigint or numeric text. Anything else is dirty and gives NaN, never 0. */
export function toNumber(value: unknown): number {
  const isNumeric =
    typeof value === 'number' || typeof value === 'bigint' || (typeof value === 'string' && DECIMAL.test(value));
  const number = isNumeric ? Number(value) : NaN;
  return Number.isFinite(number) ? number : NaN;
}

/** The name of a category, class or group. A missing or blank one is dirty and gives undefined. */
export function toName(value: unknown): string | undefined {
  if (value instanceof Date) return value.toJSON()?.replace('T00:00:00.000Z', '');
  if (value == null || Number.isNaN(value)) return undefined;
  const name = String(value);
  return name.trim() === '' ? undefined : name;
}
