import { clamp01 } from '../transition/transition';
import type { Leg } from './methods';
import type { RaceTime } from './timeline';

/** One name passing another. */
export interface Overtake {
  /** Who moves ahead. */
  name: string;
  /** Who is passed. For a change of leader, the last leader. */
  passed: string;
  /** The position among the keyframes at which their values cross. */
  time: number;
  /** The same moment in the data's own terms. */
  date: RaceTime;
  /** The same moment as a progress, for `seek`. */
  progress: number;
}

/** How far through a step two names' values cross. Where one has no value at an end, that is the end of the step. */
export function crossing({ fromValues, toValues }: Leg, name: number, passed: number): number {
  const lead = fromValues[passed] - fromValues[name];
  const t = lead / (lead + toValues[name] - toValues[passed]);
  return Number.isNaN(t) ? 1 : clamp01(t);
}

/** Each pair in which a name that ends a step in the top passes one that began it there. Both have values throughout. */
export function passes({ from, to, sign, fromValues, toValues }: Leg): [name: number, passed: number][] {
  const ranks = new Map(from.map((name, rank) => [name, rank]));
  return to.flatMap((name) =>
    from
      .slice(0, Number.isNaN(fromValues[name]) ? 0 : ranks.get(name))
      .filter((passed) => sign * toValues[name] > sign * toValues[passed])
      .map((passed): [number, number] => [name, passed]),
  );
}
