import { calendarEdges, calendarStep, DAY, HOUR, MINUTE, SECOND } from './calendar';
import { toWall } from './zone';

type Fields = Intl.DateTimeFormatOptions;
type Write = (time: number) => string;

const YEAR: Fields = { year: 'numeric' };
const MONTH: Fields = { year: 'numeric', month: 'short' };
const DATE: Fields = { month: 'short', day: 'numeric' };
const TIME: Fields = { hour: '2-digit', minute: '2-digit', hourCycle: 'h23' };

const formats = /* @__PURE__ */ new Map<string, Intl.DateTimeFormat>();

/** Writes some fields of a time. Periods are cut on the Gregorian calendar, whichever the locale prefers. */
export function dateFormat(fields: Fields, locale: string, timeZone = 'UTC'): Write {
  const key = locale + timeZone + JSON.stringify(fields);
  if (!formats.has(key))
    formats.set(key, new Intl.DateTimeFormat(locale, { ...fields, timeZone, calendar: 'gregory' }));
  return formats.get(key)!.format;
}

/** The coarsest fields that say all there is to say of some times. With `step`, what is small beside it is left out. */
function fieldsFor(times: readonly number[], zone: string | undefined, step = 0): Fields {
  const walls = times.map((time) => toWall(time, zone));
  // Where the clocks skip midnight, the day starts an hour late.
  const allOn = (unit: number): boolean =>
    walls.every(
      (wall, i) => Math.floor(wall / unit) > Math.floor(toWall(times[i] - 1, zone) / unit) || wall % unit === 0,
    );
  if (!allOn(DAY)) {
    if (step > 10 * DAY) return DATE;
    if (allOn(MINUTE) || step > HOUR) return TIME;
    return { ...TIME, second: '2-digit', fractionalSecondDigits: allOn(SECOND) || step > MINUTE ? undefined : 3 };
  }
  const dates = walls.map((wall) => new Date(wall));
  if (dates.some((date) => date.getUTCDate() > 1)) return DATE;
  return dates.some((date) => date.getUTCMonth() > 0) ? MONTH : YEAR;
}

/** About `count` calendar ticks from `low` to `high`. */
export const calendarTicks = (low: number, high: number, count: number, zone?: string): number[] =>
  calendarEdges(low, high, calendarStep(high - low, count), zone).filter((time) => time >= low && time <= high);

/** The shortest format that tells some ticks apart. Among times of day, midnight is written as its date. */
export function dateTicks(times: readonly number[], locale: string, zone?: string): Write {
  const fields = fieldsFor(times, zone, Math.abs(times[1] - times[0]));
  return (time) => dateFormat(fields.hour && toWall(time, zone) % DAY === 0 ? DATE : fields, locale, zone)(time);
}

/** Writes times in full, down to the unit that `times` need. `hasClock` says whether that is less than a day. */
export function dateNames(
  times: readonly number[],
  locale: string,
  zone?: string,
  step?: number,
): Write & { hasClock: boolean } {
  const fields = fieldsFor(times, zone, step);
  const full = fields.hour || fields.day ? { ...YEAR, ...DATE, ...fields } : fields;
  const usual = dateFormat(full, locale, zone);
  const write = (time: number): string => {
    // An hour that comes twice is told apart by its zone's name.
    const isTwice = fields.hour && [-HOUR, HOUR].some((by) => toWall(time + by, zone) === toWall(time, zone));
    return (isTwice ? dateFormat({ ...full, timeZoneName: 'short' }, locale, zone) : usual)(time);
  };
  return Object.assign(write, { hasClock: Boolean(fields.hour) });
}
