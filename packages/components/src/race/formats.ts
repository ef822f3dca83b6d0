import type { NumberFormats } from '@aquanim/core/format';
import type { RaceTime, RaceTimeline } from '@aquanim/core/race';
import { dateFormat } from '@aquanim/core/time';

/** Writes numbers that count: always with the same decimals, so that their width is steady. */
export function countingFormat({ locale }: NumberFormats, decimals: number): (value: number) => string {
  const { format } = new Intl.NumberFormat(locale, {
    minimumFractionDigits: decimals,
    maximumFractionDigits: decimals,
  });
  const least = 0.5 / 10 ** decimals;
  return (value) => format(Math.abs(value) < least ? 0 : value);
}

/** Writes times: a number as it is, since 1999 is no quantity, and a date down to the data's unit. */
export function timeFormat(
  { locale }: NumberFormats,
  unit: RaceTimeline['unit'],
  zone?: string,
): (time: RaceTime) => string {
  const depth = ['year', 'month', 'day', 'minute', 'second'].indexOf(unit);
  const fields: Intl.DateTimeFormatOptions = {
    year: 'numeric',
    ...(depth > 0 && { month: 'short' }),
    ...(depth > 1 && { day: 'numeric' }),
    ...(depth > 2 && { hour: '2-digit', minute: '2-digit', hourCycle: 'h23' }),
    ...(depth > 3 && { second: '2-digit' }),
  };
  let write: ((time: number) => string) | undefined;
  let last = { instant: NaN, text: '' };
  return (time) => {
    if (!(time instanceof Date)) return `${time}`;
    if (+time !== last.instant) last = { instant: +time, text: (write ??= dateFormat(fields, locale, zone))(+time) };
    return last.text;
  };
}
