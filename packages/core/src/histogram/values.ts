import { axisNumber } from '../axis/options';
import { parseDate } from '../input/date';
import { refuse } from '../input/errors';
import { toNumber } from '../input/field';

/** Milliseconds since 1970 for a date, or for one that is written in a way that leaves no doubt. Else NaN. */
function toTime(value: unknown): number {
  return value instanceof Date ? +value : typeof value === 'string' ? parseDate(value) : NaN;
}

/** A value's place on the axis. Dirty data gives NaN. */
export function toValue(value: unknown): number {
  const number = toNumber(value);
  return Number.isNaN(number) ? toTime(value) : number;
}

/** Whether the first usable value is a date. */
export function holdsDates(length: number, valueAt: (index: number) => unknown): boolean {
  for (let i = 0; i < length; i++) {
    const value = valueAt(i);
    if (!Number.isNaN(toValue(value))) return !Number.isNaN(toTime(value));
  }
  return false;
}

/** An array or a typed array as it is, and any other iterable as an array. */
export function toList<T>(name: string, list: ArrayLike<T> | Iterable<T>): ArrayLike<T> {
  if (typeof list === 'object' && list) {
    if ('length' in list) return list;
    if (Symbol.iterator in list) return [...list];
  }
  return refuse(name, 'an array or a typed array', list);
}

/** A pair of numbers or dates, in order. */
export function toRange(name: string, range: readonly unknown[], zone?: string): [number, number] {
  const [low, high] =
    Array.isArray(range) && range.length === 2 ? range.map((end) => axisNumber(end, zone)) : [NaN, NaN];
  return low <= high ? [low, high] : refuse(name, '[low, high]', range);
}

/** A number for each row, with NaN for one that the axis has no place for. */
export function column<Row>(
  rows: ArrayLike<Row>,
  read: (row: Row, index: number) => unknown,
  { scale, timeZone }: { scale?: string; timeZone?: string } = {},
): Float64Array {
  const values = new Float64Array(rows.length);
  const least = scale === 'log' ? 0 : -Infinity;
  for (let i = 0; i < rows.length; i++) {
    const value = axisNumber(read(rows[i], i), timeZone);
    values[i] = value > least ? value : NaN;
  }
  return values;
}

export const RUN = 4096;

/**
 * Hands over a list a short run at a time, so that an engine compiles the loop that reads it on the first call.
 * Arrays and doubles are read in place. Other typed arrays pass through a small buffer, since a loop that has met
 * many kinds of array is slow on all of them.
 */
export function eachRun(
  values: ArrayLike<unknown>,
  visit: (list: ArrayLike<unknown>, start: number, end: number) => void,
): void {
  const isNarrow = ArrayBuffer.isView(values) && !(values instanceof Float64Array) && typeof values[0] === 'number';
  const buffer = isNarrow && new Float64Array(RUN);
  for (let start = 0; start < values.length; start += RUN) {
    const end = Math.min(start + RUN, values.length);
    if (buffer) {
      buffer.set((values as unknown as Float32Array).subarray(start, end));
      visit(buffer, 0, end - start);
    } else visit(values, start, end);
  }
}

/** A hot loop, which a call would slow threefold. Says whether it passed over anything that is not a number. */
function stretch(extent: Float64Array, values: ArrayLike<unknown>, start: number, end: number): boolean {
  let low = extent[0];
  let high = extent[1];
  let isMixed = false;
  for (let i = start; i < end; i++) {
    const value = values[i];
    if (typeof value === 'number') {
      if (value >= low && value <= high) continue;
      if (value < low && value > -Infinity) low = value;
      if (value > high && value < Infinity) high = value;
    } else if (value != null) isMixed = true;
  }
  extent[0] = low;
  extent[1] = high;
  return isMixed;
}

/** The least and the greatest usable value, or 0 and 1 if there is none. */
export function extentOf(values: ArrayLike<unknown>): [number, number] {
  const extent = Float64Array.of(Infinity, -Infinity);
  eachRun(values, (list, start, end) => {
    if (!stretch(extent, list, start, end)) return;
    const parsed = new Float64Array(end - start).map((_, i) => toValue(list[start + i]));
    stretch(extent, parsed, 0, parsed.length);
  });
  return extent[0] <= extent[1] ? [extent[0], extent[1]] : [0, 1];
}
