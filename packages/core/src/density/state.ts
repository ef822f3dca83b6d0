import { rangeOf, type AxisProps, type AxisRange } from '../axis/options';
import { roundStep } from '../format/ticks';
import { refuse } from '../input/errors';
import type { Rect } from '../liquid/rect';
import { meetsAll, shapesOf, warp, type Logs, type QueryShape, type SeriesQuery } from './query';
import { profilesOf, representativesOf } from './representatives';

/** One series, in the units of a frame's view: the data's, or their logarithms on a logarithmic axis. */
export interface DensitySeries {
  /** Its name. */
  key: string;
  /** Ascending. A date is milliseconds since 1970. */
  xs: ArrayLike<number>;
  /** NaN for a gap. */
  ys: ArrayLike<number>;
}

/** All that was read from the rows. It is kept while only the queries change, and so is what is cached against it. */
export interface Bundle {
  series: readonly DensitySeries[];
  logs: Logs;
  isTime: boolean;
  skipped: number;
  /** The least and the greatest x, then y. */
  extent: readonly number[];
}

export interface DensityState {
  bundle: Bundle;
  view: Rect;
  shapes: readonly QueryShape[];
  /** The indices of the series that meet every query, and of those that stand for them. */
  matches: readonly number[];
  picks: readonly number[];
}

export interface DensityOptions extends AxisProps {
  queries?: readonly SeriesQuery[];
  representatives?: number;
}

const MOST_REPRESENTATIVES = 7;

/** The start and the length of an axis. With `isRound`, it ends on round values, and at zero if that is near. */
function sideOf(least: number, most: number, { low, high, isLog }: AxisRange, isRound?: boolean): [number, number] {
  if (!(least <= most)) [least, most] = [0, 1];
  if (least === most) [least, most] = [least - (Math.abs(least) / 1e6 + 1), most + (Math.abs(most) / 1e6 + 1)];
  const span = most - least;
  if (isRound) {
    const step = roundStep(span, 10);
    least = !isLog && least >= 0 && least < span / 4 ? 0 : Math.floor(least / step) * step;
    most = Math.ceil(most / step) * step;
  }
  if (high !== undefined) most = warp(high, isLog);
  if (low !== undefined) least = warp(low, isLog);
  return least < most ? [least, most - least] : [low === undefined ? most - span : least, span];
}

const profiled = /* @__PURE__ */ new WeakMap<Bundle, { key: string; profiles: Uint8Array }>();

export function densityState(bundle: Bundle, options: DensityOptions): DensityState {
  const { queries, representatives = 3, timeZone } = options;
  const { series, logs, extent } = bundle;
  if (!(Number.isInteger(representatives) && representatives >= 0 && representatives <= MOST_REPRESENTATIVES))
    refuse('representatives', 'a whole number from 0 to 7', representatives);
  const [x, width] = sideOf(extent[0], extent[1], rangeOf(options, 'xAxis'));
  const [y, height] = sideOf(extent[2], extent[3], rangeOf(options, 'yAxis'), true);
  const view = { x, y, width, height };
  const shapes = shapesOf(queries ?? [], logs, y + height / 2, timeZone);
  const matches: number[] = [];
  series.forEach((each, s) => meetsAll(each, shapes) && matches.push(s));
  const key = JSON.stringify(view);
  if (profiled.get(bundle)?.key !== key) profiled.set(bundle, { key, profiles: profilesOf(series, view) });
  const picks = representativesOf(profiled.get(bundle)!.profiles, matches, representatives);
  return { bundle, view, shapes, matches, picks };
}
