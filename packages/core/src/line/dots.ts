import { seek, type Series } from '../series/series';
import type { Range } from './state';

/** Up to this many samples in view are all drawn. */
const MOST_WHOLE = 8000;
/** Beyond that, one sample stands for all that share a square of this many pixels. */
const CELL = 2;

/**
 * The indices of the samples to draw as points, ascending. `heightOf` is 0 at the plot's foot and 1 at its top. A
 * stretch whose extremes span only cells that are taken is passed over unread.
 */
export function dotsOf(
  series: Series,
  [x0, x1]: Range,
  { width, height }: { width: number; height: number },
  heightOf: (value: number) => number,
): number[] {
  const { xs } = series;
  const kept: number[] = [];
  const [columns, rows] = [Math.ceil(width / CELL), Math.ceil(height / CELL)];
  const column = (x1 - x0) / columns;
  // A point just outside still shows its edge.
  const [first, last] = [seek(xs, x0 - column), seek(xs, x1 + column)];
  if (last - first <= MOST_WHOLE) {
    for (let i = first; i < last; i++) if (!Number.isNaN(series.value(i))) kept.push(i);
    return kept;
  }
  const taken = new Uint8Array(rows + 3);
  const rowOf = (i: number): number => Math.max(Math.min(Math.floor(heightOf(series.value(i)) * rows) + 1, rows + 2), 0);
  const take = (i: number): number => {
    const row = rowOf(i);
    if (taken[row] === 0) taken[row] = +!!kept.push(i);
    return row;
  };
  function visit(start: number, end: number): void {
    if (end - start <= 64) {
      for (let i = start; i < end; i++) take(i);
      return;
    }
    const [low, high] = series.extremes(start, end).map(take);
    const free = taken.indexOf(0, low);
    if (!(free >= 0 && free < high)) return;
    // Halves that end on the tree's blocks are the cheapest to ask about.
    const middle = Math.max(((start + end) >> 7) << 6, ((start >> 6) + 1) << 6);
    visit(start, middle);
    visit(middle, end);
  }
  for (let c = 0, start = first; start < last; c++) {
    const end = c > columns ? last : seek(xs, x0 + c * column, start, last);
    taken.fill(0);
    visit(start, (start = end));
  }
  return kept.sort((a, b) => a - b);
}
