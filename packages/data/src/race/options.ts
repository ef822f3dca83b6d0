/** One name's value at one time. */
export interface RaceRow {
  /** A number such as a year, an ISO 8601 date, or a text such as `Q1 2021`. */
  time: string | number;
  /** Who races. */
  name: string;
  /** The length of the bar. */
  value: number;
  /** The group that the name belongs to, if the table has groups. */
  group?: string;
}

/** The options of `raceRows`. Each is guessed when it is left out. */
export interface RaceRowsOptions {
  /** A row for each name at each time (`'long'`), a row for each time, or a column for each time. */
  layout?: 'long' | 'row-per-time' | 'column-per-time';
  /** The column of times, or the columns of a year and its half, quarter, week or month, and then the month's day. */
  time?: string | readonly string[];
  /** The column of names. */
  name?: string;
  /** The column of values, in a long table. */
  value?: string;
  /** The column of groups, or `null` for none. */
  group?: string | null;
  /** The columns of values, in a wide table. */
  columns?: readonly string[];
  /** Names to leave out. Left out, a "Total" that is the sum of the others. */
  exclude?: readonly string[];
}

export type RaceLayout = NonNullable<RaceRowsOptions['layout']>;

export const RACE_LAYOUTS: readonly RaceLayout[] = ['long', 'row-per-time', 'column-per-time'];
