/** A column of numbers or times, as the queries see it. */
export interface Column {
  /** Its value as a double: a time is in milliseconds since 1970. */
  value: string;
  isTime?: boolean;
  /** Turns a double into what the column compares with in its own type, so that the database's own index serves. */
  native(double: string): string;
  /** The doubles that `native` can take. */
  range?: readonly [number, number];
  /** How far `native` may be out: by this much, and by this share of the value. */
  slack?: number;
  precision?: number;
}

/** A number, a list of whole numbers, or text. */
export type Value = number | readonly number[] | string;

/** What differs between the engines. Unless it says otherwise, each function takes and returns SQL. */
export interface Dialect {
  /** Quotes a name. */
  name(name: string): string;
  /** The placeholder for a value at a place, counted from 1, and the text that the driver sends for it. */
  bind(value: Value, place: number): [sql: string, parameter: string];
  double: string;
  infinity: string;
  /** A query for the `type` of a column. */
  typeOf(column: string, from: string): string;
  /** Nothing for a type that holds neither numbers nor times. */
  column(column: string, type: string): Column | undefined;
  /** An aggregate: the `b` of the least pair. */
  second(a: string, b: string): string;
  among(value: string, list: string): string;
  /** The same, for a column that its table is sorted or indexed by. */
  keyed?(column: string, list: string): string;
  /** A whole number below 65,536 that depends on both. */
  hash(a: string, b: string): string;
  /** Ends a subquery whose columns should be worked out once for each row. */
  fence?: string;
  /** Whether it pays to find each group's extremes in a pass of their own, and pair up only the rows that hold them. */
  sifts?: boolean;
  /** The statement that makes an index table, in which rows are found by their `id`. */
  create(table: string, columns: string): string;
  analyze?(table: string): string;
}

export const INTEGERS = [-9e18, 9e18] as const;

export const doubleQuoted = (name: string): string => `"${name.replaceAll('"', '""')}"`;
