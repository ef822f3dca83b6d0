/** Labels wider than a line of text push no harder, or they would drive short ones off their bars. */
const FULL_WEIGHT = 15;

/**
 * Moves ordered bars or labels apart, as little as possible, so that none of the given sizes overlap and all start after
 * `low`. They end before `high` too if there is room. This is isotonic regression, by pooling adjacent violators.
 */
export function spread(middles: readonly number[], sizes: readonly number[], low: number, high: number): number[] {
  let total = 0;
  const offsets = sizes.map((size) => (total += size) - size / 2);
  const pools: { sum: number; weight: number; count: number }[] = [];
  middles.forEach((middle, i) => {
    // One that has only begun to take room has only begun to push.
    const weight = Math.min(sizes[i], FULL_WEIGHT) + 1e-6;
    const pool = { sum: (middle - offsets[i]) * weight, weight, count: 1 };
    for (let last = pools.at(-1); last && last.sum / last.weight > pool.sum / pool.weight; last = pools.at(-1)) {
      pool.sum += last.sum;
      pool.weight += last.weight;
      pool.count += pools.pop()!.count;
    }
    pools.push(pool);
  });
  const places: number[] = [];
  for (const { sum, weight, count } of pools) {
    const start = Math.max(Math.min(sum / weight, high - total), low);
    for (let i = 0; i < count; i++) places.push(start + offsets[places.length]);
  }
  return places;
}
