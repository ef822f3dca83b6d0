import { SIDES } from '@aquanim/core/confusion';
import { quote, refuse, toName, toNumber } from '@aquanim/core/input';
import { counted, listed, settle, type ReadReport } from '../report';
import type { TableInput } from '../table/options';
import { best, namesOf, type Survey } from '../table/survey';
import { isPlaceName, isSumOf, isTotalWord, wordsOf } from '../table/words';
import type { ConfusionInputOptions, ConfusionTable } from './options';
import { otherSide, sideOf, withoutSide } from './sides';

/** A row or a column of the matrix. */
interface Line {
  /** As the file has it. */
  label: string;
  /** The class, and what matches it on the other axis. */
  name: string;
  key: string;
  counts: number[];
}

const MOST_CLASSES = 2000;
const SCORE =
  /(^| )(precision|recall|f1|f score|support|accuracy|sensitivity|specificity|errors?|rate|percent|correct|totals?|ppv|npv|tpr|fpr|iou|avg|average|mean|id|index)( |$)/;

/** Labels match whatever their case, and as numbers where they are. R puts an X before a numeric heading. */
function keyOf(name: string): string {
  const number = toNumber(name.replace(/^X(?=\d)/, ''));
  return Number.isNaN(number) ? name.toLowerCase().replace(/[ _.]+/g, ' ') : `${number}`;
}

function linesOf(labels: readonly string[], countsAt: (index: number) => number[]): Line[] {
  const { names } = withoutSide(labels);
  const keys = names.map(keyOf);
  const areDistinct = new Set(keys).size === new Set(names).size;
  return labels.map((label, i) => ({
    label,
    name: names[i],
    key: areDistinct ? keys[i] : names[i],
    counts: countsAt(i),
  }));
}

/** The column whose cells are the other columns' names, if there is one. */
export function matchingColumn({ columns, rows }: TableInput, surveys: readonly Survey[]): Survey | undefined {
  if (rows.length > 2 * MOST_CLASSES) return undefined;
  const headings = new Set(withoutSide(columns).names.map(keyOf));
  const matches = ({ distinct }: Survey): number =>
    withoutSide([...distinct()]).names.filter((name) => headings.has(keyOf(name))).length;
  // Counts can happen to equal numeric headings, but never under a heading that is not itself a class.
  const candidates = surveys.filter(
    (survey) => Number.isNaN(toNumber(survey.name)) && survey.distinct().size > rows.length / 2,
  );
  const [found] = best(candidates, matches);
  return found && matches(found) >= Math.min(2, rows.length) ? found : undefined;
}

const isCounts = ({ counts }: Line): boolean => counts.every((count) => Number.isNaN(count) || Number.isInteger(count));

/** The labels of the lines that are sums or scores. `across` are the lines of the other axis. */
function extrasAmong(lines: readonly Line[], across: readonly Line[], areMatched: boolean): string[] {
  const keys = new Set(areMatched ? across.map(({ key }) => key) : []);
  const isScore = (line: Line): boolean =>
    !keys.has(line.key) && (SCORE.test(wordsOf(line.label)) || line.label === '%');
  const classes = lines.filter((line) => !isScore(line) && !isTotalWord(line.label));
  const addsUp = ({ counts }: Line): boolean =>
    counts.filter((count, i) =>
      isSumOf(
        count,
        classes.map((line) => line.counts[i]),
      ),
    ).length *
      2 >=
    counts.filter(Boolean).length;
  const areWhole = across.length > 0 && lines.filter(isCounts).length > lines.length / 2;
  const isExtra = (line: Line): boolean => {
    if (isTotalWord(line.label)) return !keys.has(line.key) || addsUp(line);
    return (
      isScore(line) ||
      (!keys.has(line.key) && (line.counts.every(Number.isNaN) || (areWhole && areMatched && !isCounts(line))))
    );
  };
  return lines.filter(isExtra).map(({ label }) => label);
}

/** Whether the last of some unlabelled lines is the sum of the rest. */
function endsInSum(lines: readonly Line[]): boolean {
  const parts = lines.slice(0, -1);
  return (
    parts.length > 1 &&
    lines.at(-1)!.counts.every((count, i) => count === parts.reduce((sum, { counts }) => sum + counts[i], 0))
  );
}

