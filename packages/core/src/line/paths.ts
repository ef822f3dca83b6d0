import { seek, type Series } from '../series/series';
import { lerp } from '../transition/transition';
import type { Range } from './state';

export interface Path {
  xs: number[];
  ys: number[];
  opacity: number;
}

/** The indices of the samples of a series that need drawing, ascending. */
export type Pick = (series: Series) => number[];

/** How far a line is between two series, and how it is drawn. */
interface Way {
  t: number;
  pick: Pick;
  place(value: number): number;
  /** 1 for steps, and 0 for straight segments. */
  step: number;
  /** For points that no line joins. */
  isApart: boolean;
}

/** One line from two series that agree where they overlap. Its ends run along it, from those of `a` to those of `b`. */
export function join(a: Series, b: Series, { t, pick, place, step, isApart }: Way, bounds: Range): Path {
  const [xs, ys]: number[][] = [[], []];
  const [first, last] = [b.xs[0], b.xs[b.xs.length - 1]];
  const start = Math.max(lerp(a.xs[0], first, t), bounds[0]);
  const end = Math.min(lerp(a.xs[a.xs.length - 1], last, t), bounds[1]);
  const older = a === b || (a.xs[0] >= first && end <= last) ? [] : pick(a);
  const parts: [Series, number[]][] = [
    [a, older.filter((i) => a.xs[i] < first)],
    [b, pick(b)],
    [a, older.filter((i) => a.xs[i] > last)],
  ];
  let lastX = NaN;
  let lastY = NaN;
  for (const [series, indices] of parts) {
    for (const i of indices) {
      const x = series.xs[i];
      const y = place(series.value(i));
      if (!isApart && (lastX < start || x > end)) {
        for (const at of [start, end]) {
          if (!(lastX < at && at < x)) continue;
          xs.push(at);
          ys.push(step === 1 ? lastY : lerp(lastY, y, (at - lastX) / (x - lastX)));
        }
      }
      if (x >= start && x <= end) {
        xs.push(x);
        ys.push(y);
      }
      lastX = x;
      lastY = y;
    }
  }
  return { xs, ys, opacity: 1 };
}

/** Two series read at the times of both, each going straight up or down. What only one of them has fades. */
export function morph(a: Series, b: Series, { t, pick, place, step, isApart }: Way): Path[] {
  // The values of each at each time. There may be several, which are paired in their order.
  const times = new Map<number, number[][]>();
  [a, b].forEach((series, side) => {
    for (const i of pick(series)) {
      if (!times.has(series.xs[i])) times.set(series.xs[i], [[], []]);
      times.get(series.xs[i])![side].push(series.value(i));
    }
  });
  // By whether `a` has a part, plus twice whether `b` does.
  const paths: Path[] = [0, 1 - t, t, 1].map((opacity) => ({ xs: [], ys: [], opacity }));
  const has = (series: Series, x: number, y: number): number =>
    +(y === y && (!isApart || series.xs[seek(series.xs, x)] === x));
  const points: { x: number; y: number; kind: number }[] = [];
  for (const x of Float64Array.from(times.keys()).sort()) {
    const [olds, news] = times.get(x)!;
    for (let k = 0; k < olds.length || k < news.length; k++) {
      const p = place(olds[k] ?? olds.at(-1) ?? a.at(x, step));
      const q = place(news[k] ?? news.at(-1) ?? b.at(x, step));
      points.push({ x, y: p !== p ? q : q !== q ? p : lerp(p, q, t), kind: has(a, x, p) + 2 * has(b, x, q) });
    }
  }
  points.forEach(({ x, y, kind }, i) => {
    const [before, after] = [points[i - 1], points[i + 1]].map((other) => (isApart ? 0 : kind & other?.kind));
    const add = (to: number, value: number): unknown => paths[to].xs.push(x) + paths[to].ys.push(value);
    const own = before || after ? before : kind;
    add(own, y);
    if (own === after) return;
    if (!isApart) add(own, NaN);
    add(after, y);
  });
  return [paths[3], paths[1], paths[2]].filter(({ xs }) => xs.length);
}

/** A path in which each value holds for a share `step` of the way to the next sample. */
export function stepped(path: Path, step: number): Path {
  if (!step) return path;
  const [xs, ys]: number[][] = [[], []];
  path.xs.forEach((x, i) => {
    const y = path.ys[i];
    xs.push(x);
    ys.push(y);
    if (Number.isNaN(y + path.ys[i + 1])) return;
    xs.push(lerp(x, path.xs[i + 1], step));
    ys.push(y);
  });
  return { ...path, xs, ys };
}
