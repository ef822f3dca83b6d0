import { oneOf, refuse } from '../input/errors';
import { countIn } from './count';
import { edgesOf, type BinEdgeOptions, type BinScale } from './edges';
import { column, holdsDates, toList } from './values';

/** The options of `bin`. */
export interface BinOptions extends BinEdgeOptions, BinScale {
  /** What each value counts for, in place of 1. */
  weights?: ArrayLike<unknown>;
}

/** What `bin` returns. */
export interface Bins {
  /** One more than there are bins, strictly increasing. Dates are milliseconds since 1970. */
  edges: number[];
  /** How many values each bin holds, or their summed weight. */
  counts: number[];
  /** How many values were missing or not a number, or on a logarithmic scale zero or less. */
  skipped: number;
  /** Set where the bins are even in the logarithm, so that `histogramTransition` draws them so. */
  scale?: 'log';
}

export function checkedWeights(weights: ArrayLike<unknown>, length: number): ArrayLike<unknown> {
  const list = toList('weights', weights);
  return list.length === length ? list : refuse('weights', `a list of ${length}, one for each value`, weights);
}

/** Counts numbers or dates in bins. A bin holds its left edge, and the last its right edge too. */
export function bin(values: ArrayLike<unknown> | Iterable<unknown>, options: BinOptions = {}): Bins {
  const given = toList('values', values);
  const isLog = oneOf('scale', options.scale ?? 'linear', ['linear', 'log']) === 'log';
  const dates = holdsDates(given.length, (i) => given[i]);
  const list = isLog || (dates && options.timeZone) ? column(given, (value) => value, options) : given;
  const weights = options.weights && checkedWeights(options.weights, list.length);
  const edges = edgesOf(list, options, dates);
  const { counts, skipped } = countIn({ values: list, weights }, edges);
  return { edges, counts: counts[0], skipped, ...(isLog && { scale: 'log' }) };
}
