import { readTimes } from '@aquanim/core/race';
import type { RaceRow } from './options';
import type { Time } from './times';

/** Times in an order that agrees with each name's own, though some names skip some. Undefined if the names disagree. */
function agreedOrder(rows: readonly RaceRow[], times: readonly Time[]): Time[] | undefined {
  const links = new Map(times.map((time) => [time, { waits: 0, next: new Set<Time>() }]));
  const latest = new Map<string, Time>();
  for (const { time, name } of rows) {
    const before = latest.get(name) ?? time;
    latest.set(name, time);
    const { next } = links.get(before)!;
    if (before !== time && next.size < next.add(time).size) links.get(time)!.waits++;
  }
  const order: Time[] = [];
  const passed = new Set<Time>();
  for (const start of times) {
    passed.add(start);
    const ready = links.get(start)!.waits === 0 ? [start] : [];
    for (const time of ready) {
      order.push(time);
      for (const after of links.get(time)!.next)
        if (--links.get(after)!.waits === 0 && passed.has(after)) ready.push(after);
    }
  }
  return order.length === times.length ? order : undefined;
}

/**
 * A race takes times such as months with no year in the order that it meets them, so a name that starts late must not
 * come first. `given` lists a wide table's times in the file's order.
 */
export function inFileOrder(rows: RaceRow[], given?: readonly (Time | undefined)[]): RaceRow[] {
  const times = [...new Set(rows.map(({ time }) => time))];
  if (readTimes(times).unit !== 'text') return rows;
  const order = given ? [...new Set(given)] : (agreedOrder(rows, times) ?? times);
  const places = new Map(order.map((time, i) => [time, i]));
  const isMetInOrder = times.every((time, i) => i === 0 || places.get(times[i - 1])! < places.get(time)!);
  return isMetInOrder ? rows : rows.sort((a, b) => places.get(a.time)! - places.get(b.time)!);
}
