import { quote } from '@aquanim/core/input';
import { emptyReport } from '../report';
import { spread, type Cell } from '../table/grid';
import type { ColumnType } from '../table/options';
import { wordsOf } from '../table/words';
import { readDates } from './date-column';
import { isoText, isWrittenDate, resolveDate } from './dates';
import { isMissingMark } from './missing';
import { isBound, isCode, mayBeFlag, powerOfUnit, readNumeral } from './numbers';

const SAMPLE = 1000;
const DAY_MS = 86_400_000;
/** The serial number that spreadsheets give to 1 January 1970. */
const SERIAL_1970 = 25_569;

/** A bare number in a column of dates: a year, `20240131`, `202401` or a spreadsheet's serial number. */
export function dateOfNumber(cell: Cell): string | number | undefined {
  if (/^[12]\d{3}$/.test(`${cell}`)) return +cell;
  const [, year, month, day] = /^([12]\d{3})(\d\d)(\d\d)?$/.exec(`${cell}`) ?? [];
  if (year) return resolveDate({ year, month: +month, day: day ? +day : undefined }, 0);
  if (!/^\d{5}(\.\d+)?$/.test(`${cell}`)) return undefined;
  return isoText(Math.round(((+cell - SERIAL_1970) * DAY_MS) / 1000) * 1000);
}

/** What a column seems to hold, from a spread of its cells that are neither empty nor marked as missing. */
export function guessType(name: string, cells: readonly (Cell | null)[]): { guess: ColumnType; doubt?: string } {
  const isKnown = (cell: Cell | null): cell is Cell =>
    cell !== null && (typeof cell !== 'string' || !isMissingMark(cell));
  const first = spread(cells, SAMPLE).filter(isKnown);
  const sample = first.length > SAMPLE / 2 ? first : spread(cells.filter(isKnown), SAMPLE);
  if (sample.length === 0) return { guess: cells.every((cell) => cell === null) ? 'number' : 'text' };
  const texts = sample.filter((cell) => typeof cell === 'string');
  const dates = texts.filter(isWrittenDate);
  const resolved = readDates(new Set(dates), {}, emptyReport());
  if (dates.filter((text) => resolved.has(text)).length > sample.length / 2) return { guess: 'date' };

  const isCalledDate = /(^| )(date|datum|fecha|日期|日付)$|^(date|day|week|month|quarter|year|period)$/.test(
    wordsOf(name),
  );
  const asDate = (cell: Cell): boolean => /^(19|20)\d\d/.test(`${dateOfNumber(cell)}`);
  if (isCalledDate && sample.every(asDate) && sample.some((cell) => +cell > 9999)) {
    return { guess: 'date', doubt: `It holds bare numbers: ${quote(sample[0])} became ${dateOfNumber(sample[0])}.` };
  }
  if (cells.some((cell) => typeof cell === 'string' && isCode(cell))) return { guess: 'text' };
  if (sample.every((cell) => /^[1-9]0s$/.test(`${cell}`))) {
    return { guess: 'text', doubt: `${quote(sample[0])} could be a decade or a number of seconds.` };
  }
  const numerals = texts.flatMap((text) => readNumeral(text) ?? []);
  // "1 star" and "2 stars" are labels, as are "5 a" and "5 b", and "5 kg" beside "300 g" must not become 5 and 300.
  const words = new Set(numerals.map(({ unit }) => unit).filter((unit) => /^\p{L}/u.test(unit)));
  const areLabels =
    (words.size > 1 || (words.has('a') && numerals.some(({ isMarked }) => isMarked))) &&
    ![...words].every((word) => powerOfUnit(word) || mayBeFlag(word));
  const worded = areLabels ? numerals.filter(({ unit, isMarked }) => isMarked || words.has(unit)).length : 0;
  const exact = numerals.length - worded + sample.filter((cell) => typeof cell === 'number').length;
  // "<1" among numbers is one of them, but "<18" and ">65" with none are labels.
  const numbers = exact + (exact > 0 || new Set(texts).size === 1 ? texts.filter(isBound).length : 0);
  return { guess: numbers >= sample.length / 2 ? 'number' : 'text' };
}
