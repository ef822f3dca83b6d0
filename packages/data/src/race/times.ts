import { isSeason, parsePeriod, toName, toNumber } from '@aquanim/core/input';
import { dateOfNumber } from '../cells/column-type';
import { readDates } from '../cells/date-column';
import { monthNumber, resolveDate, type DateOrder } from '../cells/dates';
import { withoutFootnotes } from '../cells/numbers';
import { emptyReport, type ReadReport } from '../report';
import { commonest, spread } from '../table/grid';
import type { TableInput } from '../table/options';
import { best, type Survey } from '../table/survey';
import { isPlaceName, isYear, timePartOf, wordsOf } from '../table/words';

export type Time = string | number;

const TIME =
  /(^| )(date|datetime|time|timestamp|years?|yr|month|quarter|week|day|period|decade|season|round|matchday|step|epoch|datum|jahr|monat|fecha|año|année|mois|日期|时间|年份|年|日付)( |$)/;

export const isCalledTime = ({ name, words }: Survey): boolean => TIME.test(words) || !!timePartOf(name);
const isPeriod = (text: string): boolean => !Number.isNaN(parsePeriod(text));

/** The times that head columns, by column. `isFirm` is false where they are only numbered, as rounds are. */
export function headingTimes(table: TableInput, report: ReadReport): { times: Map<string, Time>; isFirm: boolean } {
  const { columns, guesses } = table;
  // `readTable` has settled, and reported, how the dates in its headings read.
  const settled = (option: string) => guesses?.find((guess) => guess.option === option && !('column' in guess))?.value;
  const settings = { dateOrder: settled('dateOrder') as DateOrder, firstYear: settled('firstYear') as number };
  const times: Map<string, Time> = readDates(columns, settings, guesses ? emptyReport() : report);
  // Two months in another language may be people: Jan and Marco.
  const hasMonths = columns.filter(monthNumber).length > 2;
  for (const column of columns) {
    const year = withoutFootnotes(column).replace(/\.0$/, '');
    if (isYear(year)) times.set(column, +year);
    else if (isSeason(column) && !times.has(column)) times.set(column, column);
    else if (!times.has(column) && monthNumber(column) && (hasMonths || isPeriod(column))) times.set(column, column);
  }
  // Seasons such as 2009-10 also read as months.
  const seasons = [...times.keys()].filter(isSeason);
  if (seasons.length > 1 && seasons.length === times.size) for (const season of seasons) times.set(season, season);
  if (times.size > 1) return { times, isFirm: true };

  // Headings that share all but a number: X1960 from R, pop_2020, Round 3.
  const numbered = columns.filter((column) => /\d/.test(column) && column.length < 100 && !isPlaceName(column));
  const patternOf = (column: string): string => column.replace(/\d+(?=\D*$)/, '\n');
  const [pattern, count] = commonest(numbered.map(patternOf));
  if (count < 2) return { times, isFirm: false };
  const series = numbered.filter((column) => patternOf(column) === pattern);
  const numbers = series.map((column) => /\d+(?=\D*$)/.exec(column)![0]);
  const areYears = numbers.every(isYear);
  const areDates = pattern === '\n' && numbers.every((number) => +number > 9999 && dateOfNumber(number));
  const timeOf = (column: string, i: number): Time =>
    areYears || pattern === '\n' ? (areDates ? dateOfNumber(numbers[i])! : +numbers[i]) : column;
  return {
    times: new Map(series.map((column, i) => [column, timeOf(column, i)])),
    isFirm: areYears || (!areDates && TIME.test(wordsOf(pattern!))),
  };
}

/** The columns that may hold the time, the likeliest alone unless there is a tie. */
export function timeColumns(surveys: readonly Survey[]): readonly Survey[] {
  const holds = (test: (text: string) => boolean) => (survey: Survey) =>
    survey.filled.slice(0, 200).filter((cell) => test(`${cell}`)).length > Math.min(survey.filled.length, 200) * 0.9;
  const isTemporal = (survey: Survey): boolean =>
    survey.type === 'date' || holds(survey.type === 'text' ? isPeriod : isYear)(survey);
  const candidates = surveys.filter(
    (survey) => survey.filled.length > 0 && (isTemporal(survey) || isCalledTime(survey)),
  );
  return best(
    candidates,
    (survey) => survey.distinct().size > 1,
    isTemporal,
    ({ type }) => type === 'date',
    isCalledTime,
    ({ name }) => timePartOf(name) === 'year',
  );
}

/** Where nothing looks like times: in a long table the numbers that repeat most, and otherwise the first column. */
export function likeliestTime(surveys: readonly Survey[]): Survey | undefined {
  const repeats = (survey: Survey): boolean => survey.distinct().size <= survey.filled.length / 2;
  const isLong = surveys.some((survey) => survey.type === 'text' && repeats(survey));
  const steps = isLong ? surveys.filter((survey) => survey.type === 'number' && repeats(survey)) : [];
  return steps.find((survey) => survey.distinct().size > 1) ?? surveys[0];
}

/** How many of each part a year has, at most. */
const PARTS: Record<string, number> = { month: 12, week: 53, quarter: 4, half: 2 };

/** The number in `3`, `Q3`, `W03`, `3月` or `March`, if a year has such a part. */
function partNumber(cell: unknown, part: string): number | undefined {
  const number = (part === 'month' && monthNumber(`${cell}`)) || toNumber(/^\D*(\d\d?)\D*$/.exec(`${cell}`)?.[1]);
  // Some calendars call the days before a year's first whole week its week 0.
  return number >= +(part !== 'week') && number <= PARTS[part] ? number : undefined;
}

/** The columns that make up the time that one column belongs to: a year and what divides it, or that column alone. */
export function withSubdivisions(time: Survey, surveys: readonly Survey[]): string[] {
  const called = (part: string) => surveys.filter(({ name, type }) => timePartOf(name) === part && type !== 'date');
  const holdsYears = ({ filled }: Survey): boolean => filled.length > 0 && filled.every(isYear);
  const isPart = time.type !== 'date' && timePartOf(time.name);
  const year = holdsYears(time) ? time : isPart && surveys.find((each) => isCalledTime(each) && holdsYears(each));
  if (!year) return [time.name];
  const [month, week, quarter, half] = Object.keys(PARTS).map((part) =>
    called(part).find(({ filled }) => {
      const sample = spread(filled, 200);
      return sample.filter((cell) => partNumber(cell, part) !== undefined).length > sample.length / 2;
    }),
  );
  const day = called('day').find(({ type }) => type === 'number');
  const parts = month && day ? [month, day] : [week ?? month ?? quarter ?? half];
  return parts[0] ? [year.name, ...parts.map((part) => part!.name)] : [time.name];
}

/** Makes the function that reads a row's time from one column, or from a year and its parts. */
export function timeReader(columns: readonly string[]): (row: Record<string, unknown>) => Time | undefined {
  const [first, second, third] = columns;
  if (second === undefined) return (row) => (typeof row[first] === 'number' ? row[first] : toName(row[first]));
  const part = Object.keys(PARTS).find((each) => each === timePartOf(second)) ?? 'month';
  return (row) => {
    const [year, number] = [`${row[first]}`, partNumber(row[second], part)];
    if (!isYear(year) || number === undefined) return undefined;
    if (part === 'week') return `${year}-W${`${number}`.padStart(2, '0')}`;
    if (part === 'half') return `${year}-H${number}`;
    const day = third === undefined ? undefined : toNumber(row[third]);
    return resolveDate({ year, ...(part === 'quarter' ? { quarter: number } : { month: number, day }) }, 0);
  };
}
