import { ticks } from '../format';
import { each, type Work } from '../graph';
import { toName, toNumber } from '../input';

/** What the colours of a network stand for. */
export interface Groups {
  /** The groups' names. A range of numbers is named by its ends, as `"10–20"`. */
  groups: string[];
  /** Each node's place in `groups`, or -1. */
  groupOf: Int32Array;
  /** Where the groups are ranges of a number, their edges. */
  breaks?: number[];
}

/** More values than this cannot be told apart by hue. */
const MOST_NUMBERED = 12;

/** Groups by name, or by range where the values are a measurement: many numbers that do not simply count the groups. */
export function* groupsOf(values: readonly unknown[], size: number): Work<Groups> {
  const groupOf = new Int32Array(size).fill(-1);
  const places = new Map<string, number>();
  let [low, high, isWhole] = [Infinity, -Infinity, true];
  yield* each(values.length, 100, (i) => {
    const name = toName(values[i]);
    if (name === undefined) return;
    if (!places.has(name)) places.set(name, places.size);
    groupOf[i] = places.get(name)!;
    const value = toNumber(values[i]);
    [low, high] = [Math.min(low, value), Math.max(high, value)];
    isWhole &&= value % 1 === 0;
  });
  const isNumbering = isWhole && (low === 0 || low === 1) && high - low < places.size;
  const inner = ticks(low, high, 5).filter((tick) => tick > low && tick < high);
  if (places.size <= MOST_NUMBERED || isNumbering || inner.length === 0) return { groups: [...places.keys()], groupOf };
  const breaks = [low, ...inner, high];
  yield* each(size, 50, (i) => {
    if (groupOf[i] >= 0) groupOf[i] = inner.findLastIndex((tick) => tick <= toNumber(values[i])) + 1;
  });
  return { groups: breaks.slice(1).map((end, i) => `${breaks[i]}–${end}`), groupOf, breaks };
}
