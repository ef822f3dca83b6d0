import { LINEAR } from './curve';
import type { Values } from './gauge';
import type { Key } from './track';

/** Even a path of no length shows, as a dot, if its ends are round. */
const OUT_OF_SIGHT = -999;

/** A property that never changes. */
export const fixed = (value: unknown): object => ({ a: 0, k: value });

function wayOut({ way }: Key): object {
  if (way === 'hold') return { h: 1 };
  if (way === LINEAR) return { o: { x: 0, y: 0 }, i: { x: 1, y: 1 } };
  return { o: { x: 0.3333, y: way[0] }, i: { x: 0.6667, y: way[1] } };
}

/** Keys as a Lottie property. `write` gives one key's value. */
function property(keys: readonly Key[], write: (values: Values) => unknown): object {
  if (keys.length === 1) return fixed(write(keys[0].values));
  return { a: 1, k: keys.map((key) => ({ t: key.time, s: [write(key.values)].flat(), ...wayOut(key) })) };
}

/** A number, which is 0 while it is absent. */
export function scalar(keys: readonly Key[] | undefined): object {
  return keys ? property(keys, ([value = 0]) => value) : fixed(0);
}

/** A list of numbers. `write` is given an empty one while it is absent. */
export const vector = (keys: readonly Key[], write: (values: Values) => Values): object => property(keys, write);

/** Players need the same number of corners in every key, so the last is repeated. An absent path is out of sight. */
export function path(keys: readonly Key[], isClosed: boolean): object {
  const length = keys.reduce((most, { values }) => Math.max(most, values.length / 2), 1);
  // Players write into these lists, so none can be shared.
  const each = (point: (index: number) => number[]) => Array.from({ length }, (_, index) => point(index));
  return property(keys, (values) => {
    const corner = (index: number) => {
      const at = Math.min(2 * index, values.length - 2);
      return [values[at] ?? OUT_OF_SIGHT, values[at + 1] ?? OUT_OF_SIGHT];
    };
    return { c: isClosed, v: each(corner), i: each(() => [0, 0]), o: each(() => [0, 0]) };
  });
}
