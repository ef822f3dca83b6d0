import { refuse } from '../input/errors';
import { toNumber } from '../input/field';

const ISO_DATE = /^(\d{4}-\d\d(?:-\d\d)?)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(Z|[+-]\d\d:?\d\d)?)?$/;

/** Milliseconds since 1970 for a date or ISO 8601 text, which is read in UTC unless it names a zone. Else NaN. */
function toTime(value: unknown): number {
  if (value instanceof Date) return +value;
  const [, day, time = '00:00', zone = 'Z'] = (typeof value === 'string' && ISO_DATE.exec(value)) || [];
  // Some engines read 30 February as a day in March.
  const isReal = day && (+day.slice(8) < 29 || new Date(day).toJSON()?.startsWith(day));
  return isReal ? Date.parse(`${day}T${time}${zone}`) : NaN;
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
export function toRange(name: string, range: readonly unknown[]): [number, number] {
  const [low, high] = Array.isArray(range) && range.length === 2 ? range.map(toValue) : [NaN, NaN];
  return low <= high ? [low, high] : refuse(name, '[low, high]', range);
}

const CHUNK = 4096;

function readChunk(values: ArrayLike<unknown>, start: number, chunk: Float64Array): void {
  for (let i = 0, length = chunk.length; i < length; i++) {
    const value = values[start + i];
    if (typeof value === 'number') chunk[i] = value;
    else chunk[i] = toValue(value);
  }
}

/**
 * Hands over any list as short runs of doubles, in which dirty data is NaN or infinite. The loops that read them then
 * meet one type alone, which keeps them fast, and nothing the size of the data is allocated.
 */
export function eachChunk(values: ArrayLike<unknown>, visit: (chunk: Float64Array, start: number) => void): void {
  const buffer = new Float64Array(Math.min(CHUNK, values.length));
  const isTyped = ArrayBuffer.isView(values) && typeof values[0] === 'number';
  for (let start = 0; start < values.length; start += CHUNK) {
    const end = Math.min(start + CHUNK, values.length);
    let chunk: Float64Array = buffer.subarray(0, end - start);
    if (values instanceof Float64Array) chunk = values.subarray(start, end);
    else if (isTyped) chunk.set((values as unknown as Float32Array).subarray(start, end));
    else readChunk(values, start, chunk);
    visit(chunk, start);
  }
}

function stretch(chunk: Float64Array, extent: Float64Array): void {
  let low = extent[0];
  let high = extent[1];
  for (let i = 0, length = chunk.length; i < length; i++) {
    const value = chunk[i];
    if (value < low && value > -Infinity) low = value;
    if (value > high && value < Infinity) high = value;
  }
  extent[0] = low;
  extent[1] = high;
}

/** The least and the greatest usable value, or 0 and 1 if there is none. */
export function extentOf(values: ArrayLike<unknown>): [number, number] {
  const extent = Float64Array.of(Infinity, -Infinity);
  eachChunk(values, (chunk) => stretch(chunk, extent));
  return extent[0] <= extent[1] ? [extent[0], extent[1]] : [0, 1];
}
