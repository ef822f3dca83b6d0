import { roundStep } from '../format/ticks';
import { fromWall, toWall } from './zone';

export const SECOND = 1000;
export const MINUTE = 60_000;
export const HOUR = 3_600_000;
export const DAY = 86_400_000;
const WEEK = 604_800_000;
/** The mean month and year. A step of a month or more stands for whole calendar months. */
const MONTH = 2_629_746_000;
const YEAR = 31_556_952_000;

/** The mean length of each unit, in milliseconds. */
export const CALENDAR_UNITS = {
  second: SECOND,
  minute: MINUTE,
  hour: HOUR,
  day: DAY,
  week: WEEK,
  month: MONTH,
  quarter: 7_889_238_000,
  year: YEAR,
};

/** A bin width for dates, in the chart's time zone. Weeks start on Monday. */
export type CalendarUnit = keyof typeof CALENDAR_UNITS;

/** The calendar step that cuts `span` milliseconds into about `count` parts. */
export function calendarStep(span: number, count: number): number {
  const rough = span / count;
  if (rough < SECOND) return Math.max(roundStep(span, count), 1);
  if (rough > YEAR) return roundStep(span / YEAR, count) * YEAR;
  const steps = [
    ...[SECOND, MINUTE].flatMap((unit) => [unit, 5 * unit, 15 * unit, 30 * unit]),
    ...[1, 3, 6, 12, 24, 48].map((hours) => hours * HOUR),
    WEEK,
    ...[1, 3, 6, 12].map((months) => months * MONTH),
  ];
  const misfit = (step: number) => Math.abs(Math.log(step / rough));
  return steps.reduce((best, step) => (misfit(step) < misfit(best) ? step : best));
}

/** A zone's calendar boundaries, from the last that is not after `low` to the first that is after `high`. */
export function calendarEdges(low: number, high: number, step: number, zone?: string): number[] {
  const wall = toWall(low, zone);
  const date = new Date(wall);
  const months = Math.round(step / MONTH);
  // 1970 began on a Thursday.
  const origin = step === WEEK ? 4 * DAY : 0;
  let i = Math.floor(months ? (date.getUTCFullYear() * 12 + date.getUTCMonth()) / months : (wall - origin) / step);
  // Short steps run on through a change of the clocks, so that an hour which comes twice is two hours.
  const boundary = (): number =>
    step <= HOUR
      ? i * step + low - wall
      : fromWall(months ? new Date(0).setUTCFullYear(0, i * months) : origin + i * step, zone);
  while (boundary() > low) i--;
  const edges = [boundary()];
  for (let last = edges[0]; last <= high;) {
    i++;
    // A day that a zone skipped has no edge of its own.
    if (boundary() !== last) edges.push((last = boundary()));
  }
  return edges;
}
