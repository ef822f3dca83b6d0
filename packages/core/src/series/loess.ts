import { lerp } from '../transition/transition';

/** The share of the points that each local line is fitted to. */
const SPAN = 0.25;
const LEAST_WINDOW = 8;
/** Lines are fitted at this many quantiles of x, and blended between them. */
const KNOTS = 48;

/** NaN for no values. */
export function median(values: readonly number[]): number {
  const sorted = Float64Array.from(values).sort();
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

interface Line {
  x: number;
  y: number;
  slope: number;
}

/** The line through the points nearest `at`, by tricube weights. A window that holds one x is widened. */
function localLine(x: number[], y: number[], trust: number[], at: number, window: number): Line {
  const distances = Float64Array.from(x, (value) => Math.abs(value - at)).sort();
  for (let size = window; ; size *= 2) {
    const reach = distances[Math.min(size, x.length) - 1] * (size > x.length ? 2 : 1);
    let [sum, sumX, sumY, sumXX, sumXY] = [0, 0, 0, 0, 0];
    for (let i = 0; i < x.length; i++) {
      const dx = x[i] - at;
      if (!(Math.abs(dx) < reach)) continue;
      const weight = (1 - Math.abs(dx / reach) ** 3) ** 3 * (size > x.length ? 1 : trust[i]);
      sum += weight;
      sumX += weight * dx;
      sumY += weight * y[i];
      sumXX += weight * dx * dx;
      sumXY += weight * dx * y[i];
    }
    const spread = sum * sumXX - sumX * sumX;
    const slope = (sum * sumXY - sumX * sumY) / spread;
    if (spread > 1e-9 * sum * sumXX || size > x.length) return { x: at, y: (sumY - slope * sumX) / sum, slope };
  }
}

function lineAt(lines: readonly Line[], x: number): Omit<Line, 'x'> {
  const next = Math.max(
    lines.findIndex((line) => line.x >= x),
    1,
  );
  const [a, b] = [lines[next - 1], lines[next]];
  const t = (x - a.x) / (b.x - a.x);
  return { y: lerp(a.y, b.y, t), slope: lerp(a.slope, b.slope, t) };
}

/** A robust LOESS curve, for places within the range of x. There must be two different values of x. */
export function loess(x: number[], y: number[]): (at: number) => { y: number; slope: number } {
  const sorted = Float64Array.from(x).sort();
  const knots = new Set(Array.from({ length: KNOTS + 1 }, (_, k) => sorted[Math.round((k / KNOTS) * (x.length - 1))]));
  const window = Math.max(Math.ceil(x.length * SPAN), LEAST_WINDOW);
  // Half a pixel of a plot 500 high: below that, a residual is no sign of an outlier.
  const leastScale = (y.reduce((a, b) => Math.max(a, b)) - y.reduce((a, b) => Math.min(a, b))) / 1000 || 1;
  let trust = x.map(() => 1);
  for (let round = 0; ; round++) {
    const lines = [...knots].map((at) => localLine(x, y, trust, at, window));
    if (round === 2) return (at) => lineAt(lines, at);
    const errors = x.map((at, i) => Math.abs(y[i] - lineAt(lines, at).y));
    const limit = 6 * Math.max(median(errors), leastScale);
    trust = errors.map((error) => Math.max(1 - (error / limit) ** 2, 0) ** 2);
  }
}
