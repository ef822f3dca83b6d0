/** Text is trimmed, and an empty cell is `''`. */
export type Cell = string | number | boolean;

/** A list of rows, which for a large file are parsed as they are asked for. Reading them in order is cheap. */
export interface Rows {
  readonly length: number;
  at(index: number): Cell[] | undefined;
}

/** The rows from one index up to another. */
export function* rowsIn(rows: Rows, from: number, to = rows.length): Generator<Cell[]> {
  for (let i = from; i < Math.min(to, rows.length); i++) yield rows.at(i)!;
}

/** A file's cells, before anything is known of what they mean. */
export interface Grid {
  /** Every row, empty ones too, so that a row's number is its index plus one. */
  rows: Rows;
  /** Given where the format itself names the columns. Every row is then data. */
  headings?: string[];
  /** Given for delimited text. */
  delimiter?: string;
}

// eslint-disable-next-line no-control-regex
const INVISIBLE = /\x1b\[[\d;]*m|[\0\x1a\u200b\u200e\u200f\ufeff]/g;

/** Text as a person sees it, so that names that look the same are the same. */
export function tidy(text: string): string {
  if (!/[^ -~]/.test(text)) return text.trim();
  return text
    .replace(INVISIBLE, '')
    .replace(/[\u00a0\u2007\u2009\u202f]/g, ' ')
    .normalize()
    .trim();
}

export const isFilled = (cell: Cell | undefined): boolean => cell !== undefined && cell !== '';

/** How many of a row's cells are filled. */
export const sizeOf = (row: readonly Cell[]): number => row.filter(isFilled).length;

/** How many cells a row has, up to its last that is filled. */
export function extentOf(row: readonly Cell[]): number {
  let extent = row.length;
  while (extent > 0 && !isFilled(row[extent - 1])) extent--;
  return extent;
}

/** A row's filled cells as one text. */
export const textOf = (row: readonly Cell[]): string => row.filter(isFilled).join(', ');

/** At most `most` items, spread evenly over a list. */
export function spread<T>(list: readonly T[], most: number): readonly T[] {
  if (list.length <= most) return list;
  return Array.from({ length: most }, (_, i) => list[Math.floor((i * list.length) / most)]);
}

/** The value that occurs most often, the earliest to get there in a tie, and how often. */
export function commonest<T>(values: Iterable<T>): [value: T | undefined, count: number] {
  const counts = new Map<T, number>();
  let best: [T | undefined, number] = [undefined, 0];
  for (const value of values) {
    const count = (counts.get(value) ?? 0) + 1;
    counts.set(value, count);
    if (count > best[1]) best = [value, count];
  }
  return best;
}
