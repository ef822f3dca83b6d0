/** A stretch of x, cut into equal columns. */
export interface SeriesWindow {
  /** The window holds its left edge and not its right one. */
  domain: readonly [number, number];
  /** How many device pixels wide it is drawn. */
  columns: number;
}

/** The samples under a leaf of the tree. */
const BLOCK = 64;

/** It holds only whole nodes, which later samples never change, so a series and its continuations share one. */
interface Tree {
  length: number;
  missing: number;
  /** For each node of each level, the index of its lowest sample and of its highest, or -1 twice. */
  levels: number[][];
  /** The indices at which gaps start and end, in turn. */
  gaps: number[];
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
    const tree = (this.#tree = isShared ? earlier.#tree : { length: 0, missing: 0, levels: [], gaps: [] });
    const { levels, gaps } = tree;
    const { length } = ys;
    for (let i = tree.length, wasThere = gaps.length % 2 === 0; i < length; i++) {
      const isThere = Number.isFinite(ys[i]) && ys[i] > floor;
      if (!isThere) tree.missing++;
      if (isThere !== wasThere) gaps.push(i);
      wasThere = isThere;
    }
    for (let level = 0, size = BLOCK; size <= length; level++, size *= 2) {
      const nodes = (levels[level] ??= []);
      for (let i = (nodes.length / 2) * size; i + size <= length; i += size) nodes.push(...this.extremes(i, i + size));
    }
    tree.length = length;
    this.missing = tree.missing;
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
    return this.value(i - 1) + t * (this.value(i) - this.value(i - 1));
  }

  /** The indices of the first lowest and the first highest sample from `start` up to `end`, or -1 twice. */
  extremes(start: number, end: number): [number, number] {
    const { ys, floor } = this;
    const { levels } = this.#tree;
    let lowest = -1;
    let highest = -1;
    let low = Infinity;
    let high = floor;
    for (let i = start; i < end;) {
      let level = -1;
      // The widest node that starts here, fits, and has been built.
      for (let size = BLOCK; i % size === 0 && i + size <= end && levels[level + 1]?.length > (2 * i) / size; size *= 2)
        level++;
      if (level < 0) {
        for (const stop = Math.min(end, i + BLOCK - (i % BLOCK)); i < stop; i++) {
          const y = ys[i];
          if (y < low && y > floor && y !== null) low = ys[(lowest = i)];
          if (y > high && y < Infinity && y !== null) high = ys[(highest = i)];
        }
      } else {
        const size = BLOCK << level;
        const a = levels[level][(2 * i) / size];
        const b = levels[level][(2 * i) / size + 1];
        if (a >= 0 && ys[a] < low) low = ys[(lowest = a)];
        if (b >= 0 && ys[b] > high) high = ys[(highest = b)];
        i += size;
      }
    }
    return [lowest, highest];
  }

  /** The indices that `m4` describes. */
  query({ domain: [x0, x1], columns }: SeriesWindow): number[] {
    const { xs } = this;
    const { gaps } = this.#tree;
    const columnOf = (i: number): number => Math.min(Math.floor((columns * (xs[i] - x0)) / (x1 - x0)), columns - 1);
    const end = seek(xs, x1);
    let i = seek(xs, x0);
    const kept = i ? [i - 1] : [];
    for (let gap = seek(gaps, i + 1); i < end;) {
      const stop = Math.min(gaps[gap] ?? end, end);
      if (gap % 2) {
        if (i && gaps[gap - 1] === i) kept.push(i);
        i = stop;
      } else {
        // Strides that double and then halve find the column's last sample, however the samples are spaced.
        const column = columnOf(i);
        let last = i;
        let stride = 1;
        for (; last + stride < stop && columnOf(last + stride) === column; stride *= 2) last += stride;
        while ((stride >>= 1)) if (last + stride < stop && columnOf(last + stride) === column) last += stride;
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
