import { axisNumber } from '../axis/options';
import { multiple, roundStep } from '../format/ticks';
import { oneOf, refuse } from '../input/errors';
import { lerp } from '../transition/transition';
import { CALENDAR_UNITS, calendarEdges, calendarStep, DAY, type CalendarUnit } from '../time/calendar';
import { toWall } from '../time/zone';
import { BIN_RULES, ruleCount, type BinRule } from './rules';
import { extentOf, toList, toRange, toValue } from './values';

/** How to choose the edges of the bins. With none of these, they are round numbers that suit the data. */
export interface BinEdgeOptions {
  /** An exact count over the domain, a list of edges, or the name of one of numpy's rules. */
  bins?: number | BinRule | ArrayLike<number | Date>;
  /** The width of each bin, in place of `bins`. For dates, milliseconds or a unit such as `'month'`. On a logarithmic scale, powers of ten. */
  binWidth?: number | CalendarUnit;
  /** The range to cut into bins. Left out, that of the values. */
  domain?: readonly [number | Date, number | Date];
}

/** The scale on which bins are even. */
export interface BinScale {
  /** `'linear'` by default. `'log'` makes bins even in the logarithm, and skips values of zero or less. */
  scale?: 'linear' | 'log';
  /** An IANA name such as `'Europe/Berlin'`, in which dates are read and binned. UTC by default. */
  timeZone?: string;
}

const MOST_BINS = 100_000;
const MOST_ROUND_BINS = 60;
/** Whole numbers that span no more than this get a bin each. */
const MOST_UNIT_BINS = 40;

const increases = (edges: readonly number[]): boolean =>
  edges.length > 1 && edges.every((edge, i) => Number.isFinite(edge) && (i === 0 || edge > edges[i - 1]));

function checkCount(name: string, count: number, got: unknown): void {
  if (!(count <= MOST_BINS)) refuse(name, 'within the limit of 100,000 bins', got);
}

/** A user's edges as numbers. */
export function checkedEdges(name: string, given: ArrayLike<unknown>, zone?: string): number[] {
  const list = toList(name, given);
  checkCount(name, list.length - 1, given);
  const edges = Array.from(list, (edge) => axisNumber(edge, zone));
  return increases(edges) ? edges : refuse(name, 'two or more edges, each greater than the last', given);
}

/** `count` equal bins. A range too narrow for doubles to split is widened. */
function evenEdges(low: number, high: number, count: number): number[] {
  const size = Math.max(Math.abs(low), Math.abs(high));
  const least = Math.max(size * 1e-15, 1e-290) * count;
  if (high - low < least) {
    const margin = Math.max(low === high ? 0.5 : 0, least);
    return evenEdges(Math.max(low - margin, -Number.MAX_VALUE), Math.min(high + margin, Number.MAX_VALUE), count);
  }
  // Rounding off the last digit makes 0.30000000000000004 the 0.3 that the data holds.
  const decimals = 14 - Math.floor(Math.log10(size));
  const isRounded = decimals >= 0 && decimals <= 100 && high - low > least * 1e4;
  return Array.from({ length: count + 1 }, (_, i) => {
    const edge = lerp(low, high, i / count);
    return isRounded && i > 0 && i < count ? Number(edge.toFixed(decimals)) || 0 : edge;
  });
}

/** Multiples of `step`, from the last that is not above `low` to the first that is above `high`. */
function multiplesAround(low: number, high: number, step: number): number[] {
  const below = (value: number) => {
    const nearest = Math.round(value / step);
    return multiple(nearest, step) > value ? nearest - 1 : nearest;
  };
  const first = below(low);
  const length = Math.min(below(high) - first, MOST_BINS) + 2;
  const edges = Array.from({ length }, (_, i) => multiple(first + i, step));
  const isSound = increases(edges) && edges[0] <= low && edges[length - 1] >= high;
  return isSound ? edges : evenEdges(low, high, length - 1 || 1);
}

