import { quote, toName, toNumber } from '@aquanim/core/input';
import { counted, listed, settle, type ReadReport } from '../report';
import type { TableInput } from '../table/options';
import { best, namesOf, type Survey } from '../table/survey';
import { checkTwins } from '../table/words';
import type { ConfusionInputOptions, ConfusionTable } from './options';
import { sideOf } from './sides';

const SCORE = /(^| )(prob|proba|probability|score|confidence|logit)s?( |$)/;
const LABEL = /^(labels?|class|y|category)$/;
const COUNT = /^(n|counts?|freq|frequency|cases|num|number|total)$/;
/** Comparing every two columns is for narrow tables alone. */
const MOST_COMPARED = 30;

const shared = (a: Survey, b: Survey): number => [...a.distinct()].filter((label) => b.distinct().has(label)).length;
const overlap = (a: Survey, b: Survey): number => shared(a, b) / (Math.max(a.distinct().size, b.distinct().size) || 1);

/** The columns whose names say that they hold one side's labels. */
export function calledSide(surveys: readonly Survey[], side: 'actual' | 'predicted'): Survey[] {
  return surveys.filter(({ name, words }) => sideOf(name) === side && !SCORE.test(words));
}

function guessSides(surveys: readonly Survey[], options: ConfusionInputOptions): (Survey | undefined)[] {
  const free = surveys.filter(({ name }) => ![options.actual, options.predicted, options.weights].includes(name));
  const named = (side: 'actual' | 'predicted') =>
    surveys.find(({ name }) => name === options[side]) ?? calledSide(free, side)[0];
  const partnerOf = (one: Survey): Survey | undefined =>
    best(
      free.filter((other) => other !== one).slice(0, MOST_COMPARED),
      (other) => overlap(one, other),
      ({ words }) => LABEL.test(words),
    )[0];
  const [actual, predicted] = [named('actual'), named('predicted')];
  if (actual || predicted) return [actual ?? partnerOf(predicted!), predicted ?? partnerOf(actual!)];
  const pairs = free.slice(0, MOST_COMPARED).map((one) => [one, partnerOf(one)] as const);
  return [...(best(pairs, ([one, other]) => (other ? overlap(one, other) : 0))[0] ?? [])];
}

/** Throws for a column of fractions that are not the other side's classes, as half stars would be. */
function refuseScores(side: Survey, other: Survey, unit?: string): void {
  if (side.type !== 'number') return;
  const labels = [...side.distinct()];
  const strays = labels.filter((label) => (unit === '%' || Math.abs(+label % 1) > 0) && !other.distinct().has(label));
  if (strays.length < 2 || strays.length * 2 < labels.length) return;
  const kind =
    unit === '%' || strays.every((label) => +label > 0 && +label < 1) ? 'probabilities' : 'scores or measurements';
  throw new Error(
    `The values in ${quote(side.name)}, such as ${listed(strays.map(Number), 2)}, look like ${kind}, not classes. Turn them into classes with a threshold, or set the actual and predicted options to columns of classes. If they are classes, set readTable's types option to "text".`,
  );
}

/** Reads a table with a column of true classes and a column of answers. */
export function readPairs(
  { rows, columns, units }: TableInput,
  surveys: readonly Survey[],
  options: ConfusionInputOptions,
  report: ReadReport,
): ConfusionTable {
  const sides = guessSides(surveys, options);
  const [first, second] = sides;
  if (first && second) {
    refuseScores(second, first, units?.[second.name]);
    refuseScores(first, second, units?.[first.name]);
  }
  if (
    !first ||
    !second ||
    (shared(first, second) === 0 &&
      !(options.actual && options.predicted) &&
      !sides.every((side) => sideOf(side!.name)))
  ) {
    throw new Error(
      `The table is not a square matrix of counts, and no two of ${listed(columns, 8)} hold the same classes. Set the actual and predicted options, or layout.`,
    );
  }
  const [actual, predicted] = (['actual', 'predicted'] as const).map((side, i) => {
    const { name, words } = sides[i]!;
    const rivals = namesOf(calledSide(surveys, side)).filter((other) => other !== name);
    const isNamed =
      sideOf(name) === side ||
      (side === 'actual' && LABEL.test(words)) ||
      (columns.length === 2 && !!sideOf(sides[1 - i]!.name));
    settle(report, {
      option: side,
      given: options[side],
      guess: name,
      choices: columns,
      doubt: rivals.length > 0 ? `${listed(rivals)} would also do.` : !isNamed && 'Its name does not say so.',
      say: (value) => `The ${side} classes are in ${quote(value)}.`,
    });
    return rows.map((row) => toName(row[name]) ?? null);
  });

  const numeric = surveys.filter(
    (survey) => !sides.includes(survey) && survey.type === 'number' && survey.filled.length > 0,
  );
  const isTallied = new Set(actual.map((label, i) => `${label}\n${predicted[i]}`)).size === rows.length;
  const counts = numeric.find(({ words }) => COUNT.test(words));
  const weights = numeric.find(({ words }) => /(^| )weights?$/.test(words));
  const only =
    isTallied && columns.length === 3 && !/(^| )(id|index)$/.test(numeric[0]?.words) && !SCORE.test(numeric[0]?.words)
      ? numeric[0]
      : undefined;
  const weight = settle(report, {
    option: 'weights',
    given: options.weights,
    guess: (counts ?? only)?.name ?? null,
    choices: [null, ...namesOf(numeric)],
    doubt: !counts && (only ? 'No pair of classes comes twice.' : !!weights && `${quote(weights.name)} was not used.`),
    say: (value) =>
      value === null ? 'Each row is one example.' : `Each row counts as many examples as ${quote(value)} says.`,
  });

  const unlabelled = actual.filter((label, i) => label === null || predicted[i] === null).length;
  if (unlabelled > 0) {
    report.warnings.push(
      `${counted(unlabelled, 'row')} with a missing class will be skipped. If a mark such as "none" is a class, set readTable's missing option.`,
    );
  }
  checkTwins([...first.distinct(), ...second.distinct()], report);
  if (shared(first, second) === 0) {
    report.warnings.push(`${listed(namesOf([first, second]))} share no class. Check the actual and predicted options.`);
  }
  if (weight === null) return { actual, predicted };
  return {
    actual,
    predicted,
    weights: rows.map((row) => toNumber(row[weight])).map((count) => (Number.isNaN(count) ? null : count)),
  };
}
