import { axisNumber, type AxisValue } from '../axis/options';
import { refuse } from '../input/errors';
import { toNumber } from '../input/field';
import { checkedRange, staysSloped, staysWithin, type Path } from './search';

/** Keeps the series that stay inside `y` over the whole of `x`. */
export interface Timebox {
  /** Its two ends across: numbers or dates. */
  x: readonly [AxisValue, AxisValue];
  /** Its bottom and its top. Either may be infinite. */
  y: readonly [number, number];
}

/** Keeps the series whose slope stays inside `slope` over the whole of `x`. */
export interface SlopeQuery {
  /** Its two ends across: numbers or dates. */
  x: readonly [AxisValue, AxisValue];
  /** The least and the greatest rise for each unit of x. Time is in milliseconds, and a log axis in powers of ten. */
  slope: readonly [number, number];
  /** The y at which its wedge is drawn, which has no part in matching. Left out, the middle of the plot. */
  at?: number;
}

/** A condition on series. */
export type SeriesQuery = Timebox | SlopeQuery;

/** A query in the units of a frame's view. */
export interface QueryShape {
  /** Its left end. */
  start: number;
  /** Its right end. */
  end: number;
  /** The least value, or the least slope. */
  low: number;
  /** The greatest. */
  high: number;
  /** The y of the point of a slope query's wedge. A timebox has none. */
  at?: number;
}

/** Which axes are logarithmic. */
export type Logs = readonly [x?: boolean, y?: boolean];

const MOST_QUERIES = 100;

/** From an axis's units to the view's. */
export const warp = (value: number, isLog?: boolean): number => (isLog ? Math.log10(value) : value);
/** And back, without the last digits' noise. */
export const unwarp = (value: number, isLog?: boolean): number => +(isLog ? 10 ** value : value).toPrecision(14);

export function shapesOf(queries: readonly SeriesQuery[], logs: Logs, middle: number, zone?: string): QueryShape[] {
  if (!Array.isArray(queries) || queries.length > MOST_QUERIES) refuse('queries', 'a list of at most 100', queries);
  return queries.map((query: Partial<Timebox & SlopeQuery>, i) => {
    const name = `queries[${i}]`;
    const { x, y, slope, at } = query ?? {};
    if (!y === !slope) refuse(name, '{ x, y } or { x, slope }', query);
    // Zero lies far off the low end of a logarithmic axis.
    const on = (value: number, isLog?: boolean): number => (isLog && value <= 0 ? -300 : warp(value, isLog));
    const [start, end] = checkedRange(`${name}.x`, x, (value) => on(axisNumber(value, zone), logs[0]));
    const [low, high] = checkedRange(`${name}.${y ? 'y' : 'slope'}`, y ?? slope, (value) =>
      on(typeof value === 'number' ? value : toNumber(value), y && logs[1]),
    );
    if (at !== undefined && !Number.isFinite(at)) refuse(`${name}.at`, 'a number', at);
    return { start, end, low, high, at: slope && (at === undefined ? middle : on(at, logs[1])) };
  });
}

export function queryOf({ start, end, low, high, at }: QueryShape, [isLogX, isLogY]: Logs): SeriesQuery {
  const x = [unwarp(start, isLogX), unwarp(end, isLogX)] as const;
  return at === undefined
    ? { x, y: [unwarp(low, isLogY), unwarp(high, isLogY)] }
    : { x, slope: [unwarp(low), unwarp(high)], at: unwarp(at, isLogY) };
}

export function meetsAll(path: Path, shapes: readonly QueryShape[]): boolean {
  for (const { start, end, low, high, at } of shapes)
    if (!(at === undefined ? staysWithin : staysSloped)(path, start, end, low, high)) return false;
  return true;
}
