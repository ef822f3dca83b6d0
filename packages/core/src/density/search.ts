import { refuse } from '../input/errors';
import { toNumber } from '../input/field';
import { lerp } from '../transition/transition';

/** A series whose `xs` ascend, with NaN for a gap. */
export interface Path {
  xs: ArrayLike<number>;
  ys: ArrayLike<number>;
}

type Range = readonly [low: number, high: number];

/** Finds series by where they go. A series with a gap in `x`, or that does not span it, never matches. */
export interface SeriesSearch {
  /** The keys of the series that stay inside `y` over the whole of `x`, between samples too. Both ends count. */
  within(query: { x: readonly [number, number]; y: readonly [number, number] }): string[];
  /** The keys of the series whose slope, in y for each unit of x, stays inside `slope` over the whole of `x`. */
  sloped(query: { x: readonly [number, number]; slope: readonly [number, number] }): string[];
}

export const MOST_SERIES = 100_000;

/** The index of the first sample at or after `x`. */
export function firstFrom(xs: ArrayLike<number>, x: number): number {
  let [low, high] = [0, xs.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (xs[middle] < x) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** A series' value at `x`, where `i` is the first sample from there. NaN in a gap and beyond its ends. */
export function valueAt({ xs, ys }: Path, x: number, i = firstFrom(xs, x)): number {
  if (xs[i] === x) return ys[i];
  return i && i < xs.length ? lerp(ys[i - 1], ys[i], (x - xs[i - 1]) / (xs[i] - xs[i - 1])) : NaN;
}

/** Most series fail at the first value, so a query costs little more than a binary search for each. */
export function staysWithin(path: Path, start: number, end: number, low: number, high: number): boolean {
  const { xs, ys } = path;
  let i = firstFrom(xs, start);
  let y = valueAt(path, start, i);
  for (; y >= low && y <= high && xs[i] <= end; i++) y = ys[i];
  if (y >= low && y <= high && xs[i - 1] !== end) y = valueAt(path, end, i);
  return y >= low && y <= high;
}

/** Where `start` equals `end` at a sample, the segments on both sides of it count. */
export function staysSloped({ xs, ys }: Path, start: number, end: number, low: number, high: number): boolean {
  const last = xs.length - 1;
  if (!(last > 0 && xs[0] <= start && xs[last] >= end)) return false;
  const isPoint = start === end;
  let i = firstFrom(xs, start);
  if (!i || (xs[i] === start && !isPoint)) i++;
  for (; i <= last && (isPoint ? xs[i - 1] <= end : xs[i - 1] < end); i++) {
    const slope = (ys[i] - ys[i - 1]) / (xs[i] - xs[i - 1]);
    const isRepeat = xs[i] === xs[i - 1] && ys[i] === ys[i - 1];
    if (!isRepeat && !(slope >= low && slope <= high)) return false;
  }
  return true;
}

export function checkedRange(name: string, range: unknown, read: (end: never) => number): Range {
  const [low, high] = Array.isArray(range) && range.length === 2 ? range.map((end) => read(end as never)) : [];
  return low <= high ? [low, high] : refuse(name, '[low, high], with low ≤ high', range);
}

/** Timeboxes and slope queries over many series. `xs` ascend, and a y that is missing or not a number is a gap. */
export function seriesSearch(
  series: readonly { key: string; xs: ArrayLike<number>; ys: ArrayLike<number | null | undefined> }[],
): SeriesSearch {
  if (!Array.isArray(series) || series.length > MOST_SERIES) refuse('series', 'a list of at most 100,000', series);
  const paths = series.map(({ key, xs, ys }, s) => {
    if (!xs || xs.length !== ys?.length) refuse(`series[${s}].ys`, 'a list as long as xs', ys);
    for (let i = 0; i < xs.length; i++)
      if (!Number.isFinite(xs[i]) || xs[i] < xs[i - 1]) refuse(`series[${s}].xs[${i}]`, 'a number, ascending', xs[i]);
    const isClean = ys instanceof Float64Array && !ys.includes(Infinity) && !ys.includes(-Infinity);
    return { key, xs, ys: isClean ? ys : Float64Array.from(ys, toNumber) };
  });
  const find = (stays: typeof staysWithin, x: Range, name: string, range: Range): string[] => {
    const read = (end: unknown): number => (typeof end === 'number' ? end : NaN);
    const [[start, end], [low, high]] = [checkedRange('x', x, read), checkedRange(name, range, read)];
    return paths.filter((path) => stays(path, start, end, low, high)).map(({ key }) => key);
  };
  return {
    within: ({ x, y }) => find(staysWithin, x, 'y', y),
    sloped: ({ x, slope }) => find(staysSloped, x, 'slope', slope),
  };
}
