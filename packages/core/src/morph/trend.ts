// After Liu et al., "Data-Driven Mark Orientation for Trend Estimation in Scatterplots", CHI 2021.
import { oneOf } from '../input/errors';
import type { ClassPoints } from '../paint/scheme';
import { seededRandom } from '../random/seeded';
import { loess, median } from '../series/loess';
import type { MorphPoint, MorphPolygon } from './representation';

/** How a trend is fitted: the median of the slopes between pairs (Theil-Sen), least squares, or a local curve. */
export type TrendFit = 'robust' | 'least-squares' | 'loess';

/** Turns the dots of scatter plots. `alongTrend` makes one. */
export interface MarkOrientation {
  /** Tells the reader how the marks were turned. */
  label: string;
  /** Orientations with the same key turn marks alike. */
  key?: string;
  /** Gets a plot with x and y in 0..1, and its share of the chart's width. Returns what replaces each dot. */
  turn(plot: ClassPoints, width: number): (dot: MorphPolygon & { size: number }, position: number) => MorphPolygon;
}

const MOST_PAIRS = 10_000;
/** An ellipse's length over its width. */
const ELONGATION = 2.5;
const CORNERS = 16;
const FIT_NAMES: Record<TrendFit, string> = { robust: 'Theil–Sen', 'least-squares': 'least squares', loess: 'LOESS' };

function leastSquares(x: number[], y: number[]): number {
  const [meanX, meanY] = [x, y].map((values) => values.reduce((sum, value) => sum + value) / values.length);
  const moment = (values: number[], mean: number) =>
    x.reduce((sum, at, i) => sum + (at - meanX) * (values[i] - mean), 0);
  return moment(y, meanY) / moment(x, meanX);
}

function theilSen(x: number[], y: number[], random: () => number): number {
  const slopes: number[] = [];
  const add = (i: number, j: number) => x[i] !== x[j] && slopes.push((y[j] - y[i]) / (x[j] - x[i]));
  const any = () => Math.floor(random() * x.length);
  if (x.length * (x.length - 1) > 2 * MOST_PAIRS) for (let pair = 0; pair < MOST_PAIRS; pair++) add(any(), any());
  else for (let i = 0; i < x.length; i++) for (let j = 0; j < i; j++) add(i, j);
  return median(slopes);
}

/** The slope of its class's trend at each point. NaN where a class has fewer than three points, or one x. */
export function trendSlopes(points: ClassPoints, fit: TrendFit = 'robust', seed = 1): Float64Array {
  oneOf('fit', fit, Object.keys(FIT_NAMES));
  const random = seededRandom(seed);
  const slopes = new Float64Array(points.x.length).fill(NaN);
  const classes: number[][] = [];
  for (let i = 0; i < slopes.length; i++) {
    if (Number.isFinite(points.x[i]) && Number.isFinite(points.y[i])) (classes[points.group?.[i] ?? 0] ??= []).push(i);
  }
  classes.forEach((members) => {
    const [x, y] = [members.map((i) => points.x[i]), members.map((i) => points.y[i])];
    if (x.length < 3 || x.every((value) => value === x[0])) return;
    const local = fit === 'loess' ? x.map(loess(x, y)) : undefined;
    const slope = fit === 'robust' ? theilSen(x, y, random) : leastSquares(x, y);
    members.forEach((i, k) => (slopes[i] = local?.[k].slope ?? slope));
  });
  return slopes;
}

/** The options of `alongTrend`. */
export interface AlongTrendOptions {
  /** `'robust'` by default. */
  fit?: TrendFit;
  /** Replaces the note that names the fit. */
  label?: string;
}

/** Draws a scatter plot's dots as ellipses of the same area that lie along their class's trend. Pass it as `orient`. */
export function alongTrend({ fit = 'robust', label }: AlongTrendOptions = {}): MarkOrientation {
  // Corners on the ellipse itself would enclose a little less than it does.
  const step = (2 * Math.PI) / CORNERS;
  const swell = Math.sqrt(step / Math.sin(step));
  return {
    key: `${fit} ${label}`,
    label: label ?? `Marks follow the ${FIT_NAMES[fit]} trend`,
    turn(plot, width) {
      const slopes = trendSlopes(plot, fit);
      return (dot, position) => {
        if (Number.isNaN(slopes[position])) return dot;
        const [x, y] = dot.points[0];
        const long = (dot.size / 2) * swell * Math.sqrt(ELONGATION);
        const corner = (i: number): MorphPoint => [
          x,
          y,
          long * Math.cos(i * step),
          (long / ELONGATION) * Math.sin(i * step),
        ];
        return {
          ...dot,
          size: 0,
          slope: slopes[position] / width,
          points: Array.from({ length: CORNERS }, (_, i) => corner(i)),
        };
      };
    },
  };
}
