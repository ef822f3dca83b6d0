import { lerpRect, sameRect, type Rect } from '../liquid/rect';
import { lerp } from '../transition/transition';
import type { RaceTime } from './timeline';

/** One bar in one frame. */
export interface RaceBar {
  /** The name. */
  key: string;
  /** The bar's length, from zero. */
  value: number;
  /** Its row. 0 is the top, and it is fractional in motion. */
  rank: number;
  /** Its place in the race, from 1. For a pinned name below the top, the place at the nearest keyframe. */
  place: number;
  /** Below 1 while the name's data starts or stops. */
  opacity: number;
  /** Whether it is moving up. */
  rising: boolean;
  /** Whether it stays in sight below the top. */
  pinned: boolean;
  /** With `foreshadow`, rises to 1 just before the bar overtakes. */
  cue: number;
  /** The name's group. */
  group?: string;
  /** The URL of the name's picture. */
  image?: string;
}

/** One picture of a race. */
export interface RaceFrame {
  /** Values across, and rows downwards: a bar fills the row from `rank` to `rank + 1`. */
  view: Rect;
  /** 1 where the value axis is logarithmic, and less on the way to a linear one. `view` is in values all the same. */
  log?: number;
  /** The position among the keyframes, fractional between them. */
  time: number;
  /** The time in the data's own terms, to which the values belong. Undefined with no data. */
  date?: RaceTime;
  /** The bars in sight, by rank. */
  bars: readonly RaceBar[];
  /** The row at whose top edge bars enter and leave. Pinned names rest below it. */
  edge: number;
  /** The sum over all names, in sight or not. */
  total: number;
  /** The mean over all names that have a value. */
  mean: number;
  /** The text of the caption that is showing. */
  caption?: string;
}

export const byRank = (a: RaceBar, b: RaceBar): number => a.rank - b.rank;

/** Whether two frames have the same bars in the same places, but for rounding. */
export function looksSame(a: RaceFrame, b: RaceFrame): boolean {
  const isNear = (bar: RaceBar, other: RaceBar): boolean =>
    bar.key === other.key && Math.abs(bar.rank - other.rank) + Math.abs(bar.value - other.value) / a.view.width < 1e-6;
  return (
    sameRect(a.view, b.view) &&
    a.log === b.log &&
    a.bars.length === b.bars.length &&
    a.bars.every((bar, i) => isNear(bar, b.bars[i]))
  );
}

/** A picture between any two, matched by name. A bar that only one of them has passes the bottom edge, fading. */
export function blendFrames(from: RaceFrame, to: RaceFrame, t: number): RaceFrame {
  if (t >= 1) return to;
  // An empty race has no axis or date worth starting from.
  if (from.date === undefined) from = { ...to, bars: from.bars };
  // The new race's format may not take the old one's kind of time.
  if (to.date !== undefined && typeof from.date !== typeof to.date) from = { ...from, date: to.date };
  const after = new Map(to.bars.map((bar) => [bar.key, bar]));
  // The new race has colours only for its own groups.
  const before = new Map(from.bars.map((bar) => [bar.key, { ...bar, group: (after.get(bar.key) ?? bar).group }]));
  if (t <= 0) return { ...from, bars: [...before.values()], time: to.time };
  const away = (bar: RaceBar, { edge }: RaceFrame): RaceBar => ({ ...bar, rank: Math.max(edge, bar.rank), opacity: 0 });
  const bars = [...new Map([...before, ...after])].map(([key, bar]) => {
    const a = before.get(key) ?? away(bar, from);
    const b = after.get(key) ?? away(bar, to);
    const blend = (field: 'value' | 'rank' | 'opacity' | 'cue') => lerp(a[field], b[field], t);
    const motion = { value: blend('value'), rank: blend('rank'), opacity: blend('opacity'), cue: blend('cue') };
    return { ...(t < 0.5 ? a : b), ...motion, rising: b.rank < a.rank };
  });
  const blend = (field: 'edge' | 'total' | 'mean') => lerp(from[field], to[field], t);
  return {
    ...(t < 0.5 ? from : to),
    time: to.time,
    view: lerpRect(from.view, to.view, t),
    bars: bars.sort(byRank),
    ...((from.log ?? to.log) && { log: lerp(from.log ?? 0, to.log ?? 0, t) }),
    edge: blend('edge'),
    total: blend('total'),
    mean: blend('mean'),
  };
}
