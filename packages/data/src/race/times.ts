import { toName, toNumber } from '@aquanim/core/input/field';
import { isSeason, parsePeriod } from '@aquanim/core/input/period';
import { dateOfNumber } from '../cells/column-type';
import { readDates } from '../cells/date-column';
import { monthNumber, resolveDate, type DateOrder } from '../cells/dates';
import { emptyReport, type ReadReport } from '../report';
import { commonest } from '../table/grid';
import type { TableInput } from '../table/options';
import { best, type Survey } from '../table/survey';
import { isPlaceName, isYear, wordsOf } from '../table/words';

export type Time = string | number;

const YEAR = /^(years?|yr|jahr|année|annee|año|ano|anno|年|年份|год)$/;
const TIME =
  /(^| )(date|datetime|time|timestamp|years?|yr|month|quarter|week|day|period|season|round|matchday|step|epoch|datum|jahr|monat|fecha|año|année|mois|日期|时间|年份|年|日付)( |$)/;

export const isCalledTime = ({ words }: Survey): boolean => TIME.test(words);
const isPeriod = (text: string): boolean => !Number.isNaN(parsePeriod(text));

/** The times that head columns, by column. `isFirm` is false where they are only numbered, as rounds are. */
export function headingTimes(table: TableInput, report: ReadReport): { times: Map<string, Time>; isFirm: boolean } {
  const { columns, guesses } = table;
  // `readTable` has settled, and reported, how the dates in its headings read.
  const settled = (option: string) => guesses?.find((guess) => guess.option === option && !('column' in guess))?.value;
  const settings = { dateOrder: settled('dateOrder') as DateOrder, firstYear: settled('firstYear') as number };
  const times: Map<string, Time> = readDates(columns, settings, guesses ? emptyReport() : report);
  for (const column of columns) {
    if (isYear(column.replace(/\.0$/, ''))) times.set(column, +column);
    else if (isSeason(column) && !times.has(column)) times.set(column, column);
    else if (!times.has(column) && monthNumber(column) && isPeriod(column)) times.set(column, column);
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
    ({ words }) => YEAR.test(words),
  );
}

/** Where nothing looks like times: in a long table the numbers that repeat most, and otherwise the first column. */
export function likeliestTime(surveys: readonly Survey[]): Survey | undefined {
  const repeats = (survey: Survey): boolean => survey.distinct().size <= survey.filled.length / 2;
  const isLong = surveys.some((survey) => survey.type === 'text' && repeats(survey));
  const steps = isLong ? surveys.filter((survey) => survey.type === 'number' && repeats(survey)) : [];
  return steps.find((survey) => survey.distinct().size > 1) ?? surveys[0];
}

/** A column of years with the columns that divide them further, if there are any. */
export function withSubdivisions(year: Survey, surveys: readonly Survey[]): string[] {
  const called = (pattern: RegExp) => surveys.find(({ words, type }) => pattern.test(words) && type !== 'date');
  const [month, day, quarter] = [/^(month|monat|mois|mes|月)$/, /^(day|tag|jour|日)$/, /^(quarter|qtr)$/].map(called);
  if (!year.filled.every(isYear)) return [year.name];
  const parts = month ? [month, day?.type === 'number' ? day : undefined] : [quarter];
  return [year, ...parts].flatMap((part) => part?.name ?? []);
}

/** Makes the function that reads a row's time from one column, or from a year and its parts. */
export function timeReader(columns: readonly string[]): (row: Record<string, unknown>) => Time | undefined {
  const [first, second, third] = columns;
  if (second === undefined) return (row) => (typeof row[first] === 'number' ? row[first] : toName(row[first]));
  const isQuarter = /^(quarter|qtr)$/.test(wordsOf(second));
  return (row) => {
    const part = monthNumber(`${row[second]}`) ?? toNumber(`${row[second]}`.replace(/^q/i, ''));
    if (!isYear(row[first]) || !(part >= 1 && part <= (isQuarter ? 4 : 12))) return undefined;
    const day = third === undefined ? undefined : toNumber(row[third]);
    return resolveDate({ year: `${row[first]}`, ...(isQuarter ? { quarter: part } : { month: part, day }) }, 0);
  };
}
