import { boxOf, each, type Work } from '../graph';
import { distance, POINTS, straightLines, type Drawing, type Lines } from './lines';

/** The grid's cells across the drawing, and those to spare on each side. */
const CELLS = 256;
const MARGIN = 24;
const SIDE = CELLS + 2 * MARGIN;
/** How far the kernel reaches in each round, in cells. */
const REACHES = [10, 9, 8, 7, 6, 5, 4, 3, 3, 2, 2, 1];

/** Kernel density bundling (Hurter, Ersoy and Telea, 2012): each point of each edge climbs toward where edges are densest. */
export function* byDensity(drawing: Drawing): Work<Lines> {
  const lines = straightLines(drawing);
  const { xs, ys } = lines;
  const count = drawing.sources.length;
  const box = boxOf(drawing);
  const cell = Math.max(box.width, box.height) / CELLS;
  if (!cell) return lines;
  const [left, low] = [box.x - MARGIN * cell, box.y - MARGIN * cell];
  const cellOf = (x: number, y: number): number => index((y - low) / cell) * SIDE + index((x - left) / cell);
  const [density, spare] = [new Float64Array(SIDE * SIDE), new Float64Array(SIDE * SIDE)];
  const [us, vs] = [new Float64Array(POINTS), new Float64Array(POINTS)];

  const deposit = (e: number): void => {
    for (let p = e * POINTS + 1; p < (e + 1) * POINTS; p++) {
      const length = distance(lines, p - 1, p) / cell;
      for (let steps = Math.ceil(length), s = 0.5; s < steps; s++)
        density[cellOf(xs[p] + ((xs[p - 1] - xs[p]) * s) / steps, ys[p] + ((ys[p - 1] - ys[p]) * s) / steps)] +=
          length / steps;
    }
  };
  const climb = (e: number, reach: number): void => {
    const first = e * POINTS;
    const span = distance(lines, first, first + POINTS - 1);
    for (let k = 0; k < POINTS; k++) {
      const p = first + k;
      us[k] = xs[p];
      vs[k] = ys[p];
      if (k === 0 || k === POINTS - 1) continue;
      // A point moves only across its edge, by the mean shift, and a short edge hardly at all.
      const at = cellOf(xs[p], ys[p]);
      const length = distance(lines, p - 1, p + 1) || 1;
      const x = (ys[p - 1] - ys[p + 1]) / length;
      const y = (xs[p + 1] - xs[p - 1]) / length;
      const slope = (density[at + 1] - density[at - 1]) * x + (density[at + SIDE] - density[at - SIDE]) * y;
      const most = Math.min(reach * cell, span / 25);
      const shift = Math.max(-most, Math.min(most, (cell * reach * reach * slope) / (density[at] + 1e-9)));
      us[k] += shift * x;
      vs[k] += shift * y;
    }
    for (const [values, out] of [
      [us, xs],
      [vs, ys],
    ]) {
      for (let pass = 0; pass < 3; pass++)
        for (let k = 1, last = values[0]; k < POINTS - 1; k++) {
          const mean = (last + values[k] + values[k + 1]) / 3;
          last = values[k];
          values[k] = mean;
        }
      out.set(values, first);
    }
  };
  for (const reach of REACHES) {
    density.fill(0);
    yield* each(count, 500, deposit);
    for (let pass = 0; pass < 2; pass++) {
      yield blurAcross(density, spare, reach);
      yield blurAcross(spare, density, reach);
    }
    yield* each(count, 1000, (e) => climb(e, reach));
  }
  return lines;
}

const index = (at: number): number => Math.max(1, Math.min(SIDE - 2, Math.floor(at)));

/** A box blur along each row, written out transposed, so that two make one of the plane. */
function blurAcross(from: Float64Array, to: Float64Array, reach: number): void {
  for (let row = 0; row < SIDE; row++)
    for (let column = -reach, sum = 0; column < SIDE; column++) {
      if (column + reach < SIDE) sum += from[row * SIDE + column + reach];
      if (column > reach) sum -= from[row * SIDE + column - reach - 1];
      if (column >= 0) to[column * SIDE + row] = Math.max(0, sum) / (2 * reach + 1);
    }
}
