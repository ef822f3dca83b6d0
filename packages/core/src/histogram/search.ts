/** The index of the last of the sorted numbers that is at most `value`, or -1. Only `low` up to `high` are read. */
export function lastAtMost(sorted: ArrayLike<number>, value: number, low = 0, high = sorted.length): number {
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] <= value) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

/** The bin that holds `value`, or the nearest one. */
export function binAt(edges: ArrayLike<number>, value: number): number {
  return Math.max(Math.min(lastAtMost(edges, value), edges.length - 2), 0);
}
