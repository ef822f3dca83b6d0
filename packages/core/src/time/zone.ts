import { CLOCK, parseDate } from '../input/date';
import { refuse } from '../input/errors';

const DAY = 86_400_000;
const MOST_CACHED = 100_000;

/** For each zone, what its clocks are ahead of UTC by at an instant. */
const zones = /* @__PURE__ */ new Map<string, (time: number) => number>();

function offsetsOf(timeZone: string): (time: number) => number {
  let format: Intl.DateTimeFormat;
  try {
    format = new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' });
  } catch {
    refuse('timeZone', 'an IANA name such as "Europe/Berlin"', timeZone);
  }
  const ask = (time: number): number => {
    if (!(Math.abs(time) <= 864e13)) return 0;
    const [, sign, hours = 0, minutes = 0, seconds = 0] = /([+−-])(\d+):(\d+):?(\d+)?$/.exec(format.format(time)) ?? [];
    return (+hours * 3600 + +minutes * 60 + +seconds) * (sign === '+' ? 1000 : -1000);
  };
  // Asking is slow, so it is done once for each day on which the clocks did not change.
  const days = new Map<number, number>();
  const onDay = (day: number): number => days.get(day) ?? days.set(day, ask(day * DAY)).get(day)!;
  return (time) => {
    if (days.size > MOST_CACHED) days.clear();
    const day = Math.floor(time / DAY);
    return onDay(day) === onDay(day + 1) ? onDay(day) : ask(time);
  };
}

/** What a zone's clocks show at an instant, as the instant at which UTC's show the same. Throws for an unknown zone. */
export function toWall(time: number, zone?: string): number {
  if (zone === undefined || zone === 'UTC') return time;
  if (!zones.has(zone)) zones.set(zone, offsetsOf(zone));
  return time + zones.get(zone)!(time);
}

/** The first instant at which a zone's clocks show `wall`. A time that they skipped comes after the change. */
export function fromWall(wall: number, zone?: string): number {
  const [before, after] = [wall - DAY, wall + DAY].map((near) => wall - toWall(near, zone) + near);
  return toWall(before, zone) !== wall && toWall(after, zone) === wall ? after : before;
}

/** Milliseconds since 1970 of a Date or a written date, or NaN. Text that names no offset is read in the zone. */
export function toInstant(value: unknown, zone?: string, dayFirst?: boolean): number {
  if (typeof value !== 'string') return value instanceof Date ? +value : NaN;
  const time = parseDate(value, dayFirst);
  return !zone || /[z+-]|utc|gmt/.test(CLOCK.exec(value.trim().toLowerCase())?.[0] ?? '') ? time : fromWall(time, zone);
}
