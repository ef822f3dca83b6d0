import { monthNumber, utc } from './date';

const DAY_MS = 86_400_000;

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
