import { refuse } from '../input/errors';
import { countIn } from './count';
import { edgesOf, type BinEdgeOptions } from './edges';
import { holdsDates, toList } from './values';

/** The options of `bin`. */
export interface BinOptions extends BinEdgeOptions {
  /** What each value counts for, in place of 1. */
  weights?: ArrayLike<unknown>;
}

/** What `bin` returns. */
export interface Bins {
  /** One more than there are bins, strictly increasing. Dates are milliseconds since 1970. */
  edges: number[];
  /** How many values each bin holds, or their summed weight. */
  counts: number[];
  /** How many values were dirty: missing, blank, infinite or not numbers. */
  skipped: number;
}

export function checkedWeights(weights: ArrayLike<unknown>, length: number): ArrayLike<unknown> {
  const list = toList('weights', weights);
  return list.length === length ? list : refuse('weights', `a list of ${length}, one for each value`, weights);
}

/** Counts numbers or dates in bins. A bin holds its left edge, and the last its right edge too. */
export function bin(values: ArrayLike<unknown> | Iterable<unknown>, options: BinOptions = {}): Bins {
  const list = toList('values', values);
  const weights = options.weights && checkedWeights(options.weights, list.length);
  const dates = holdsDates(list.length, (i) => list[i]);
  const edges = edgesOf(list, options, dates);
  const { counts, skipped } = countIn({ values: list, weights }, edges);
  return { edges, counts: counts[0], skipped };
}
