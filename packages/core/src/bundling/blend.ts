/**
 * Joins pieces of several lines along one axis. Point k belongs to `pieces[k]`, and so does the segment after it. Free
 * points keep their own segments as nearly as `smoothness`, the weight of the line's bending, lets them.
 * The others stay. Writes the line into `line`.
 */
export function blend(
  pieces: readonly ArrayLike<number>[],
  isFree: readonly boolean[],
  smoothness: number,
  line: Float64Array,
): void {
  const count = pieces.length;
  // The normal equations have five diagonals. Row k holds columns k - 2 to k + 2.
  const rows = new Float64Array(5 * count);
  const at = (row: number, column: number): number => 4 * row + column + 2;
  const add = (first: number, factors: number[], weight: number, target: number): void =>
    factors.forEach((factor, a) => {
      if (!isFree[first + a]) return;
      line[first + a] += weight * factor * target;
      factors.forEach((other, b) => (rows[at(first + a, first + b)] += weight * factor * other));
    });
  for (let k = 0; k < count; k++) [rows[at(k, k)], line[k]] = isFree[k] ? [0, 0] : [1, pieces[k][k]];
  for (let k = 1; k < count; k++) {
    add(k - 1, [-1, 1], 1, pieces[k - 1][k] - pieces[k - 1][k - 1]);
    if (k > 1) add(k - 2, [1, -2, 1], smoothness, 0);
  }
  for (let k = 0; k < count; k++)
    for (let row = k + 1; row < Math.min(count, k + 3); row++) {
      const share = rows[at(row, k)] / rows[at(k, k)];
      for (let column = k; column < k + 3; column++) rows[at(row, column)] -= share * rows[at(k, column)];
      line[row] -= share * line[k];
    }
  for (let k = count; k--;)
    line[k] =
      (line[k] - rows[at(k, k + 1)] * (line[k + 1] ?? 0) - rows[at(k, k + 2)] * (line[k + 2] ?? 0)) / rows[at(k, k)];
}
