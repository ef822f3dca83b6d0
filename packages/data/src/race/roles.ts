import { toName } from '@aquanim/core/input';
import { listed } from '../report';
import { commonest } from '../table/grid';
import { best, namesOf, type Survey } from '../table/survey';
import { isCalledTime } from './times';

type Rows = readonly Record<string, unknown>[];

const NAME = /(^| )(name|country|entity|team|player|company|brand|city|label|land|pays|país)( |$)/;
const GROUP = /(^| )(group|category|region|continent|type|sector|class|party|league|conference|genre)( |$)/;
const VALUE = /(^| )(values?|amount|count|total|score|points|sales|population|pop|wert|valor|valeur)( |$)/;
/** Numbers that are not amounts. */
const NOT_A_VALUE = /(^| )(u?id|code\d?|fips|zip|iso\d?|index|rank|lat|latitude|long?|lng|longitude)$/;
const MOST_GROUPS = 20;
const MOST_COMPARED_ROWS = 200_000;

const isLink = ({ filled }: Survey): boolean => /^(https?:|data:)|\.(png|jpe?g|svg|webp)$/i.test(`${filled[0]}`);
const isCoded = ({ words, filled }: Survey): boolean =>
  NOT_A_VALUE.test(words) || filled.slice(0, 50).every((cell) => /^[A-Z]{2,3}$/.test(`${cell}`));

export const isAmount = ({ type, filled, words }: Survey): boolean =>
  type === 'number' && filled.length > 0 && !NOT_A_VALUE.test(words);

/** The columns of numbers that can be the length of a bar. */
export function amountColumns(surveys: readonly Survey[]): Survey[] {
  const numeric = surveys.filter(({ type, filled }) => type === 'number' && filled.length > 0);
  const amounts = numeric.filter(isAmount);
  return amounts.length > 0 ? amounts : numeric;
}

export function guessValue(surveys: readonly Survey[]): { guess?: string; doubt?: string | false } {
  const amounts = best(amountColumns(surveys), (survey) => !isCalledTime(survey));
  const [first] = best(
    amounts,
    ({ words }) => words === 'value',
    ({ words }) => VALUE.test(words),
  );
  const others = namesOf(amounts.filter((survey) => survey !== first));
  return { guess: first?.name, doubt: others.length > 0 && `There are also numbers in ${listed(others)}.` };
}

/** The column that tells apart the rows of one time, and whose names come again at other times. */
export function guessName(
  surveys: readonly Survey[],
  rows: Rows,
  times?: readonly unknown[],
): { guess?: string; doubt?: string | false } {
  const usable = surveys.filter((survey) => survey.filled.length > 0 && !isLink(survey));
  const compared = rows.slice(0, MOST_COMPARED_ROWS);
  const bars = ({ name }: Survey): number => new Set(compared.map((row, i) => `${times?.[i]}\n${row[name]}`)).size;
  const texts = usable.filter(({ type }) => type === 'text');
  // Players and products may go by number, but then another column must be left for the values.
  const numbered = amountColumns(usable).length > 1 || usable.some(({ words }) => NOT_A_VALUE.test(words)) || !times;
  const tied = best(
    texts.length > 0 || !numbered ? texts : usable,
    ({ filled, words }) => filled.length > rows.length * (NAME.test(words) ? 0.6 : 0.9),
    (survey) => !times || survey.distinct().size < survey.filled.length,
    (survey) => Math.round((bars(survey) / compared.length) * 10),
    (survey) => survey.type === 'text' && !isCoded(survey),
    ({ words }) => NAME.test(words),
    ({ words }) => !GROUP.test(words),
    (survey) => (times ? -survey.distinct().size : 0),
  );
  const doubt =
    tied.length > 1 ? `${listed(namesOf(tied.slice(1)))} would also do.` : texts.length === 0 && 'It holds no text.';
  return { guess: tied[0]?.name, doubt };
}

/** The group that most of each name's rows give it, the names whose rows disagree, and how many rows are overruled. */
export function groupsByName(
  rows: Rows,
  name: string,
  group: string,
): { groups: Map<string | undefined, string>; torn: string[]; overruled: number } {
  const given = new Map<string, string[]>();
  for (const row of rows) {
    const [who, which] = [toName(row[name]), toName(row[group])];
    if (who !== undefined && which !== undefined && !given.get(who)?.push(which)) given.set(who, [which]);
  }
  const groups = new Map<string | undefined, string>();
  const torn: string[] = [];
  let overruled = 0;
  for (const [who, list] of given) {
    const [usual, count] = commonest(list);
    groups.set(who, usual!);
    if (count < list.length) torn.push(who);
    overruled += list.length - count;
  }
  return { groups, torn, overruled };
}

/** A column that sorts the names into a few sets, and seldom puts one name in two. */
export function guessGroup(surveys: readonly Survey[], rows: Rows, name: Survey): string | null {
  const isByName = (survey: Survey): boolean => {
    const { groups, torn, overruled } = groupsByName(rows, name.name, survey.name);
    const isCalledGroup = GROUP.test(survey.words);
    const { size } = new Set(groups.values());
    if (!isCalledGroup && !(size > 1 && size < name.distinct().size && size <= MOST_GROUPS)) return false;
    const areFewTorn = torn.length <= groups.size / (isCalledGroup ? 2 : 3);
    return areFewTorn ? overruled <= rows.length / 4 : isCalledGroup && overruled <= rows.length / 10;
  };
  const candidates = surveys.filter((survey) => {
    if (survey.type !== 'text' || isLink(survey) || survey.filled.length <= rows.length / 2) return false;
    return (GROUP.test(survey.words) || survey.distinct().size <= 2 * MOST_GROUPS) && isByName(survey);
  });
  return (
    best(
      candidates,
      ({ words }) => GROUP.test(words),
      (survey) => -groupsByName(rows, name.name, survey.name).overruled,
      (survey) => -survey.distinct().size,
    )[0]?.name ?? null
  );
}
