import type { Series } from './series';

/** Below this many samples, reading them all again costs next to nothing. */
const LEAST = 20_000;

const earlier = /* @__PURE__ */ new WeakMap<Series, Series>();

/**
 * The series to fit a trend to. For a long one that is being appended to, it is that series as it stood up to 1% ago,
 * so that the cost of fitting is spread over what was added.
 */
export const settled = (series: Series): Series => earlier.get(series) ?? series;

/** Takes note that `next` is `last` with more samples at its end. */
export function carryOver(last: Series, next: Series): void {
  const { length } = settled(last).xs;
  if (length > LEAST && next.xs.length < length * 1.01) earlier.set(next, settled(last));
}
