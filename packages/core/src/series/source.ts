/** What a chart asks of a `SeriesSource`. */
export interface SeriesRequest {
  /** The window, which holds its left edge and not its right one. Left out, it runs from the first x to the last. */
  domain?: readonly [number, number];
  /** How many device pixels wide the window is drawn: a whole number, at most 16,384. */
  columns: number;
  /** Aborted once the answer is no longer wanted. */
  signal?: AbortSignal;
}

/** One picture of a window. */
export interface SeriesAnswer {
  /** Ascending. A time is in milliseconds since 1970. */
  xs: ArrayLike<number>;
  /** One for each x. NaN is a gap. */
  ys: ArrayLike<number>;
  /** Whether x is a time, so that the chart gives it a calendar axis. */
  isTime?: boolean;
}

/** A series that lives elsewhere. It yields any number of previews, and then the samples that `m4` would keep. */
export type SeriesSource = (request: SeriesRequest) => AsyncIterable<SeriesAnswer>;

/** The most columns that a request may ask for. */
export const MOST_COLUMNS = 16_384;

/** A line of the body that `fetchSeries` reads. JSON writes NaN as `null`. A whole body ends with `done` or `error`. */
export type SeriesMessage =
  { xs: number[]; ys: (number | null)[]; isTime?: boolean } | { done: true } | { error: string };
