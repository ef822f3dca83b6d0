const MONTHS = 'janfebmaraprmayjunjulaugsepoctnovdec';
const DAY_MS = 86_400_000;

/** A UTC midnight, or NaN for a day that the calendar lacks. `month` counts from 1. */
function utc(year: number, month: number, day = 1): number {
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  return date.getUTCMonth() === month - 1 ? +date : NaN;
}

function monthNumber(word: string): number {
  const isMonth = /^(jan|feb|mar(ch)?$|apr|may$|june?$|july?$|aug|sep|oct|nov|dec(ember)?$)/.test(word);
  return isMonth ? MONTHS.indexOf(word.slice(0, 3)) / 3 + 1 : NaN;
}

/** Whether a text such as `25/12/2020` can only be read with the day first. */
export function isDayFirst(text: string): boolean {
  return /^\s*((1[3-9]|[23]\d)[/-]|\d\d?\.)\d\d?[/.-]\d{2,4}\s*$/.test(text);
}

/**
 * The instant of a written date, in UTC unless it names an offset, or NaN. `Date.parse` will not do: it reads most
 * forms in the local zone, and finds a date in "Round 1".
 */
export function parseDate(written: string, dayFirst = false): number {
  const text = written.trim().toLowerCase();
  let parts =
    /^(\d{4})[-/](\d\d?)(?:[-/](\d\d?)(?:[t ](\d\d?):(\d\d)(?::([\d.]+))? ?(?:z|utc|([+-])(\d\d):?(\d\d)?)?)?)?$/.exec(
      text,
    );
  if (parts) {
    const [, year, month, day, hour, minute, second, , hours, minutes] = parts.map((part) => Number(part ?? 0));
    const offset = (hours * 60 + minutes) * (parts[7] === '-' ? -1 : 1);
    return utc(year, month, parts[3] ? day : 1) + Math.round(((hour * 60 + minute - offset) * 60 + second) * 1000);
  }
  parts = /^(\d\d?)[/.-](\d\d?)[/.-](\d{4}|\d\d)$/.exec(text);
  if (parts) {
    const [, first, second, written] = parts.map(Number);
    const year = written < 69 ? written + 2000 : written < 100 ? written + 1900 : written;
    return dayFirst ? utc(year, second, first) : utc(year, first, second);
  }
  parts = /^(?:(\d\d?)[ -])?([a-z]{3,9})\.?[ -](?:(\d\d?),? )?(\d{4})$/.exec(text);
  return parts ? utc(+parts[4], monthNumber(parts[2]), Number(parts[1] ?? parts[3] ?? 1)) : NaN;
}

/** The start of a period that is shown as written: `Q1 2021`, `2021-H2`, `2021-W05`, `2019/20` or `March`. Or NaN. */
export function parsePeriod(written: string): number {
  const text = written.trim().toLowerCase();
  const parts = /^(?:(\d{4})[ /-]?([qhw])(\d\d?)|([qhw])(\d\d?)[ /-]?(\d{4}))$/.exec(text);
  if (!parts) return /^\d{4}[-/–](\d\d){1,2}$/.test(text) ? utc(parseInt(text), 1) : utc(1970, monthNumber(text));
  const [year, kind, before] = [+(parts[1] ?? parts[6]), parts[2] ?? parts[4], +(parts[3] ?? parts[5]) - 1];
  if (kind !== 'w') return utc(year, before * (kind === 'q' ? 3 : 6) + 1);
  // ISO week 1 is the one that holds 4 January.
  const fourth = utc(year, 1, 4);
  return fourth + (before * 7 - ((new Date(fourth).getUTCDay() + 6) % 7)) * DAY_MS;
}

/** Whether a text may be a season such as `2009-10`, which alone would also read as a month. */
export function isSeason(text: string): boolean {
  const parts = /^(\d{4})[-/–](\d\d)?(\d\d)$/.exec(text.trim());
  return parts !== null && (+parts[1] + 1) % 100 === +parts[3];
}
