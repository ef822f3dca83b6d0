const MONTHS = 'janfebmaraprmayjunjulaugsepoctnovdec';

/** A time of day at the end of a lower-case text, with its offset as ISO 8601 or a database writes it. */
export const CLOCK =
  /(?:t|,? )([01]?\d|2[0-4]):([0-5]\d)(?::([0-6]\d(?:\.\d+)?))? ?([ap]m)? ?(?:z|utc|gmt)? ?(?:([+-])(\d\d?):?(\d\d)?(?::(\d\d))?(?: utc)?)?$/;

/** A UTC midnight, or NaN for a day that the calendar lacks. `month` counts from 1. */
export function utc(year: number, month: number, day = 1): number {
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  return date.getUTCMonth() === month - 1 ? +date : NaN;
}

/** The number of a month's English name in lower case, from 1. Or NaN. */
export function monthNumber(word: string): number {
  const isMonth = /^(jan|feb|mar(ch)?$|apr|may$|june?$|july?$|aug|sep|oct|nov|dec(ember)?$)/.test(word);
  return isMonth ? MONTHS.indexOf(word.slice(0, 3)) / 3 + 1 : NaN;
}

/** Whether a text such as `25/12/2020` can only be read with the day first. */
export function isDayFirst(text: string): boolean {
  return /^\s*((1[3-9]|[23]\d)[/-]|\d\d?\.)\d\d?[/.-]\d{2,4}\b/.test(text);
}

function parseDay(text: string, dayFirst?: boolean): number {
  let parts = /^(\d{4})[-/](\d\d?)(?:[-/](\d\d?))?$/.exec(text);
  if (parts) return utc(+parts[1], +parts[2], +(parts[3] ?? 1));
  parts = /^(\d\d?)[/.-](\d\d?)[/.-](\d{4}|\d\d)$/.exec(text);
  if (parts && dayFirst !== undefined) {
    const [, first, second, written] = parts.map(Number);
    const year = written < 69 ? written + 2000 : written < 100 ? written + 1900 : written;
    return dayFirst ? utc(year, second, first) : utc(year, first, second);
  }
  parts = /^(?:(\d\d?)[ -])?([a-z]{3,9})\.?[ -](?:(\d\d?),? )?(\d{4})$/.exec(text);
  return parts ? utc(+parts[4], monthNumber(parts[2]), Number(parts[1] ?? parts[3] ?? 1)) : NaN;
}

/**
 * The instant of a written date, in UTC unless it names an offset, or NaN. `01/02/2024` is a date only once `dayFirst`
 * says which. `Date.parse` will not do: it reads most forms in the local zone, and finds a date in "Round 1".
 */
export function parseDate(written: string, dayFirst?: boolean): number {
  const text = written.trim().toLowerCase();
  const clock = CLOCK.exec(text);
  const day = parseDay(text.slice(0, clock?.index), dayFirst);
  if (!clock) return day;
  const seconds = (at: number, hours = +(clock[at] ?? 0)): number =>
    hours * 3600 + +(clock[at + 1] ?? 0) * 60 + +(clock[at + 2] ?? 0);
  const time = seconds(1, clock[4] ? (+clock[1] % 12) + (clock[4] === 'pm' ? 12 : 0) : undefined);
  // Microseconds are cut, not rounded, so that the last instant of a day stays in it.
  return day + Math.floor(time * 1000 + 1e-6) + seconds(6) * (clock[5] === '-' ? 1000 : -1000);
}
