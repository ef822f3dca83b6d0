import { equal } from '../input/equal';
import { clamp01, lerp } from '../transition/transition';
import { decompose } from './rank-stages';
import { best, type Contest, type Order } from './standings';

/** How bars change places: the four ranking transitions of Wei, Liu, Zhang and Yuan, section 4. */
export type RaceMethod = 'baseline' | 'insertion' | 'instant' | 'cycle';

/** Two neighbouring keyframes. */
export interface Leg extends Contest {
  from: Order;
  to: Order;
  fromValues: Float64Array;
  toValues: Float64Array;
}

/** When the bars move within one step, which runs from 0 to 1. */
export interface Choreography {
  /**
   * Each order in turn, with the moment at which the bars set off for it. -1 is an empty row. With `first`, it is
   * only the part that changes, from that row on.
   */
  orders: Iterable<readonly [start: number, order: Order, first?: number]>;
  /** How long each move takes. */
  moveLength: number;
  /** How many stages of ranks alone follow the values. Left out, values and ranks move together. */
  rankStages?: number;
}

/** Values move linearly and ranks with easing, over the whole step. */
export function baseline({ to }: Leg): Choreography {
  return { orders: [[0, to]], moveLength: 1 };
}

/** The names that have a value at both ends and may be in the top on the way, and their scores. */
function contenders({ entrants, top, sign, fromValues, toValues }: Leg) {
  const scoreAt = (name: number, t: number): number => sign * lerp(fromValues[name], toValues[name], t);
  const worst = (name: number): number => Math.min(sign * fromValues[name], sign * toValues[name]);
  const last = best(entrants, top, worst)[top - 1];
  const cutoff = last === undefined ? -Infinity : worst(last);
  const names = entrants.filter((name) => Math.max(sign * fromValues[name], sign * toValues[name]) >= cutoff);
  return { names, scoreAt };
}

/** The baseline method over `count` more keyframes, interpolated linearly. */
export function insertion(leg: Leg, count: number): Choreography {
  const { names, scoreAt } = contenders(leg);
  const parts = count + 1;
  let order = leg.from;
  const orders = Array.from({ length: parts }, (_, i) => {
    order = i < count ? best(names, leg.top, (name) => scoreAt(name, (i + 1) / parts), order) : leg.to;
    return [i / parts, order] as const;
  });
  return { orders, moveLength: 1 / parts };
}

/**
 * A swap centred on each crossing, which is solved from the two straight lines. A swap near a keyframe is shifted to
 * stay inside its step, so that every keyframe is a still chart.
 */
export function instant(leg: Leg, moveLength: number, onSwap: () => void): Choreography {
  const { names, scoreAt } = contenders(leg);
  function* orders(): Choreography['orders'] {
    const order = best(names, leg.top, (name) => scoreAt(name, 0), leg.from);
    const ranked = new Set(order);
    const all = order.concat(names.filter((name) => !ranked.has(name)));
    const [starts, ends] = [0, 1].map((t) => all.map((name) => scoreAt(name, t)));
    const last = order.length - 1;
    yield [0, order];
    // Only neighbours can cross next, and those below the top are all neighbours of its last. A knockout among their
    // times finds the soonest: each node holds the winner of the two below it, and the leaves start at `size`.
    const size = 2 ** Math.ceil(Math.log2(all.length + 1));
    const times = new Float64Array(size).fill(Infinity);
    const winners = new Int32Array(2 * size).map((_, node) => Math.max(node - size, 0));
    const solve = (from: number, to: number): void => {
      for (let i = from; i <= to; i++) {
        const above = Math.min(i - 1, last);
        const lead = Math.max(starts[above] - starts[i], 0);
        times[i] = ends[i] > ends[above] ? lead / (lead + ends[i] - ends[above]) : Infinity;
      }
      for (from += size, to += size; (to >>= 1);) {
        for (let node = (from >>= 1); node <= to; node++) {
          winners[node] = winners[2 * node + +(times[winners[2 * node + 1]] < times[winners[2 * node]])];
        }
      }
    };
    const lists = [all, starts, ends];
    solve(0, all.length);
    for (let lower; times[(lower = winners[1])] < Infinity;) {
      onSwap();
      const upper = Math.min(lower - 1, last);
      for (const list of lists) {
        const kept = list[upper];
        list[upper] = list[lower];
        list[lower] = kept;
      }
      const start = Math.min(clamp01(times[lower] - moveLength / 2), 1 - moveLength);
      yield [start, all.slice(upper, Math.min(lower, last) + 1), upper];
      solve(upper, lower < last ? lower + 1 : all.length - 1);
    }
    yield [1 - moveLength, leg.to];
  }
  return { orders: orders(), moveLength };
}

/** Values first, then one stage for each sub-cycle, twice as long. `valueWeight` stretches the values' stage. */
export function cycle({ from, to, top }: Leg, valueWeight: number): Choreography {
  const [before, after] = [[...new Set([...from, ...to])], [...new Set([...to, ...from])]];
  // In a chart with rows to spare, the appended names would show before they enter and after they leave.
  const isAway = (name: number, rank: number): boolean =>
    (rank >= from.length && before[rank] === name) || (rank >= to.length && after[rank] === name);
  const shown = decompose(from, to).map((order) => {
    const rows = order.slice(0, top).map((name, rank) => (isAway(name, rank) ? -1 : name));
    return rows.slice(0, rows.findLastIndex((name) => name >= 0) + 1);
  });
  const stages = [...shown, to].filter((order, i) => !equal(order, shown[i - 1] ?? from));
  const length = valueWeight + 2 * stages.length;
  return {
    orders: stages.map((order, i) => [(valueWeight + 2 * i) / length, order]),
    moveLength: 2 / length,
    rankStages: stages.length,
  };
}