/** Reads a matrix of counts, matching its rows to its columns by label where both have labels. */
export function readMatrix(
  table: TableInput,
  surveys: readonly Survey[],
  options: ConfusionInputOptions,
  report: ReadReport,
): ConfusionTable {
  const { rows, notes = [] } = table;
  const matching = matchingColumn(table, surveys);
  const labelColumn = settle(report, {
    option: 'labelColumn',
    given: options.labelColumn,
    guess:
      (
        matching ??
        best(
          surveys.filter(({ type }) => type === 'text'),
          ({ filled }) => filled.length,
        )[0]
      )?.name ?? null,
    choices: [null, ...table.columns],
    say: (value) => (value === null ? 'The rows are in the order of the columns.' : `${quote(value)} names the rows.`),
  });
  const headings = namesOf(surveys.filter(({ name, type }) => name !== labelColumn && type === 'number'));
  const size = Math.max(rows.length, headings.length);
  if (size > MOST_CLASSES + 10) refuse('the number of classes', 'at most 2,000', size);
  const rowLabels = rows.map((row, i) => (labelColumn !== null && toName(row[labelColumn])) || `Row ${i + 1}`);
  const allRows = linesOf(rowLabels, (i) => headings.map((heading) => toNumber(rows[i][heading])));
  const allColumns = linesOf(headings, (j) => allRows.map(({ counts }) => counts[j]));
  const columnKeys = new Set(allColumns.map(({ key }) => key));
  const areMatched = labelColumn !== null && allRows.some(({ key }) => columnKeys.has(key) && !isTotalWord(key));

  const extras = new Set([
    ...extrasAmong(allRows, allColumns, areMatched),
    ...extrasAmong(allColumns, allRows, areMatched),
  ]);
  if (labelColumn === null && endsInSum(allRows) && endsInSum(allColumns))
    extras.add(rowLabels.at(-1)!).add(headings.at(-1)!);
  const excluded = new Set(
    extras.size === 0 && !options.exclude
      ? []
      : settle<readonly string[]>(report, {
          option: 'exclude',
          given: options.exclude,
          guess: [...extras],
          choices: [[...extras], []],
          doubt: 'They look like totals or scores, not classes.',
          say: (value) => (value.length > 0 ? `Left out ${listed(value)}.` : 'Every row and column is a class.'),
        }),
  );
  const [down, across] = [allRows, allColumns].map((lines) => lines.filter(({ label }) => !excluded.has(label)));
  const hasHeadings = !across.every(({ label }) => isPlaceName(label));
  if (!areMatched) {
    if (down.length !== across.length || down.length === 0) {
      const shape = `${counted(down.length, 'row')} and ${counted(across.length, 'column')} of counts`;
      throw new Error(
        `The matrix has ${shape}, and no labels that match them. Set the labelColumn, exclude or layout option.`,
      );
    }
    if (labelColumn !== null && hasHeadings) {
      report.warnings.push(
        `The rows (${listed(down.map(({ label }) => label))}) and columns (${listed(across.map(({ label }) => label))}) share no label, so they were matched by position.`,
      );
    }
    down.forEach((row, i) => {
      const name = labelColumn !== null ? row.name : hasHeadings ? across[i].name : `${i}`;
      for (const line of [row, across[i]]) Object.assign(line, { name, key: name });
    });
  }

  const [byRow, byColumn] = [down, across].map((lines) => new Map(lines.map((line) => [line.key, line])));
  const repeated = down.find((line) => byRow.get(line.key) !== line);
  if (repeated)
    throw new Error(
      `${quote(repeated.label)} names two rows of the matrix. Mend the file, or set the labelColumn option.`,
    );
  const classes = [...down, ...across.filter(({ key }) => !byRow.has(key))];
  const lone = classes.filter(({ key }) => !byRow.has(key) || !byColumn.has(key)).map(({ label }) => label);
  if (lone.length > 0) {
    report.warnings.push(
      `${listed(lone)} has a row or a column but not both, and was read as a class. If it is not one, set the exclude option.`,
    );
  }
  const places = new Map(allColumns.map((line, j) => [line, j]));
  const matrix = classes.map((row) =>
    classes.map((column) => {
      const [line, place] = [byRow.get(row.key), places.get(byColumn.get(column.key)!)];
      const count = line && place !== undefined ? line.counts[place] : 0;
      return Number.isNaN(count) ? null : count;
    }),
  );
  const sums = matrix.map((row) => row.reduce((sum: number, count) => sum + (count ?? 0), 0));
  if (!down.every(isCounts) && [1, 100].some((whole) => sums.every((sum) => Math.abs(sum / whole - 1) < 0.03))) {
    report.warnings.push(
      'Each row adds up to 100%, so these are shares and not counts: every class will look the same size.',
    );
  }

  // What the file says of its axes: in the labels, in the corner, down the side, or in a row above the columns.
  const beside = surveys.find(
    (survey) => survey.name !== labelColumn && survey.type === 'text' && survey.filled.length === 1,
  );
  const bareRow = allRows.find(({ label, counts }) => counts.every(Number.isNaN) && sideOf(label));
  const overhead =
    withoutSide(headings).side ??
    notes
      .filter((note) => note.length < 25)
      .map(sideOf)
      .find(Boolean);
  const hints = [bareRow?.label, beside?.filled[0], labelColumn].map((hint) => sideOf(`${hint ?? ''}`));
  const stated = withoutSide(rowLabels).side ?? hints.find(Boolean) ?? (overhead && otherSide(overhead));
  const side = settle(report, {
    option: 'rows',
    given: options.rows,
    guess: stated ?? 'actual',
    choices: SIDES,
    doubt: !stated && 'The file does not say which they are.',
    say: (value) => `The rows are the ${value} classes.`,
  });
  return { matrix, labels: classes.map(({ name }) => name), rows: side };
}
