import type { Keyframes } from './keyframes';
import type { RaceOptions } from './options';
import { standings, type Contest, type Order } from './standings';

/** Who is where at each keyframe. */
export interface Lineup extends Contest {
  /** The top names by value at each keyframe. */
  standings: readonly Order[];
  /** The rows of a race in fixed order. */
  fixed?: Order;
  pinned: readonly number[];
  /** The row of a name that is out of the top. */
  restingRow(name: number): number;
}

/** Bars wait this many rows below the edge, so the axis has made room for a bar by the time that it shows. */
export const WINGS = 0.25;

export function lineupOf({ names, values, groups }: Keyframes, options: RaceOptions): Lineup {
  const { order, hiddenGroups = [] } = options;
  const hidden = new Set<string | undefined>(hiddenGroups);
  const entrants = [...names.keys()].filter((name) => !hidden.has(groups[name]));
  const find = (list: readonly string[] = []): number[] =>
    [...new Set(list)].map((name) => names.indexOf(`${name}`)).filter((name) => name >= 0 && !hidden.has(groups[name]));
  const listed = typeof order === 'object' ? find(order) : undefined;
  const { top: asked = listed?.length ?? Math.min(10, names.length) } = options;
  const top = Math.max(asked === Infinity ? names.length : asked, 1);
  const contest = { entrants: listed ?? entrants, top, sign: order === 'ascending' ? -1 : 1 };
  const ranked = standings(values, contest);
  const fixed = (order === 'fixed' ? [...new Set([...ranked].reverse().flat())] : listed)?.slice(0, top);
  const pinned = find(options.pinned).filter((name) => !fixed?.includes(name));
  const restingRow = (name: number): number => top + WINGS + Math.max(pinned.indexOf(name), 0);
  return { ...contest, standings: ranked, fixed, pinned, restingRow };
}
