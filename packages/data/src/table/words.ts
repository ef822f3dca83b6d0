import { unaccented } from '../cells/dates';
import { listed, type ReadReport } from '../report';

/** A heading as lower-case words, so that `y_true`, `yTrue` and `Y True` are the same. */
export function wordsOf(heading: string): string {
  return heading
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim();
}

/** The headings of a year and of its parts, without accents. */
const TIME_PARTS = Object.entries({
  year: /^(years?|yr|jahr|annee|ann?o|jaar|年|年份|年度|년|год)$/,
  half: /^(half|semester|semestre|halbjahr)$/,
  quarter: /^(quarter|qtr|quartal|trimestre|kwartaal|季度|四半期|квартал)$/,
  month: /^(month|monat|mois|mese?|maand|月|月份|월|месяц)$/,
  week: /^(week|wk|woche|kalenderwoche|semaine|semana|settimana|周|週|неделя)$/,
  day: /^(day|tag|jour|dia|giorno|dag|日|일|день)$/,
});

/** The part of a date that a heading names, such as `'week'` for "ISO week no." or "Semana". */
export function timePartOf(heading: string): string | undefined {
  const word = unaccented(wordsOf(heading)).replace(/^(iso|epi|calendar|mmwr) ?| (no|nr|num|number|name)$/g, '');
  return heading === 'KW' ? 'week' : TIME_PARTS.find(([, pattern]) => pattern.test(word))?.[0];
}

export const isTimeWord = (cell: unknown): boolean => /^(date|time)$/i.test(`${cell}`) || !!timePartOf(`${cell}`);

const TOTAL =
  /^((grand|row|column|col|sub) ?)?(totals?|sum|all|overall|gesamt|insgesamt|summe|totale|totaal|合计|合計|总计|итого|всего)( (actual|predicted))?$/;

/** Whether a label may head a sum. Only the numbers can show that it does: Total is also a company. */
export function isTotalWord(label: unknown): boolean {
  return typeof label === 'string' && label.length < 30 && (label === 'Σ' || TOTAL.test(wordsOf(label)));
}

/** Whether `total` is the sum of two or more parts, allowing for rounding. */
export function isSumOf(total: number, parts: readonly number[]): boolean {
  const known = parts.filter(Number.isFinite);
  const sum = known.reduce((a, b) => a + b, 0);
  return known.length > 1 && total !== 0 && Math.abs(total - sum) <= Math.abs(total) * 0.002;
}

export const isYear = (value: unknown): boolean => /^(1[5-9]|2[01])\d\d$/.test(`${value}`);

/** The name that a column without one is given. */
export const placeName = (index: number): string => `Column ${index + 1}`;
export const isPlaceName = (name: string): boolean => /^Column \d+$/.test(name);

/** Warns of two names that are probably one, typed twice. They stay apart, for `a` and `A` can be two classes. */
export function checkTwins(names: Iterable<string>, report: ReadReport): void {
  const seen = new Map<string, string>();
  for (const name of names) {
    const key = name.normalize('NFKC').toLowerCase().replace(/\s+/g, ' ').replace(/\.$/, '');
    const twin = seen.get(key) ?? name;
    seen.set(key, name);
    if (twin === name) continue;
    report.warnings.push(
      `${listed([twin, name])} differ only in how they are typed, but count as two. If they are one, mend the file.`,
    );
    return;
  }
}
