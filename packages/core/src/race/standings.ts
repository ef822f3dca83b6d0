/** Names by their index, best first. */
export type Order = readonly number[];

/** Who takes part, and how they are ranked. */
export interface Contest {
  /** The names that are not filtered out. */
  entrants: readonly number[];
  /** How many are ranked. */
  top: number;
  /** 1 where the highest value leads, and -1 where the lowest does. */
  sign: number;
}

/**
 * The best `top` names by `scoreOf`, leaving out those that score NaN, in time linear in their number. A tie keeps the
 * order of `before`, then goes by `breakTie`, then by name.
 */
export function best(
  names: readonly number[],
  top: number,
  scoreOf: (name: number) => number,
  before: Order = [],
  breakTie?: (a: number, b: number) => number,
): number[] {
  const ranks = new Map(before.map((name, rank) => [name, rank]));
  const compare = (a: number, b: number): number =>
    scoreOf(b) - scoreOf(a) || (ranks.get(a) ?? top) - (ranks.get(b) ?? top) || breakTie?.(a, b) || a - b;
  const kept: number[] = [];
  let cutoff = -Infinity;
  for (const name of names) {
    if (!(scoreOf(name) >= cutoff) || kept.push(name) < 2 * top) continue;
    kept.sort(compare).length = top;
    cutoff = scoreOf(kept[top - 1]);
  }
  return kept.sort(compare).slice(0, top);
}

/** The top names at each keyframe. */
export function standings(values: readonly Float64Array[], { entrants, top, sign }: Contest): Order[] {
  let order: Order = [];
  return values.map((column, k) => {
    const last = values[k - 1];
    const byLastValue = last && ((a: number, b: number) => sign * (last[b] - last[a]));
    return (order = best(entrants, top, (name) => sign * column[name], order, byLastValue));
  });
}

/** The place of one name among all that have a value, from 1. */
export function placeOf(name: number, column: Float64Array, { entrants, sign }: Contest): number {
  let place = 1;
  for (const other of entrants) if (sign * column[other] > sign * column[name]) place++;
  return place;
}
