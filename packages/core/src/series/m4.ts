// After Jugel et al., "M4: A Visualization-Oriented Time Series Data Aggregation", PVLDB 7(10), 2014.
import { refuse } from '../input/errors';
import { Series, type SeriesWindow } from './series';

const MOST_SAMPLES = 100_000_000;

export function checkCount(name: string, count: number): void {
  if (count > MOST_SAMPLES) refuse(name, 'at most 100 million samples', count);
}

/** The first index from `start` on at which `xs` falls or is not a finite number, or -1. */
export function firstDisorder(xs: ArrayLike<number>, start = 0): number {
  for (let i = start, last = start ? xs[start - 1] : -Infinity; i < xs.length; last = xs[i++]) {
    if (!(xs[i] >= last && Number.isFinite(xs[i]))) return i;
  }
  return -1;
}

export function checkedSeries(xs: ArrayLike<number>, ys: ArrayLike<number | null>): Series {
  if (typeof xs?.length !== 'number') refuse('xs', 'a list of numbers', xs);
  if (ys?.length !== xs.length) refuse('ys.length', `that of xs (${xs.length})`, ys?.length);
  checkCount('xs', xs.length);
  const fault = firstDisorder(xs);
  if (fault >= 0) refuse(`xs[${fault}]`, 'a finite number, no less than the one before it', xs[fault]);
  return new Series(xs, ys as ArrayLike<number>);
}

/** A series that has been prepared for many windows. */
export interface SeriesIndex {
  /** What `m4` gives for a window, in a time that grows with its columns and gaps, and hardly with its samples. */
  query(window: SeriesWindow): ArrayLike<number>;
}

/** Builds a min-max tree over a series, in one pass. The arrays are not copied, and must not change afterwards. */
export function seriesIndex(xs: ArrayLike<number>, ys: ArrayLike<number | null>): SeriesIndex {
  const series = checkedSeries(xs, ys);
  return {
    query(window) {
      const { domain, columns } = window ?? {};
      if (!(domain?.[0] < domain?.[1] && Number.isFinite(domain[1] - domain[0])))
        refuse('domain', '[low, high], with low < high', domain);
      if (!(Number.isInteger(columns) && columns > 0)) refuse('columns', 'a whole number, 1 or more', columns);
      return series.query({ domain, columns });
    },
  };
}

/**
 * The indices, ascending, of the samples whose line covers the same pixels as that of the whole series. `xs` ascend.
 *
 * - A sample with `x0 <= x < x1` is in column `min(floor(columns * (x - x0) / (x1 - x0)), columns - 1)`.
 * - A value that is `null`, NaN or infinite is missing. Missing samples cut a column into runs. Each run gives its
 *   first, lowest, highest and last sample, once each. Of equal values, the earliest counts as lowest or highest.
 * - A missing sample in the window is kept if the sample before it in the series has a value: it marks the gap.
 * - The last sample before `x0` and the first at or after `x1` are kept too, missing or not.
 * - Samples with equal times are all samples, in the order given: "first", "earliest" and "before" go by index.
 */
export function m4(xs: ArrayLike<number>, ys: ArrayLike<number | null>, window: SeriesWindow): ArrayLike<number> {
  return seriesIndex(xs, ys).query(window);
}
