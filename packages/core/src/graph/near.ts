import type { Positions } from './align';
import { each, type Work } from './work';

/** Of a crowd in one square, only so many are looked at. */
const CROWD = 64;

/** Visits each pair of `nodes` that is nearer than `reach`, with the vector from the first to the second. */
export function nearPairs(
  { xs, ys }: Positions,
  nodes: ArrayLike<number>,
  reach: number,
  visit: (i: number, j: number, x: number, y: number) => void,
): Work {
  // The squares of the plane are laid over and over a table, whose entries chain their nodes.
  const side = 2 ** Math.max(2, Math.ceil(Math.log2(nodes.length) / 2));
  const first = new Int32Array(side * side).fill(-1);
  const next = new Int32Array(nodes.length);
  const slot = (column: number, row: number): number => (row & (side - 1)) * side + (column & (side - 1));
  return each(nodes.length, 200, (k) => {
    const i = nodes[k];
    const column = Math.floor(xs[i] / reach);
    const row = Math.floor(ys[i] / reach);
    for (let square = 0; square < 9; square++) {
      let other = first[slot(column + (square % 3) - 1, row + ((square / 3) | 0) - 1)];
      for (let seen = 0; other >= 0 && seen < CROWD; other = next[other]) {
        const x = xs[nodes[other]] - xs[i];
        const y = ys[nodes[other]] - ys[i];
        if (x * x + y * y >= reach * reach) continue;
        seen++;
        visit(i, nodes[other], x, y);
      }
    }
    next[k] = first[slot(column, row)];
    first[slot(column, row)] = k;
  });
}
