import { loess } from './loess';
import { seek, Series } from './series';

/** A longer series is fitted by the means of this many stretches of it. */
const MOST_FITTED = 600;
const POINTS = 96;
const LEAST_FOR_GAPS = 20;

const trends = /* @__PURE__ */ new WeakMap<Series, Series>();

function fit(series: Series): Series {
  const { xs, floor } = series;
  const [x, y]: number[][] = [[], []];
  const size = Math.ceil(xs.length / MOST_FITTED);
  for (let start = 0; start < xs.length; start += size) {
    let [count, sumX, sumY] = [0, 0, 0];
    for (let i = start; i < start + size; i++) {
      const value = series.value(i);
      if (Number.isNaN(value)) continue;
      count++;
      sumX += xs[i] - xs[0];
      // On a logarithmic axis, the trend is that of the logarithms.
      sumY += floor ? value : Math.log(value);
    }
    if (count) [x[x.length], y[y.length]] = [sumX / count, sumY / count];
  }
  const last = x.at(-1)!;
  if (!(last > x[0])) return new Series([], []);
  const curve = loess(x, y);
  const places = Array.from({ length: POINTS + 1 }, (_, i) => Math.min(x[0] + ((last - x[0]) * i) / POINTS, last));
  // Across a long gap in many samples, there is nothing for a trend to be of.
  const isInGap = (place: number, i = seek(x, place)): boolean =>
    x.length > LEAST_FOR_GAPS && x[i] > place && x[i] - x[i - 1] > (last - x[0]) / 4;
  return new Series(
    places.map((place) => place + xs[0]),
    places.map((place) => (isInGap(place) ? NaN : (floor ? Number : Math.exp)(curve(place).y))),
  );
}

/** A series' robust LOESS curve. It has no samples unless the series has values at two different times. */
export const trendOf = (series: Series): Series => trends.get(series) ?? trends.set(series, fit(series)).get(series)!;
