export const MOST_BYTES = 100 * 2 ** 20;
const MOST_ROWS = 5_000_000;
const MOST_CELLS = 20_000_000;

/** Throws for input that is too large to hold in memory. */
export function tooLarge(what: string, limit: string): never {
  throw new RangeError(`${what}, over the limit of ${limit}. Summarise it first: see docs/large-data.md.`);
}

export function checkSize(bytes: number): void {
  if (bytes > MOST_BYTES) tooLarge(`The file is ${Math.ceil(bytes / 2 ** 20)} MB`, '100 MB');
}

/** A small file can still describe a huge table, by being mostly line ends or by naming many columns once. */
export function checkShape(rows: number, columns: number): void {
  if (rows > MOST_ROWS) tooLarge(`The table has ${rows} rows`, '5 million');
  if (rows * columns > MOST_CELLS) tooLarge(`The table has ${rows} × ${columns} cells`, '20 million');
}
