import type { Span } from '../axis/scale';
import { statisticOf, type Asked } from '../axis/statistic';
import { lerp } from '../transition/transition';
import type { RacePlan } from './plan';
import type { RaceFrame } from './race-frame';

/** How far along a frame's value axis a value is: 0 at its start and 1 at its end. */
export function shareAlong({ view: { x, width }, log }: RaceFrame, value: number): number {
  const share = (value - x) / width;
  if (!log) return share;
  // On the way from a linear axis, the start may still be zero or less.
  const [high, least] = [x + width, x > 0 ? x : width / 1e9];
  return lerp(share, Math.log(Math.max(value, least / 10) / least) / Math.log(high / least) || 0, log);
}

export const valueSpan = ({ view: { x, width }, log = 0 }: RaceFrame): Span => ({
  low: x,
  high: x + width,
  isLog: log > 0.5 && x > 0,
});

/** The mean or a quantile of all the names' values in a frame, in sight or not. One that comes or goes counts in part. */
export function raceStatistic(
  { keyframes: { values }, lineup }: RacePlan,
  { time, mean }: RaceFrame,
  asked: Asked,
): number {
  const k = Math.floor(time);
  if (!values[k]) return NaN;
  if (asked === 'mean') return mean;
  const [from, to, t] = [values[k], values[k + 1] ?? values[k], time - k];
  const valueOf = (name: number, own: number): number =>
    Number.isNaN(from[name] + to[name]) ? own : lerp(from[name], to[name], t);
  const [before, after] = [from, to].map((column) => {
    const present = lineup.entrants.filter((name) => !Number.isNaN(column[name]));
    return statisticOf(Float64Array.from(present, (name) => valueOf(name, column[name])).sort(), asked);
  });
  return t ? lerp(before, after, t) : before;
}
