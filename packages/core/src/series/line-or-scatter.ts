// After Wang et al., "Line Graph or Scatter Plot?", TVCG 24(2), 2018. The distance and the constants are our own.
import { pixelScale } from '../axis/scale';
import { refuse } from '../input/errors';
import { checkedSeries } from './m4';
import type { Series } from './series';
import { trendOf } from './trend';

/** Which mark shows a series' trend better. */
export interface MarkChoice {
  /** The one with the lower score. A tie goes to the line. */
  mark: 'line' | 'scatter';
  /** How far each mark's ink is from the LOESS trend, in pixels, with a line's penalty for noise and a small one for points. */
  scores: { line: number; scatter: number };
}

/** The pen's width in pixels, and so the side of a cell of ink. */
const PEN = 3;

export function chooseMark(series: Series, width: number, height: number): MarkChoice {
  const { xs, ys, floor } = series;
  const trend = trendOf(series);
  if (!trend.xs.length) return { mark: 'line', scores: { line: 0, scatter: 0 } };
  const [across, down] = [width, height].map((size) => Math.min(Math.ceil(size / PEN), 500));
  const [low, high] = series.extremes(0, xs.length).map((i) => ys[i]);
  const domain = [xs[0], xs[xs.length - 1]] as const;
  const x = pixelScale({ low: domain[0], high: domain[1] }, 0, across);
  const y = pixelScale({ low, high, isLog: !floor }, 0, down);
  const heights = Array.from({ length: across + 1 }, (_, column) => y(trend.at(x.invert(column))));
  const [line, scatter] = [new Set<number>(), new Set<number>()];
  const ink = (cells: Set<number>, u: number, v: number): unknown =>
    v >= 0 && cells.add(Math.round(v) * (across + 1) + Math.round(u));

  let [count, zigzag, stray] = [0, 0, 0];
  for (let i = 0, before = NaN, here = y(series.value(0)); i < xs.length; i++) {
    const [u, after] = [x(xs[i]), y(series.value(i + 1))];
    const [bend, off] = [Math.abs(here - (before + after) / 2), Math.abs(here - heights[Math.round(u)])];
    ink(scatter, u, here);
    if (bend + off >= 0) [count, zigzag, stray] = [count + 1, zigzag + bend, stray + off];
    [before, here] = [here, after];
  }
  series.query({ domain, columns: across }).reduce((a, b) => {
    const [u, v] = [x(xs[a]), y(series.value(a))];
    const [du, dv] = [x(xs[b]) - u, y(series.value(b)) - v];
    const steps = Math.ceil(Math.hypot(du, dv)) || 1;
    for (let step = 0; step <= steps; step++) ink(line, u + (du * step) / steps, v + (dv * step) / steps);
    return b;
  });

  /** The mean distance from the ink to the trend, plus that from the trend to the ink. */
  function score(cells: Set<number>): number {
    const toInk = heights.map((v) => (Number.isNaN(v) ? 0 : across ** 2 + down ** 2));
    let toTrend = 0;
    for (const cell of cells) {
      const [u, v] = [cell % (across + 1), Math.floor(cell / (across + 1))];
      let least = Infinity;
      for (let column = 0; column <= across; column++) {
        const squared = (u - column) ** 2 + (v - heights[column]) ** 2;
        if (squared < least) least = squared;
        if (squared < toInk[column]) toInk[column] = squared;
      }
      toTrend += Math.sqrt(least) / cells.size;
    }
    return PEN * toInk.reduce((sum, squared) => sum + Math.sqrt(squared) / toInk.length, toTrend);
  }
  // A line through noise crosses the trend at every other step, which flatters it. So it also pays for its zigzag,
  // beyond what the pen hides and what a series that wanders far from its trend is bound to have.
  const noise = PEN * Math.max((zigzag - Math.max(count, stray / 2)) / count || 0, 0);
  // Points hide the samples' order, so they pay a little, and a near tie goes to the line.
  const scores = { line: score(line) + noise, scatter: 1.05 * score(scatter) + 1 };
  return { mark: scores.scatter < scores.line ? 'scatter' : 'line', scores };
}

/** Advises whether a line or points show a series' trend better, in a plot of some pixels that it fills. `xs` ascend. */
export function lineOrScatter(
  xs: ArrayLike<number>,
  ys: ArrayLike<number | null>,
  { width, height }: { width: number; height: number },
): MarkChoice {
  for (const [name, size] of Object.entries({ width, height })) {
    if (!(Number.isFinite(size) && size > 0)) refuse(name, 'a number above 0', size);
  }
  return chooseMark(checkedSeries(xs, ys), width, height);
}
