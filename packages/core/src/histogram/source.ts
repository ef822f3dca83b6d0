import { statisticOf, type Asked } from '../axis/statistic';
import { toNumber } from '../input/field';
import { lerp } from '../transition/transition';
import type { Sample } from './count';
import { lastAtMost } from './search';
import { toValue } from './values';

/** The values behind some counts. It reads none of them until it is asked. */
export interface Source {
  /** The rows that were counted in the bins from `first` to `last`, of one group or of all. */
  rows(edges: readonly number[], first: number, last: number, group?: string): unknown[];
  statistic(asked: Asked): number;
}

/** The source of each histogram that has one. It is kept apart, since states are plain data. */
export const sources = /* @__PURE__ */ new WeakMap<object, Source | undefined>();

/** Whole weights count as repeated values. With others, it is the least value at or below which that share lies. */
function weightedQuantile(values: number[], weights: number[], share: number): number {
  const order = [...values.keys()].sort((a, b) => values[a] - values[b]);
  let total = 0;
  const sums = order.map((i) => (total += weights[i]));
  if (!weights.every(Number.isInteger)) return values[order[sums.findIndex((sum) => sum >= share * total)]];
  const place = share * (total - 1);
  const at = (rank: number): number => values[order[lastAtMost(sums, rank) + 1]];
  return lerp(at(Math.floor(place)), at(Math.ceil(place)), place % 1);
}

export function sourceOf(
  rows: ArrayLike<unknown>,
  { values, weights, groupOf }: Sample,
  names?: readonly string[],
  hide?: ReadonlySet<string>,
): Source {
  const each = (visit: (value: number, weight: number, index: number) => unknown, group?: string): void => {
    const isShown = names?.map((name) => (group ?? name) === name && !hide?.has(name));
    for (let i = 0; i < values.length; i++) {
      const value = toValue(values[i]);
      const weight = weights ? toNumber(weights[i]) : 1;
      if (!Number.isNaN(value + weight) && (!isShown || isShown[groupOf![i]])) visit(value, weight, i);
    }
  };
  const work = (asked: Asked): number => {
    const [kept, masses]: number[][] = [[], []];
    let [moment, mass] = [0, 0];
    each((value, weight) => {
      moment += value * weight;
      mass += weight;
      if (asked !== 'mean' && weight && kept.push(value) && weights) masses.push(weight);
    });
    if (asked === 'mean' || !mass) return moment / mass;
    return weights ? weightedQuantile(kept, masses, asked) : statisticOf(Float64Array.from(kept).sort(), asked);
  };
  const known = new Map<Asked, number>();
  return {
    rows(edges, first, last, group) {
      const [low, high, isClosed] = [edges[first], edges[last + 1], last + 2 === edges.length];
      const found: unknown[] = [];
      if (first <= last)
        each((value, _, i) => value >= low && (isClosed ? value <= high : value < high) && found.push(rows[i]), group);
      return found;
    },
    statistic: (asked) => known.get(asked) ?? known.set(asked, work(asked)).get(asked)!,
  };
}
