import type { AxisRange } from '../axis/options';
import { logTicks } from '../axis/scale';
import { multiple, roundStep, ticks } from '../format/ticks';
import { refuse } from '../input/errors';
import { calendarEdges, calendarStep, DAY } from '../time/calendar';
import { calendarTicks } from '../time/dates';
import { lerp } from '../transition/transition';

/** A field's title and range. */
export interface FieldScale {
  /** The axis's title. */
  label: string;
  /** The values at the start and the end of the axis. */
  domain: readonly [number, number];
  /** Whether the axis is logarithmic. */
  isLog?: boolean;
  /** Where the values are dates, as milliseconds since 1970, the zone in which they are shown. */
  timeZone?: string;
}

/** A logarithmic axis ends on one of these times a power of ten. */
const DIGITS = [1, 2, 5, 10];

/** Round ends that hold `low` to `high`, and differ. */
export function roundDomain(low: number, high: number): [number, number] {
  if (!(low <= high)) return [0, 1];
  const pad = high - low > Math.abs(high) * 1e-12 ? 0 : Math.abs(high) / 10 || 1;
  const step = roundStep(high / 2 - low / 2 + pad, 6);
  const ends = [multiple(Math.floor((low - pad) / step), step), multiple(Math.ceil((high + pad) / step), step)];
  return ends.every(Number.isFinite) ? [Math.min(ends[0], low), Math.max(ends[1], high)] : [low, high];
}

function roundEnds(low: number, high: number, { isLog, timeZone }: Partial<FieldScale>): number[] {
  if (!(low <= high)) return isLog ? [1, 10] : [0, 1];
  if (timeZone) {
    const pad = low < high ? 0 : DAY;
    const edges = calendarEdges(low - pad, high + pad - 1, calendarStep(high - low + 2 * pad, 12), timeZone);
    return [edges[0], edges.at(-1)!];
  }
  const ends = roundDomain(low, high);
  if (!isLog || (ends[0] > 0 && high < 3 * low)) return ends;
  const near = (value: number) => DIGITS.map((digit) => Number(`${digit}e${Math.floor(Math.log10(value))}`));
  return [
    near(low).findLast((end) => end <= low) || low,
    near(high).find((end) => end >= high && end < Infinity) ?? high,
  ];
}

/** The ends that were asked for, and in place of the others round ones that hold `values`. */
export function domainOf(values: Float64Array, range: AxisRange & Partial<FieldScale>): [number, number] {
  let [low, high] = [range.low ?? range.high ?? Infinity, range.high ?? range.low ?? -Infinity];
  for (let i = 0; i < values.length; i++) {
    if (values[i] < low) low = values[i];
    if (values[i] > high) high = values[i];
  }
  const ends = roundEnds(low, high, range);
  return [range.low ?? ends[0], range.high ?? ends[1]];
}

/** Where a value lies along its axis, 0..1. Halving first keeps the widest ranges from overflowing. */
export function placeOn({ domain, isLog }: FieldScale, value: number): number {
  const { 0: low, 1: high } = domain;
  if (isLog) return (Math.log(value) - Math.log(low)) / (Math.log(high) - Math.log(low));
  return (value / 2 - low / 2) / (high / 2 - low / 2);
}

/** The value at a place along an axis. */
export function valueAt({ domain: [low, high], isLog }: FieldScale, place: number): number {
  return isLog ? low ** (1 - place) * high ** place : lerp(low, high, place);
}

/** About `count` round values along an axis. */
export function ticksOn({ domain, isLog, timeZone }: FieldScale, count: number): number[] {
  return timeZone ? calendarTicks(...domain, count, timeZone) : (isLog ? logTicks : ticks)(...domain, count);
}

export function checkDomain(name: string, domain: FieldScale['domain']): void {
  if (!(domain?.every?.(Number.isFinite) && domain[0] < domain[1]))
    refuse(name, 'two numbers, the smaller first', domain);
}
