import { oneOf, refuse } from '../input/errors';
import type { RaceMethod } from './methods';
import type { RaceTime } from './timeline';

/** Words shown at a time in the race. */
export interface RaceCaption {
  /** When it appears. A caption outside the data's times is not shown. */
  time: RaceTime;
  /** What it says. */
  text: string;
  /** Milliseconds for which the race waits there. */
  hold?: number;
  /** When it goes. Left out, four seconds after the hold. The next caption replaces it in any case. */
  until?: RaceTime;
}

/** The options of `barRace`. */
export interface RaceOptions {
  /** How many rows there are. Left out, 10, or as many as there are names if that is fewer. */
  top?: number;
  /** How bars change places. `'baseline'` by default. */
  method?: RaceMethod;
  /** Milliseconds for the whole race. Left out, two seconds a keyframe, and the holds. */
  duration?: number;
  /** For `'insertion'`: how many keyframes go between each two. 3 by default. */
  insertions?: number;
  /** For `'instant'`: the milliseconds that a swap takes, 500 by default, and at most one step. */
  swapDuration?: number;
  /** Whether steps between keyframes take equal time (`'equal'`, the default) or follow their dates (`'time'`). */
  pace?: 'equal' | 'time';
  /** Highest first (the default), lowest first, fixed in the final order, or fixed as a list of names. */
  order?: 'descending' | 'ascending' | 'fixed' | readonly string[];
  /** The value axis: following the bars (`'auto'`, the default), `'fixed'` to hold the whole race, or `[min, max]`. */
  domain?: 'auto' | 'fixed' | readonly [number, number];
  /** Names that stay in sight below the top, with their place. */
  pinned?: readonly string[];
  /** Groups whose names are left out. */
  hiddenGroups?: readonly string[];
  /** Words shown at given times. */
  captions?: readonly RaceCaption[];
  /** Marks a bar just before it overtakes. */
  foreshadow?: boolean;
}

/** Throws for an option that cannot be used. */
export function checkRaceOptions(options: RaceOptions): void {
  const { top = 1, method = 'baseline', insertions = 0, pace = 'equal', order = 'fixed', domain = 'auto' } = options;
  const { duration = 0, swapDuration = 1, pinned = [], hiddenGroups = [], captions = [] } = options;
  const isLength = (ms: number): boolean => Number.isFinite(ms) && ms >= 0;
  if (!((Number.isInteger(top) || top === Infinity) && top >= 1)) refuse('top', 'a whole number, 1 or more', top);
  if (!(Number.isInteger(insertions) && insertions >= 0 && insertions <= 1000)) {
    refuse('insertions', 'a whole number from 0 to 1,000', insertions);
  }
  if (!isLength(duration)) refuse('duration', 'a number, 0 or more', duration);
  if (!(isLength(swapDuration) && swapDuration > 0)) refuse('swapDuration', 'a number above 0', swapDuration);
  oneOf('method', method, ['baseline', 'insertion', 'instant', 'cycle']);
  oneOf('pace', pace, ['equal', 'time']);
  if (!Array.isArray(order)) oneOf('order', order, ['descending', 'ascending', 'fixed']);
  const isRange = Array.isArray(domain) && domain.every(Number.isFinite) && domain[0] < domain[1];
  if (!isRange && domain !== 'auto' && domain !== 'fixed') refuse('domain', '"auto", "fixed" or [min, max]', domain);
  for (const [name, list] of Object.entries({ pinned, hiddenGroups, captions })) {
    if (!Array.isArray(list)) refuse(name, 'a list', list);
  }
  for (const caption of captions) {
    if (typeof caption?.text !== 'string') refuse("a caption's text", 'a string', caption?.text);
    if (!isLength(caption.hold ?? 0)) refuse("a caption's hold", 'a number, 0 or more', caption.hold);
  }
}
