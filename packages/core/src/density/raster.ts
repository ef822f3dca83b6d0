import type { Rect } from '../liquid/rect';
import { firstFrom, type Path } from './search';

/** A series' weight in a column. Sums of whole numbers are exact, so taking a series away leaves no trace of it. */
const UNIT = 2 ** 32;

/** The density of a changing choice of series, on one grid. Rows run from the top. */
export class Raster {
  /** Each cell less the one above it, so that a span of any height takes four additions. */
  #steps: Float64Array;
  #isIn: Uint8Array;

  constructor(
    private paths: readonly Path[],
    private view: Rect,
    private columns: number,
    private rows: number,
  ) {
    this.#steps = new Float64Array(columns * (rows + 2));
    this.#isIn = new Uint8Array(paths.length);
  }

  /** How many of the `chosen` series are in each cell. Only those that have come or gone since last time are drawn. */
  of(chosen: readonly number[]): Float32Array {
    const { paths, columns, rows } = this;
    const [steps, wasIn] = [this.#steps, this.#isIn];
    const isIn = (this.#isIn = new Uint8Array(paths.length));
    for (const s of chosen) isIn[s] = 1;
    let changes = 0;
    for (let s = 0; s < paths.length; s++) changes += isIn[s] ^ wasIn[s];
    if (changes > chosen.length) {
      steps.fill(0);
      wasIn.fill(0);
    }
    for (let s = 0; s < paths.length; s++) if (isIn[s] !== wasIn[s]) this.#draw(paths[s], isIn[s] - wasIn[s]);
    const cells = new Float32Array(columns * rows);
    const sums = new Float64Array(columns);
    for (let i = 0; i < cells.length;)
      for (let column = 0; column < columns; column++, i++) cells[i] = (sums[column] += steps[i]) * (1 / UNIT);
    return cells;
  }

  #draw({ xs, ys }: Path, sign: number): void {
    const { view, columns, rows } = this;
    const steps = this.#steps;
    const [across, down, top] = [columns / view.width, rows / view.height, view.y + view.height];
    let column = -1;
    let low = 0;
    let high = 0;
    let lastX = NaN;
    let lastY = NaN;
    for (let i = Math.max(firstFrom(xs, view.x) - 1, 0); i < xs.length && !(lastX > columns + 1e-6); i++) {
      const x = (xs[i] - view.x) * across;
      const y = (top - ys[i]) * down;
      // A sample after a gap is a segment of no length.
      if (lastY !== lastY) {
        lastX = x;
        lastY = y;
      }
      if (y === y && x >= 0 && lastX < columns + 1e-6) {
        const slope = (y - lastY) / (x - lastX);
        const end = Math.min(Math.floor(x), columns - 1);
        let at = Math.min(Math.max(Math.floor(lastX), 0), end);
        let enter = lastX < 0 ? lastY - slope * lastX : lastY;
        for (; at <= end; at++) {
          const leave = x <= at + 1 + 1e-6 ? y : lastY + slope * (at + 1 - lastX);
          if (at !== column) {
            if (column >= 0) spread(steps, columns, rows, column, low, high, sign);
            column = at;
            low = high = enter;
          }
          low = Math.min(low, enter, leave);
          high = Math.max(high, enter, leave);
          enter = leave;
        }
      }
      lastX = x;
      lastY = y;
    }
    if (column >= 0) spread(steps, columns, rows, column, low, high, sign);
  }
}

/** Shares one series' weight evenly over the rows from `low` to `high`, which are at least one row apart. */
function spread(
  steps: Float64Array,
  columns: number,
  rows: number,
  column: number,
  low: number,
  high: number,
  sign: number,
): void {
  if (high < -1e-6 || low > rows + 1e-6) return;
  let weight = UNIT;
  if (high - low < 1) {
    low = Math.min(Math.max((low + high - 1) / 2, 0), rows - 1);
    high = low + 1;
  } else {
    weight = Math.floor(UNIT / (high - low));
    if (low < 0) low = 0;
    if (high > rows) high = rows;
  }
  const first = low | 0;
  const last = high | 0;
  const late = Math.floor(weight * (low - first));
  const early = Math.floor(weight * (high - last));
  steps[first * columns + column] += sign * (weight - late);
  steps[(first + 1) * columns + column] += sign * late;
  steps[last * columns + column] -= sign * (weight - early);
  steps[(last + 1) * columns + column] -= sign * early;
}
