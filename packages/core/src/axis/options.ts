import { oneOf, refuse } from '../input/errors';
import { toNumber } from '../input/field';
import { toInstant } from '../time/zone';

/** A place on an axis: a number, or on an axis of time a `Date` or a written date. */
export type AxisValue = number | Date | string;

/** An axis, in the units that it shows. */
export interface Axis {
  /** The values at its two ends, the lesser first. An end that is `null` follows the data. */
  domain?: readonly [AxisValue | null, AxisValue | null];
  /** `'linear'` by default. A logarithmic axis skips and counts values of zero or less. */
  scale?: 'linear' | 'log';
  /** About how many ticks it has, or their values. */
  ticks?: number | readonly AxisValue[];
  /** Writes a tick, and nothing else. A date comes as milliseconds since 1970. */
  format?: (value: number) => string;
  /** Its title. `''` leaves the title out. */
  label?: string;
  /** Whether a line crosses the plot at each tick. */
  grid?: boolean;
}

/** The props of a chart that has axes. */
export interface AxisProps {
  /** The axis across the screen, or `false` to hide it. */
  xAxis?: Axis | false;
  /** The axis up the screen, or `false` to hide it. */
  yAxis?: Axis | false;
  /** An IANA name such as `'Europe/Berlin'`, in which dates are read, binned and written. UTC by default. */
  timeZone?: string;
}

/** The part of an axis that moves the picture, and so belongs in a chart's state. It is plain data. */
export interface AxisRange {
  low?: number;
  high?: number;
  isLog?: boolean;
}

/** An `Axis` that has been checked, with numbers for its values. */
export interface CheckedAxis extends AxisRange, Pick<Axis, 'format' | 'label' | 'grid'> {
  ticks?: number | readonly number[];
  isHidden?: boolean;
}

const MOST_TICKS = 1000;

/** A number, numeric text or a date as a number. Or NaN. */
export function axisNumber(value: unknown, zone?: string): number {
  const number = toNumber(value);
  return Number.isNaN(number) ? toInstant(value, zone) : number;
}

/** Checks the prop `name` of some props. */
export function axisOf(props: AxisProps, name: 'xAxis' | 'yAxis'): CheckedAxis {
  return checkAxis(props[name] ?? {}, name, props.timeZone);
}

export function checkAxis(axis: Axis | false, name: string, zone?: string): CheckedAxis {
  return readAxis(axis, name, (value) => axisNumber(value, zone));
}

/** Checks an axis whose values `read` makes numbers of. A chart that has no dates is so spared their parser. */
export function readAxis(axis: Axis | false, name: string, read: (value: unknown) => number): CheckedAxis {
  if (axis === false) return { isHidden: true, label: '' };
  if (typeof axis !== 'object') refuse(name, 'false or an object', axis);
  const { domain = [null, null], scale = 'linear', ticks, format, label, grid } = axis;
  const isLog = oneOf(`${name}.scale`, scale, ['linear', 'log']) === 'log' || undefined;
  const [low, high] =
    Array.isArray(domain) && domain.length === 2 ? domain.map((end) => (end == null ? undefined : read(end))) : [NaN];
  const least = isLog ? 0 : -Infinity;
  if (low! <= least || !((low ?? least) < (high ?? Infinity)))
    refuse(`${name}.domain`, `[low, high], with ${isLog ? '0 < ' : ''}low < high`, domain);
  const values = Array.isArray(ticks)
    ? [...new Set(ticks.map(read))].sort((a, b) => a - b)
    : (ticks as number | undefined);
  const count = typeof values === 'object' ? (values.some(Number.isNaN) ? NaN : values.length) : (values ?? 0);
  if (!(count >= 0 && count <= MOST_TICKS))
    refuse(`${name}.ticks`, `a count or a list of values, ${MOST_TICKS} at most`, ticks);
  if (format !== undefined && typeof format !== 'function') refuse(`${name}.format`, 'a function', format);
  return { low, high, isLog, ticks: values, format, label, grid };
}

/** Only what moves the picture. Throws as `axisOf` does. */
export function rangeOf(props: AxisProps, name: 'xAxis' | 'yAxis'): AxisRange {
  const { low, high, isLog } = axisOf(props, name);
  return { low, high, isLog };
}
