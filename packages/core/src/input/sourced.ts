/** What every datum carries. Neither is enumerable, so a datum logs, compares and serialises by its own fields. */
export interface Sourced<Row = unknown> {
  /** The rows of `data` that it stands for. Empty where the chart was given totals, not rows. */
  readonly rows: readonly Row[];
  /** Its value as the chart writes it. */
  readonly text: string;
}

/** Gives a datum its rows and its text, each worked out when it is first read. */
export function sourced<D extends object, Row>(
  datum: D,
  rows: () => readonly Row[],
  text: () => string,
): D & Sourced<Row> {
  const lazy = <T>(make: () => T, made?: T): PropertyDescriptor => ({
    configurable: true,
    get: () => (made ??= make()),
  });
  return Object.defineProperties(datum, { rows: lazy(rows), text: lazy(text) }) as D & Sourced<Row>;
}
