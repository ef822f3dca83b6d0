import { Tree } from './tree';

/** A stretch of x, cut into equal columns. */
export interface SeriesWindow {
  /** The window holds its left edge and not its right one. */
  domain: readonly [number, number];
  /** How many device pixels wide it is drawn. */
  columns: number;
}

/** Whether `b` begins with the very memory that `a` is. */
export function continues(a: ArrayLike<number>, b: ArrayLike<number>): boolean {
  const [short, long] = [a, b] as Float64Array[];
  return (
    a.length <= b.length &&
    (a === b || (short.buffer && short.buffer === long.buffer && short.byteOffset === long.byteOffset))
  );
}

/** The first index from `low` on whose value is at least `value`. */
export function seek(sorted: ArrayLike<number>, value: number, low = 0, high = sorted.length): number {
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Samples in ascending order of x, with a min-max tree over them. The arrays are used as they are. */
export class Series {
  /** How many values are missing, not a number, or not above `floor`. */
  readonly missing: number;
  #tree: Tree;

  /** Where the samples continue those of `earlier` in the same memory, only the new ones are read. */
  constructor(
    readonly xs: ArrayLike<number>,
    readonly ys: ArrayLike<number>,
    readonly floor = -Infinity,
    earlier?: Series,
  ) {
    const isShared = earlier?.floor === floor && continues(earlier.ys, ys) && earlier.#tree.length <= ys.length;
    this.#tree = isShared ? earlier.#tree : new Tree(floor);
    this.#tree.grow(ys);
    this.missing = this.#tree.missing;
  }

  /** A sample's value, or NaN in a gap and off the ends. */
  value(index: number): number {
    const y = this.ys[index];
    return Number.isFinite(y) && y > this.floor ? y : NaN;
  }

  /** The line's height at any x, or NaN where there is no line. `step` is 1 for steps, and 0 for straight segments. */
  at(x: number, step = 0): number {
    const { xs } = this;
    const i = seek(xs, x);
    if (xs[i] === x) return this.value(i);
    const t = Math.max(1 - (xs[i] - x) / (xs[i] - xs[i - 1]) / (1 - step), 0);
    const [before, after] = [this.value(i - 1), this.value(i)];
    // With a floor of zero the axis is logarithmic, and a segment is straight on that.
    return this.floor ? before + t * (after - before) : before * Math.exp(t * Math.log(after / before));
  }

  /** The indices of the first lowest and the first highest sample from `start` up to `end`, or -1 twice. */
  extremes(start: number, end: number): [number, number] {
    return this.#tree.extremes(this.ys, start, end);
  }

  /** The indices that `m4` describes. */
  query({ domain: [x0, x1], columns }: SeriesWindow): number[] {
    const { xs } = this;
    const { gaps } = this.#tree;
    const columnOf = (i: number): number => Math.min(Math.floor((columns * (xs[i] - x0)) / (x1 - x0)), columns - 1);
    const end = seek(xs, x1);
    let i = seek(xs, x0);
    const kept = i ? [i - 1] : [];
    for (let gap = seek(gaps, i + 1), guess = 0; i < end;) {
      const stop = Math.min(gaps[gap] ?? end, end);
      if (gap % 2) {
        if (i && gaps[gap - 1] === i) kept.push(i);
        i = stop;
      } else {
        // A column mostly holds as many samples as the one before. From there, strides that double and then halve find
        // its last sample, however the samples are spaced.
        const column = columnOf(i);
        let last = guess > 0 && i + guess < stop && columnOf(i + guess) === column ? i + guess : i;
        let stride = 1;
        for (; last + stride < stop && columnOf(last + stride) === column; stride *= 2) last += stride;
        while ((stride >>= 1)) if (last + stride < stop && columnOf(last + stride) === column) last += stride;
        guess = last - i - 1;
        kept.push(i);
        if (last > i + 1) {
          const [a, b] = this.extremes(i, last + 1);
          if (Math.min(a, b) > i && Math.min(a, b) < last) kept.push(Math.min(a, b));
          if (Math.max(a, b) > i && Math.max(a, b) < last) kept.push(Math.max(a, b));
        }
        if (last > i) kept.push(last);
        i = last + 1;
      }
      if (i === stop) gap++;
    }
    if (end < xs.length) kept.push(end);
    return kept;
  }
}
