import type { Rect } from '../liquid/rect';
import { chooseMark } from '../series/line-or-scatter';
import type { Series } from '../series/series';
import { settled } from '../series/settled';
import { trendOf } from '../series/trend';
import { lerp } from '../transition/transition';
import { dotsOf } from './dots';
import { join, morph, stepped, type Path, type Pick } from './paths';
import type { LineState } from './state';

/** A frame a share `t` of the way from one state's samples and marks to another's. */
export interface Blend {
  view: Rect;
  from: LineState;
  to: LineState;
  t: number;
  /** The keys of the lines whose samples agree wherever both states have some. */
  joined?: ReadonlySet<string>;
  /** While a window of one width slides, an x at which a column's edge stays. */
  anchor?: number;
}

/** The pixels of a plot. */
export interface TraceSize {
  /** Across. */
  width: number;
  /** Down. */
  height: number;
  /** The screen's pixels to each of those. 1 by default. */
  pixelRatio?: number;
}

/** Some of what is drawn for one series, in the units of the frame's view. */
export interface LineTrace {
  /** The series' name. */
  key: string;
  /** Whether the points are joined, joined and filled down to zero, left apart, or the series' LOESS curve. */
  mark: 'line' | 'area' | 'scatter' | 'trend';
  /** Ascending. */
  xs: readonly number[];
  /** NaN is a gap. */
  ys: readonly number[];
  /** Under 1 for samples that are coming or going. */
  opacity: number;
  /** Under 1 while this kind of mark gives way to another. */
  strength: number;
}

/** A neighbour that is further off than this many windows is brought nearer, as painters round large numbers badly. */
const FAR = 20;
/** The choice of mark is made for sizes in steps of this many pixels. */
const SIZE_STEP = 20;

const scored = /* @__PURE__ */ new WeakMap<Series, Map<string, number>>();

/** The mark that a state has in a plot. For `'auto'`, its first few series' scores are added up. */
export function markOf({ mark, data }: LineState, { width, height }: TraceSize): Exclude<LineState['mark'], 'auto'> {
  if (mark !== 'auto') return mark;
  const [across, down] = [width, height].map((size) => Math.ceil(size / SIZE_STEP || 1) * SIZE_STEP);
  let lead = 0;
  for (const line of data.lines.slice(0, 8)) {
    const [series, key] = [settled(line.series), `${across} ${down}`];
    const known = scored.get(series) ?? scored.set(series, new Map()).get(series)!;
    if (!known.has(key)) {
      const { scores } = chooseMark(series, across, down);
      known.set(key, scores.line - scores.scatter);
    }
    lead += known.get(key)!;
  }
  return lead > 0 ? 'scatter' : 'line';
}

export function tracesOf(frame: Blend & { place(value: number): number }, size: TraceSize): LineTrace[] {
  const { view, from, to, t, joined, place } = frame;
  const marks = [markOf(from, size), markOf(to, size)];
  const share = (mark: string): number => lerp(+(marks[0] === mark), +(marks[1] === mark), t);
  const [dots, step] = [share('scatter'), share('step')];
  const domain = [view.x, view.x + view.width] as const;
  const columns = Math.max(Math.round(size.width * (size.pixelRatio ?? 1)), 1);
  const m4: Pick = (series) => series.query({ domain, columns });
  const apart: Pick = (series) => dotsOf(series, domain, size, (value) => (place(value) - view.y) / view.height);
  const [before, after] = [from, to].map(({ lines }) => new Map(lines.map(({ key, series }) => [key, series])));
  const traces: LineTrace[] = [];
  for (const key of new Set([...after.keys(), ...before.keys()])) {
    const [a, b] = [before.get(key), after.get(key)];
    const pathsOf = (a: Series | undefined, b: Series | undefined, pick: Pick, isJoined?: boolean): Path[] => {
      const way = { t, pick, place, step, isApart: pick === apart };
      if (a && b && a !== b && !isJoined) return morph(a, b, way);
      const path = join((a ?? b)!, (b ?? a)!, way, [domain[0] - FAR * view.width, domain[1] + FAR * view.width]);
      return [{ ...path, opacity: lerp(+!!a, +!!b, t) }];
    };
    const add = (mark: LineTrace['mark'], strength: number, paths: () => Path[]): unknown =>
      strength > 0 && traces.push(...paths().map((path) => ({ ...path, key, mark, strength })));
    let line: Path[] | undefined;
    const joinedUp = (): Path[] => (line ??= pathsOf(a, b, m4, joined?.has(key)).map((path) => stepped(path, step)));
    add('area', share('area'), joinedUp);
    add('line', 1 - dots, joinedUp);
    add('scatter', dots, () => pathsOf(a, b, apart, joined?.has(key)));
    add('trend', lerp(+from.trend, +to.trend, t), () =>
      pathsOf(a && trendOf(settled(a)), b && trendOf(settled(b)), m4),
    );
  }
  return traces;
}