function widthEdges(
  binWidth: number | CalendarUnit,
  low: number,
  high: number,
  isFixed: boolean,
  zone?: string,
): number[] {
  const isUnit = typeof binWidth === 'string';
  const units = Object.keys(CALENDAR_UNITS) as CalendarUnit[];
  const step = isUnit ? CALENDAR_UNITS[oneOf('binWidth', binWidth, units)] : binWidth;
  if (!(Number.isFinite(step) && step > 0)) refuse('binWidth', 'a number above 0', binWidth);
  const count = Math.max(Math.ceil((high - low) / step - 1e-9), 1);
  checkCount('binWidth', count, binWidth);
  if (isUnit) return checkedEdges('binWidth', calendarEdges(low, isFixed && high > low ? high - 1 : high, step, zone));
  if (!isFixed) return multiplesAround(low, high, step);
  return evenEdges(low, Math.max(Number((low + count * step).toPrecision(15)), high), count);
}

function roundEdges(
  values: ArrayLike<unknown>,
  low: number,
  high: number,
  isFixed: boolean,
  dates: boolean,
  zone?: string,
): number[] {
  const span = high - low;
  let usable = 0;
  let isWhole = dates || span <= MOST_UNIT_BINS;
  for (let i = 0; i < values.length && (isWhole || usable < (MOST_ROUND_BINS / 2) ** 3); i++) {
    const value = toValue(values[i]);
    if (!(value >= low && value <= high)) continue;
    usable++;
    isWhole &&= Number.isInteger(dates ? toWall(value, zone) / DAY : value);
  }
  // Rice's rule, kept to what a dashboard can show. Once it has reached that, more values need not be read.
  const count = Math.min(Math.max(2 * Math.cbrt(usable), 5), MOST_ROUND_BINS);
  if (dates) {
    const step = Math.max(calendarStep(span || DAY * count, count), isWhole ? DAY : 0);
    return calendarEdges(low, isFixed && span ? high - 1 : high, step, zone);
  }
  if (usable && isWhole && Number.isSafeInteger(low) && Number.isInteger(high)) {
    return evenEdges(low - 0.5, high + 0.5, span + 1);
  }
  const step = roundStep(span, count);
  if (!(step > 1e-290)) return evenEdges(low, high, 1);
  return isFixed ? evenEdges(low, high, Math.round(span / step)) : multiplesAround(low, high, step);
}

/** The edges that the logarithms would get, in the data's units. */
function logEdges(values: Float64Array, options: BinEdgeOptions, [low, high]: number[]): number[] {
  if (!options.domain && !(low > 0)) [low, high] = [1, 10];
  if (!(low > 0)) refuse('domain', 'above 0 on a logarithmic scale', options.domain);
  const domain = [Math.log10(low), Math.log10(high)] as const;
  const logs = edgesOf(
    values.map(Math.log10),
    { ...options, scale: 'linear', domain: options.domain && domain },
    false,
  );
  // The way back from a logarithm rounds, which must leave no value outside.
  const edges = logs.map((log) => (log === domain[0] ? low : log === domain[1] ? high : +(10 ** log).toPrecision(14)));
  edges[0] = Math.min(edges[0], low);
  edges.push(Math.max(edges.pop()!, high));
  return increases(edges.map(Math.log10)) ? edges : [low / 2, high * 2];
}

/** The edges that the options ask for. They always strictly increase. */
export function edgesOf(values: ArrayLike<unknown>, options: BinEdgeOptions & BinScale, dates: boolean): number[] {
  const { bins, binWidth, domain, scale, timeZone } = options;
  if (bins != null && binWidth != null) refuse('binWidth', 'left out when bins is given', binWidth);
  if (typeof bins === 'object' && bins) return checkedEdges('bins', bins, timeZone);
  const [low, high] = domain ? toRange('domain', domain, timeZone) : extentOf(values);
  if (scale === 'log') return logEdges(values as Float64Array, options, [low, high]);
  if (binWidth != null) return widthEdges(binWidth, low, high, Boolean(domain), timeZone);
  if (bins == null) return roundEdges(values, low, high, Boolean(domain), dates, timeZone);
  const count = typeof bins === 'string' ? ruleCount(oneOf('bins', bins, BIN_RULES), values, low, high) : bins;
  if (!(Number.isInteger(count) && count > 0))
    refuse('bins', 'a whole number above 0, a list of edges or a rule', bins);
  checkCount('bins', count, bins);
  return evenEdges(low, high, count);
}
