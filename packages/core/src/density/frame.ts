import { equal } from '../input/equal';
import type { Rect } from '../liquid/rect';
import { lerp } from '../transition/transition';
import type { QueryShape } from './query';
import { Raster } from './raster';
import type { Bundle, DensitySeries, DensityState } from './state';

/** How many series are in each cell of a grid, row by row from the top left. A series weighs 1 in each column. */
export interface DensityGrid {
  /** Of the series that match. */
  matching: Float32Array;
  /** Of all series. */
  all: Float32Array;
}

/** One picture of many series. */
export interface DensityFrame {
  /** The window onto the data. A logarithmic axis is in powers of ten. */
  view: Rect;
  /** How many series match. Fractional while two densities are blended. */
  count: number;
  /** How many there are. */
  total: number;
  /** The representative series. `rank` is 0 for the most typical. */
  lines: readonly (DensitySeries & { rank: number; opacity: number })[];
  /** The queries. */
  queries: readonly (QueryShape & { opacity: number })[];
  /** The density over the view, on a grid of whole numbers of columns and rows. Do not write to it. */
  density(columns: number, rows: number): DensityGrid;
}

/** A frame, with the states that it blends and how far it is from the first to the second. */
export interface FullFrame extends DensityFrame {
  from: DensityState;
  to: DensityState;
  t: number;
}

interface Drawn {
  key: string;
  raster: Raster;
  all: Float32Array;
  /** The last two, which are the ends of a blend. */
  recent: { matches: readonly number[]; matching: Float32Array }[];
}

const drawn = /* @__PURE__ */ new WeakMap<Bundle, Drawn>();

function gridOf({ bundle, matches }: DensityState, view: Rect, columns: number, rows: number): DensityGrid {
  const { series } = bundle;
  const key = JSON.stringify([view, columns, rows]);
  let known = drawn.get(bundle);
  if (known?.key !== key) {
    const raster = new Raster(series, view, columns, rows);
    drawn.set(bundle, (known = { key, raster, all: raster.of(series.map((_, s) => s)), recent: [] }));
  }
  const { all, raster, recent } = known;
  if (matches.length === series.length) return { all, matching: all };
  const found = recent.find((each) => each.matches === matches) ?? { matches, matching: raster.of(matches) };
  if (found !== recent[0]) known.recent = [found, ...recent.slice(0, 1)];
  return { all, matching: found.matching };
}

function blend(a: Float32Array, b: Float32Array, t: number): Float32Array {
  if (a === b) return a;
  const cells = new Float32Array(a.length);
  for (let i = 0; i < a.length; i++) cells[i] = a[i] + (b[i] - a[i]) * t;
  return cells;
}

/** What is in both lists stays. The rest fades out or in. */
function faded<T extends object>(from: readonly T[], to: readonly T[], t: number): (T & { opacity: number })[] {
  const has = (list: readonly T[], item: T): boolean => list.some((other) => equal(other, item));
  return [
    ...to.map((item) => ({ ...item, opacity: has(from, item) ? 1 : t })),
    ...from.filter((item) => !has(to, item)).map((item) => ({ ...item, opacity: 1 - t })),
  ].filter(({ opacity }) => opacity > 0);
}

const linesOf = ({ bundle, picks }: DensityState) => picks.map((s, rank) => ({ ...bundle.series[s], rank }));

export function frameOf(view: Rect, from: DensityState, to = from, t = 0): FullFrame {
  if (t === 0) to = from;
  if (t === 1) from = to;
  return {
    view,
    from,
    to,
    t,
    count: lerp(from.matches.length, to.matches.length, t),
    total: lerp(from.bundle.series.length, to.bundle.series.length, t),
    lines: faded(linesOf(from), linesOf(to), t),
    queries: faded(from.shapes, to.shapes, t),
    density(columns, rows) {
      const [a, b] = [from, to].map((state) => gridOf(state, view, columns, rows));
      return { matching: blend(a.matching, b.matching, t), all: blend(a.all, b.all, t) };
    },
  };
}
