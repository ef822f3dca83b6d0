import { isSeason, parseDate, quote } from '@aquanim/core/input';
import { settle, type ReadReport } from '../report';
import { DATE_ORDERS, inOrder, readWrittenDate, resolveDate, type DateOrder, type WrittenDate } from './dates';

/** What decides how one list of dates is read. */
export interface DateSettings {
  /** Left out for the dates that head the columns. */
  column?: string;
  dateOrder?: DateOrder;
  firstYear?: number;
  /** The order to fall back on when the dates fit either. */
  likelyOrder?: DateOrder;
}

/** As in POSIX, and as the race reads two-digit years. */
const FIRST_YEAR = 1969;

const subject = (column?: string): string => (column === undefined ? 'the headings' : quote(column));

/** The longest step between dates as a multiple of the shortest: near 1 for a daily, monthly or yearly series. */
function unevenness(dates: readonly unknown[]): number {
  const instants = [...new Set(dates)].map((date) => parseDate(`${date}`)).sort((a, b) => a - b);
  const steps = instants.slice(1).map((instant, i) => instant - instants[i]);
  return steps.reduce((a, b) => Math.max(a, b), 0) / steps.reduce((a, b) => Math.min(a, b), Infinity);
}

function guessOrder(dates: readonly [string, WrittenDate][], likely?: DateOrder): { guess: DateOrder; doubt?: string } {
  const [byMonth, byDay, byYear] = DATE_ORDERS.map((order) =>
    dates.map(([, date]) => resolveDate(inOrder(date, order), FIRST_YEAR)),
  );
  const fitting = (reading: unknown[]): number => reading.filter((date) => date !== undefined).length;
  const example = (test: (i: number) => unknown): string | undefined => dates.find((_, i) => test(i))?.[0];
  if (fitting(byYear) > Math.max(fitting(byMonth), fitting(byDay))) return { guess: 'year-first' };
  const [onlyMonth, onlyDay] = [example((i) => byMonth[i] && !byDay[i]), example((i) => byDay[i] && !byMonth[i])];
  if (onlyMonth && onlyDay) {
    const guess = fitting(byDay) > fitting(byMonth) ? 'day-first' : 'month-first';
    return { guess, doubt: `It has both ${quote(onlyDay)} and ${quote(onlyMonth)}, so some dates may be wrong.` };
  }
  if (onlyMonth) return { guess: 'month-first' };
  const variety = (part: number): number => new Set(dates.map(([, date]) => date.parts![part])).size;
  const mayBeYearFirst = fitting(byYear) === dates.length && variety(2) > variety(0);
  const yearDoubt = mayBeYearFirst ? `${quote(dates[0][0])} could also start with its year.` : undefined;
  // No country writes the month first with dots.
  if (onlyDay || dates.every(([text]) => /^\d+\./.test(text))) return { guess: 'day-first', doubt: yearDoubt };
  const ambiguous = example((i) => byMonth[i] !== byDay[i]);
  if (!ambiguous) return { guess: likely ?? 'month-first', doubt: yearDoubt };
  const ratio = unevenness(byMonth) / unevenness(byDay);
  const guess = ratio > 2 ? 'day-first' : ratio < 0.5 ? 'month-first' : (likely ?? 'month-first');
  return { guess, doubt: `No day is over 12, so ${quote(ambiguous)} is ambiguous.` };
}

/** Years such as 55, 60, … 05 run on from the widest gap between them, wherever the usual window would cut them. */
function guessFirstYear(years: readonly number[]): { guess: number; doubt?: string } {
  const sorted = [...new Set(years)].sort((a, b) => a - b);
  const doubtful = sorted.find((year) => year >= 40 && year < FIRST_YEAR % 100);
  if (doubtful === undefined) return { guess: FIRST_YEAR };
  const gapBefore = (i: number): number => (sorted[i] - sorted.at(i - 1)! + 99) % 100;
  const start = sorted[sorted.reduce((best, _, i) => (gapBefore(i) > gapBefore(best) ? i : best), 0)];
  const guess = sorted.at(-1)! >= FIRST_YEAR % 100 ? 1900 + start : FIRST_YEAR;
  return { guess, doubt: `${doubtful} could be 19${doubtful} or 20${doubtful}.` };
}

/**
 * Whether the number in texts such as `Mar 14` may be a day. With a hyphen it is how spreadsheets write a year, and
 * with a space it is surely a day if it varies more than the month does.
 */
function mayLackYears(dates: readonly [string, WrittenDate][]): 'surely' | 'maybe' | undefined {
  const isShort = ({ year, month, day }: WrittenDate): boolean => !!month && !day && year!.length === 2 && +year! <= 31;
  if (dates.length === 0 || !dates.every(([text, date]) => isShort(date) && !/['’]/.test(text))) return undefined;
  const variety = (part: 'year' | 'month'): number => new Set(dates.map(([, date]) => date[part])).size;
  const countsDays = variety('year') > variety('month');
  if (dates[0][0].includes(' ')) return countsDays ? 'surely' : 'maybe';
  return countsDays ? 'maybe' : undefined;
}

/** Reads some distinct texts as dates, deciding from all of them. A text that is no date is left out of the result. */
export function readDates(
  texts: Iterable<string>,
  settings: DateSettings,
  report: ReadReport,
): Map<string, string | number> {
  const { column } = settings;
  const all = [...texts];
  if (all.length > 1 && all.every(isSeason)) return new Map(all.map((text) => [text, text]));
  // Only the days that the whole column must decide are held, for there may be millions of timestamps.
  const undecided = new Map<string, WrittenDate>();
  const resolved = new Map<string, string | number>();
  const add = (text: string, date: WrittenDate, firstYear: number): void => {
    const value = resolveDate(date, firstYear);
    if (value !== undefined) resolved.set(text, value);
  };
  const waiting = all.filter((text) => {
    const date = readWrittenDate(text);
    if (!date) return false;
    if (!date.parts && date.year?.length !== 2) return add(text, date, FIRST_YEAR);
    return undecided.set(text.slice(0, text.length - (date.clock?.length ?? 0)), date);
  });
  const written = [...undecided];
  const yearless = resolved.size > 0 ? undefined : mayLackYears(written);
  if (yearless === 'surely') return new Map();
  const unordered = written.filter(([, date]) => date.parts);
  const order =
    unordered.length === 0
      ? 'year-first'
      : settle(report, {
          option: 'dateOrder',
          column,
          given: settings.dateOrder,
          ...guessOrder(unordered, settings.likelyOrder),
          choices: DATE_ORDERS.slice(0, unordered[0][1].parts![2].length > 2 ? 2 : 3),
          say: (value) => `Dates in ${subject(column)} were read ${value.replace('-', ' ')}.`,
        });
  const dates = written.map(([, date]) => inOrder(date, order));
  const shortYears = dates.filter(({ year }) => year?.length === 2).map(({ year }) => +year!);
  const firstYear =
    shortYears.length === 0
      ? FIRST_YEAR
      : settle(report, {
          option: 'firstYear',
          column,
          given: settings.firstYear,
          ...guessFirstYear(shortYears),
          ...(yearless && { doubt: `The number in ${quote(written[0][0])} could also be a day, with no year.` }),
          choices: [1900, 1930, FIRST_YEAR, 2000],
          say: (value) => `Two-digit years in ${subject(column)} were read as ${value} to ${value + 99}.`,
        });
  for (const text of waiting) add(text, inOrder(readWrittenDate(text)!, order), firstYear);
  return resolved;
}
