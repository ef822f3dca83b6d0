import { CLOCK, parseDate, parsePeriod } from '@aquanim/core/input';
import { LONGEST_VALUE, narrow } from './numbers';

/** The order of the parts of a date such as `01/02/03`. */
export type DateOrder = 'day-first' | 'month-first' | 'year-first';

export const DATE_ORDERS: readonly DateOrder[] = ['month-first', 'day-first', 'year-first'];

/** A written date, before its column decides the order of its parts and its century. */
export interface WrittenDate {
  /** As written, so that two digits can be told from four. */
  year?: string;
  month?: number;
  day?: number;
  /** Three numbers whose order is not known, in place of the above. */
  parts?: readonly string[];
  quarter?: number;
  /** A period that the race reads as it is written. */
  period?: string;
  /** The time of day as written, with what joins it to the date. */
  clock?: string;
}

/** English, German, French, Spanish, Italian, Portuguese and Dutch, without accents. */
const MONTH_NAMES = [
  'jan january januar janner janv janvier ene enero gen gennaio janeiro januari',
  'feb february februar fev fevr fevrier febrero febbraio fevereiro februari',
  'mar march marz mrz mars marzo marco maart mrt',
  'apr april avr avril abr abril aprile',
  'may mai mayo mag maggio maio mei',
  'jun june juni juin junio giu giugno junho',
  'jul july juli juil juillet julio lug luglio julho',
  'aug august aout ago agosto augustus',
  'sep sept set september septembre septiembre settembre setembro',
  'oct out october okt oktober octobre octubre ott ottobre outubro',
  'nov november novembre noviembre novembro',
  'dec december dez dezember decembre dic diciembre dicembre dezembro',
];
const MONTHS = new Map(MONTH_NAMES.flatMap((names, i) => names.split(' ').map((name) => [name, i + 1])));

const WEEKDAY = /^(?:mon|tues?|wed(?:nes)?|thu(?:rs?)?|fri|sat(?:ur)?|sun)(?:day)?\.?,? /;

/** Each spelling, with named groups for the fields of `WrittenDate`. */
const SPELLINGS = [
  /^(?<year>\d{4})(?<by>[-/.])(?<month>\d\d?)\k<by>(?<day>\d\d?)\.?$/,
  /^(?<year>[12]\d{3})(?:[-/]|-?m)(?<month>\d\d?)$/,
  /^(?<month>\d\d?)[-/](?<year>[12]\d{3})$/,
  /^(?<year>\d{4}) ?[年년](?:度| ?(?<month>\d\d?) ?[月월](?: ?(?<day>\d\d?) ?[日일])?)?$/,
  /^(?<year>\d{4}) \[yr\d{4}\]$/,
  /^(?<day>\d\d?)(?:st|nd|rd|th|er|\.)?[ /-]?(?:de |of )?(?<month>[a-z]{3,})\.?,?[ /-]?(?:de )?(?<year>\d{4}|\d\d)$/,
  /^(?<month>[a-z]{3,})\.?[ /-](?<day>\d\d?)(?:st|nd|rd|th)?(?:, ?|[ /-])(?<year>\d{4}|\d\d)$/,
  /^(?<month>[a-z]{3,})\.?,?[ /-]?(?:de |')?(?<year>\d{4}|\d\d)$/,
  /^(?<year>\d{4})[ /-](?<month>[a-z]{3,})\.?(?:[ /-](?<day>\d\d?))?$/,
  /^(?:[qt]|qtr ?|quarter )(?<quarter>[1-4]),?[ /-]?'?(?<year>\d{4}|\d\d)$/,
  /^(?<quarter>[1-4])(?:q|t|(?:st|nd|rd|th|\.) (?:quarter|qtr|quartal)),?[ /-]?'?(?<year>\d{4}|\d\d)$/,
  /^(?<year>\d{4})(?:[ /.:-]?(?:[qt]|qtr ?|quarter )|年(?:q|第)?)(?<quarter>[1-4])(?:季度|四半期)?$/,
];

/** Lower-case Western text without its accents. */
export const unaccented = (text: string): string => text.replace(/[à-ü]/g, (letter) => letter.normalize('NFD')[0]);

/** The number of a month's name, from 1. */
export function monthNumber(name: string): number | undefined {
  return MONTHS.get(unaccented(name.toLowerCase()).replace(/\.$/, ''));
}

/** Reads a date, a month, a quarter or a year as people write it. A bare number is not one. */
export function readWrittenDate(written: string): WrittenDate | undefined {
  if (written.length > LONGEST_VALUE) return undefined;
  const whole = narrow(written).toLowerCase();
  if (!/\d\d/.test(whole)) return undefined;
  if (/[qhw]/.test(whole) && !Number.isNaN(parsePeriod(written)) && /^[\d qhw/-]+$/.test(whole)) {
    return { period: written };
  }
  const time = CLOCK.exec(whole);
  const clock = time?.[0];
  const text = unaccented(whole.slice(0, time?.index).replace(WEEKDAY, ''));
  const numbers = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)$/.exec(text);
  if (numbers) return { parts: [numbers[1], numbers[3], numbers[4]], clock };
  for (const spelling of SPELLINGS) {
    const { year, month, day, quarter } = spelling.exec(text)?.groups ?? {};
    const number = month === undefined ? undefined : /\d/.test(month) ? +month : (monthNumber(month) ?? NaN);
    if (year === undefined || Number.isNaN(number)) continue;
    return { year, month: number, day: day ? +day : undefined, quarter: quarter ? +quarter : undefined, clock };
  }
  return undefined;
}

export const isWrittenDate = (text: string): boolean => readWrittenDate(text) !== undefined;

/** A date with its parts in their places. */
export function inOrder(date: WrittenDate, order: DateOrder): WrittenDate {
  if (!date.parts) return date;
  const [a, b, c] = date.parts;
  const [year, month, day] = order === 'year-first' ? [a, b, c] : order === 'day-first' ? [c, b, a] : [c, a, b];
  return { year, month: +month, day: +day, clock: date.clock };
}

/** An instant as ISO 8601 text in UTC, with no more of the time than it needs. */
export function isoText(instant: number): string {
  return (new Date(instant).toJSON() ?? '').replace('.000Z', 'Z').replace('T00:00:00Z', '');
}

/** A date in the form that every chart reads, or undefined for one that the calendar lacks. */
export function resolveDate(date: WrittenDate, firstYear: number): string | number | undefined {
  const { year: written = '', month, day, quarter, period, clock } = date;
  if (period) return period;
  if (written.length < 2 || (day !== undefined && day > 31)) return undefined;
  const year = written.length > 2 ? +written : firstYear + ((+written - (firstYear % 100) + 100) % 100);
  if (quarter) return `Q${quarter} ${year}`;
  if (month === undefined) return year;
  const instant = parseDate(`${`${year}`.padStart(4, '0')}-${month}-${day ?? 1}${clock ?? ''}`);
  if (Number.isNaN(instant)) return undefined;
  return day === undefined ? isoText(instant).slice(0, 7) : isoText(instant);
}
