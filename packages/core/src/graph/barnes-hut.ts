import type { Positions } from './align';
import { each, type Work } from './work';

/** The force between two nodes, divided by their distance, from the square of that distance. Positive repels. */
export type Kernel = (square: number) => number;

/** A cell's fields: its centre of mass, its mass, the squared distance within which it is opened, and the cell after it. */
const FIELDS = 5;

/** Makes a function that writes into `forces` the sum of `kernel` over all pairs, taking far groups of nodes as one. */
export function barnesHut({ xs, ys }: Positions, kernel: Kernel, forces: Positions): () => Work {
  const size = xs.length;
  const order = new Int32Array(size).map((_, i) => i);
  const cells = new Float64Array(2 * size * FIELDS);
  const openness = size < 100 ? Infinity : 1.5;
  // A tree of n leaves, in depth-first order, takes 2n - 1 cells: so each range of nodes knows where its cells lie.
  const ranges: number[] = [];
  const split = (cell: number) => {
    const to = ranges.pop()!;
    const from = ranges.pop()!;
    let [x, y, left, right, low, high] = [0, 0, Infinity, -Infinity, Infinity, -Infinity];
    for (let at = from; at < to; at++) {
      const u = xs[order[at]];
      const v = ys[order[at]];
      x += u;
      y += v;
      if (u < left) left = u;
      if (u > right) right = u;
      if (v < low) low = v;
      if (v > high) high = v;
    }
    const mass = to - from;
    const base = cell * FIELDS;
    cells[base] = x / mass;
    cells[base + 1] = y / mass;
    cells[base + 2] = mass;
    cells[base + 3] = mass > 1 ? openness * ((right - left) ** 2 + (high - low) ** 2) : -1;
    cells[base + 4] = base + (2 * mass - 1) * FIELDS;
    if (mass < 2) return;
    const isWide = right - left > high - low;
    const along = isWide ? xs : ys;
    const cut = cells[isWide ? base : base + 1];
    let middle = from;
    for (let at = from; at < to; at++) {
      const i = order[at];
      if (along[i] >= cut) continue;
      order[at] = order[middle];
      order[middle++] = i;
    }
    if (middle === from || middle === to) middle = (from + to) >> 1;
    ranges.push(middle, to, from, middle);
  };
  const gather = (at: number) => {
    const i = order[at];
    let x = 0;
    let y = 0;
    for (let base = 0, end = cells[4]; base < end;) {
      const dx = xs[i] - cells[base];
      const dy = ys[i] - cells[base + 1];
      const square = dx * dx + dy * dy;
      if (square <= cells[base + 3]) {
        base += FIELDS;
        continue;
      }
      const push = square && cells[base + 2] * kernel(square);
      x += push * dx;
      y += push * dy;
      base = cells[base + 4] | 0;
    }
    forces.xs[i] = x;
    forces.ys[i] = y;
  };
  return function* () {
    ranges.push(0, size);
    yield* each(2 * size - 1, 60, split);
    yield* each(size, Math.min(size, 200), gather);
  };
}
