import { lerp } from '../transition/transition';

/** A value that is worked out from a chart's data. A quantile is 0..1. */
export type Statistic = 'mean' | 'median' | { quantile: number };

/** A statistic as a chart is asked for it: the mean, or a quantile. */
export type Asked = 'mean' | number;

/** The mean or a quantile of ascending values, as numpy gives it by default. NaN if there are none. */
export function statisticOf(sorted: ArrayLike<number>, asked: Asked): number {
  const { length } = sorted;
  if (asked === 'mean') {
    let sum = 0;
    for (let i = 0; i < length; i++) sum += sorted[i];
    return sum / length;
  }
  const place = asked * (length - 1);
  return length ? lerp(sorted[Math.floor(place)], sorted[Math.ceil(place)], place % 1) : NaN;
}
