import { lerp } from '../transition/transition';

/** What happens to a name at a time for which it has no value. */
export type RaceGaps = 'leave' | 'interpolate' | 'hold';

/** Fills gaps and adds up running totals, in place. Nothing is made up before a name's first value. */
export function fillGaps(
  values: Float64Array[],
  instants: readonly number[],
  gaps: RaceGaps,
  cumulative: boolean,
): void {
  if (gaps === 'leave' && !cumulative) return;
  const lastKnown = new Int32Array(values[0]?.length ?? 0).fill(-1);
  values.forEach((column, k) => {
    for (let name = 0; name < column.length; name++) {
      const last = lastKnown[name];
      const before = last < 0 ? NaN : values[last][name];
      if (Number.isNaN(column[name])) {
        if (cumulative || gaps === 'hold') column[name] = before;
        continue;
      }
      lastKnown[name] = k;
      if (last < 0) continue;
      if (cumulative) column[name] += before;
      for (let gap = last + 1; gaps === 'interpolate' && gap < k; gap++) {
        const t = (instants[gap] - instants[last]) / (instants[k] - instants[last]);
        values[gap][name] = lerp(before, column[name], t);
      }
    }
  });
}
