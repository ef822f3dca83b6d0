import { isDayFirst, monthNumber, utc } from '../input/date';
import { toName, toNumber } from '../input/field';
import { isSeason, parsePeriod } from '../input/period';
import { fromWall, toInstant, toWall } from '../time/zone';
import { lerp } from '../transition/transition';

/** A time in a race: a number such as a year, a date, or a text such as `'Q1 2021'`. */
export type RaceTime = number | Date | string;

/** The times of a race's keyframes. */
export interface RaceTimeline {
  /** In order. Numeric text has become a number, and a written date a `Date`. */
  times: readonly RaceTime[];
  /** Each time on a number line: the number itself, milliseconds for dates and periods, or a label's index. */
  instants: readonly number[];
  /** What kind the times are, and for dates the coarsest unit that they all start. */
  unit: 'number' | 'text' | 'year' | 'month' | 'day' | 'minute' | 'second';
  /** The zone whose calendar the dates are on. UTC if there is none. */
  timeZone?: string;
}

const UNIT_MS = { day: 86_400_000, minute: 60_000, second: 1000 };

let collator: Intl.Collator | undefined;

/** The order that a person expects, "Week 9" before "Week 10", and the same in every locale. */
export function byName(a: string, b: string): number {
  return (collator ??= new Intl.Collator('en', { numeric: true })).compare(a, b) || (a < b ? -1 : +(a > b));
}

function dateInstant(time: unknown, zone?: string, dayFirst = false): number {
  if (time instanceof Date) return +time;
  // Among dates, 2020 is a year.
  return toInstant(/^\d{4}$/.test(`${time}`) ? `${time}-01` : `${time}`, zone, dayFirst);
}

function floorDate(instant: number, unit: RaceTimeline['unit'], zone?: string): number {
  const wall = toWall(instant, zone);
  const length = UNIT_MS[unit as keyof typeof UNIT_MS] ?? UNIT_MS.day;
  const start = new Date(Math.floor(wall / length) * length);
  // Short units run on through a change of the clocks, so that an hour which comes twice is played twice.
  if (length < UNIT_MS.day) return instant + +start - wall;
  if (unit !== 'day') start.setUTCMonth(unit === 'year' ? 0 : start.getUTCMonth(), 1);
  return fromWall(+start, zone);
}

/**
 * Where each of some labels falls in time. They keep the order that they came in, unless they differ only in a number,
 * or are months in an order that no twelve months have.
 */
function placeLabels(labels: string[]): Map<string, number> {
  const months = labels.map((label) => monthNumber(label.toLowerCase()));
  if (months.every(Boolean)) {
    const since = months.map((month) => (month - months[0] + 12) % 12);
    const isOneYear = since.every((each, i) => !(each < since[i - 1]));
    return new Map(labels.map((label, i) => [label, utc(1970 + +(isOneYear && months[i] < months[0]), months[i])]));
  }
  const patterns = new Set(labels.map((label) => label.toLowerCase().replace(/ ?\d+(st|nd|rd|th)?/g, '0')));
  return new Map((patterns.size > 1 ? labels : labels.sort(byName)).map((label, i) => [label, i]));
}

/** Orders some distinct times. `indexes` gives the keyframe of each, or undefined for one that is dirty. */
export function readTimes(
  given: readonly unknown[],
  timeZone?: string,
): RaceTimeline & { indexes: (number | undefined)[] } {
  const texts = given.map((time) => toName(time)?.trim() ?? '');
  const labels = [...new Set(texts)].filter(Boolean);
  const dayFirst = texts.some(isDayFirst);
  const count = (reading: number[]) => reading.filter(Number.isFinite).length;
  const numbers = given.map(toNumber);
  const dates = given.map((time) => dateInstant(time, timeZone, dayFirst));
  const periods = texts.map((text) => (/\d/.test(text) ? parsePeriod(text) : NaN));
  // The reading that fits most of the times wins, so a stray "n/a" among years is dirty and not a keyframe.
  const readings = labels.length > 1 && labels.every(isSeason) ? [periods] : [numbers, dates, periods];
  const best = readings.reduce((a, b) => (count(b) > count(a) ? b : a));
  const places = count(best) * 2 < labels.length && placeLabels(labels);
  const reading = places ? texts.map((text) => places.get(text) ?? NaN) : best;

  const instants = [...new Set(reading)].filter(Number.isFinite).sort((a, b) => a - b);
  const keyframeAt = new Map(instants.map((instant, k) => [instant, k]));
  const indexes = reading.map((instant) => keyframeAt.get(instant));
  if (reading === numbers) return { times: instants, instants, indexes, unit: 'number' };
  if (reading === dates) {
    const units = (['year', 'month', 'day', 'minute'] as const).slice(instants.length > 1 ? 0 : 1);
    const unit = units.find((each) => instants.every((at) => floorDate(at, each, timeZone) === at)) ?? 'second';
    return { times: instants.map((instant) => new Date(instant)), instants, indexes, unit, timeZone };
  }
  const times: string[] = [];
  indexes.forEach((k, i) => {
    if (k !== undefined && !(times[k] < texts[i])) times[k] = texts[i];
  });
  return { times, instants, indexes, unit: 'text' };
}

/** The time to show at a position among the keyframes. It counts through a long step, as the values do. */
export function timeAt({ times, instants, unit, timeZone }: RaceTimeline, position: number): RaceTime | undefined {
  const k = Math.floor(position + 1e-9);
  if (unit === 'text' || position - k < 1e-9 || k + 1 >= times.length) return times[k];
  const [from, to] = [instants[k], instants[k + 1]];
  const instant = lerp(from, to, position - k + 1e-9);
  if (unit !== 'number') return new Date(Math.max(floorDate(instant, unit, timeZone), from));
  return Number.isInteger(from) && Number.isInteger(to) ? Math.floor(instant) : from;
}

/** The position of a time among the keyframes: infinite outside them, and NaN if it is not of their kind. */
export function positionOf({ times, instants, unit, timeZone }: RaceTimeline, time: RaceTime): number {
  if (unit === 'text' && times.includes(time)) return times.indexOf(time);
  let instant =
    unit === 'number' ? toNumber(time) : unit === 'text' ? parsePeriod(`${time}`) : dateInstant(time, timeZone);
  // Months with no year may run on into the next.
  if (instant < instants[0] && instants.at(-1)! >= utc(1971, 1) && !/\d/.test(`${time}`)) instant += utc(1971, 1);
  if (Number.isNaN(instant)) return NaN;
  const next = instants.findIndex((each) => each >= instant);
  if (instants[next] === instant) return next;
  if (next <= 0) return next < 0 ? Infinity : -Infinity;
  return next - (instants[next] - instant) / (instants[next] - instants[next - 1]);
}
