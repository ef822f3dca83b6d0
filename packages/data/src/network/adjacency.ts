import { quote, refuse, toName, toNumber } from '@aquanim/core/input';
import { isMissingMark } from '../cells/missing';
import { counted, listed, settle, type ReadReport } from '../report';
import type { TableInput } from '../table/options';
import { namesOf, type Survey } from '../table/survey';
import { isPlaceName, isTotalWord } from '../table/words';
import type { NetworkEdgeRow, NetworkInputOptions, NetworkTable } from './options';

const MOST_EDGES = 5e6;

/** A cell as a weight: 0 for no edge, and NaN for what cannot be read. */
function weightOf(cell: unknown): number {
  if (typeof cell === 'number') return Number.isFinite(cell) ? cell : 0;
  const text = `${cell ?? ''}`.trim();
  if (/^(true|yes|y|x|[×✓✔])$/i.test(text)) return 1;
  return /^(false|no|n|)$/i.test(text) || isMissingMark(text) ? 0 : toNumber(text);
}

const holdsWeights = ({ type, filled }: Survey): boolean =>
  type === 'number' || filled.every((cell) => !Number.isNaN(weightOf(cell)));

/** Labels match whatever their case. R writes dots for spaces in a heading, and an X before a number. */
const looseKey = (name: string): string =>
  name
    .replace(/^X(?=\d)/, '')
    .toLowerCase()
    .replace(/[\s._'-]+/g, ' ');

/** The column that names a matrix's rows: one that repeats the headings, or else the first, if it holds names. */
function labelsOf({ columns, rows }: TableInput, surveys: readonly Survey[]): { name?: string; isMatched: boolean } {
  const [first] = surveys;
  const headings = new Set(columns.map(looseKey));
  const repeatsHeadings = (survey: Survey): boolean => {
    const labels = [...survey.distinct()].filter((label) => label !== survey.name && headings.has(looseKey(label)));
    return labels.length > 1 && labels.length > rows.length / 2;
  };
  const later = surveys.find((survey) => !holdsWeights(survey) && repeatsHeadings(survey));
  if (later) return { name: later.name, isMatched: true };
  const isMatched = repeatsHeadings(first);
  const isCorner = Number.isNaN(toNumber(first.name)) || columns.length > rows.length;
  return { name: (isMatched && isCorner) || !holdsWeights(first) ? first.name : undefined, isMatched };
}

/** Whether a table looks like a matrix, whether that outweighs headings such as "from" and "to", and why it may not. */
export function matrixSigns(
  table: TableInput,
  surveys: readonly Survey[],
): { isMatrix: boolean; isSure?: boolean; doubt?: string } {
  const { name, isMatched } = labelsOf(table, surveys);
  const body = surveys.filter((survey) => survey.name !== name);
  const height = table.rows.length;
  if (body.length < 2 || !(body.every(holdsWeights) || (isMatched && name !== undefined))) return { isMatrix: false };
  if (name !== undefined) {
    if (isMatched || surveys[0].distinct().size < height) return { isMatrix: isMatched, isSure: isMatched };
    return { isMatrix: true, doubt: 'Its rows and columns do not have the same names.' };
  }
  if (body.length !== height) return { isMatrix: false };
  if (height > 3) return { isMatrix: true, isSure: height > 8 };
  const isHollow = table.rows.every((row, i) => !weightOf(row[body[i].name]));
  return { isMatrix: isHollow, doubt: 'A table so small could be either.' };
}

/** Reads a matrix whose cell in row a and column b is the weight of the edge from a to b. */
export function readAdjacency(
  table: TableInput,
  surveys: readonly Survey[],
  options: NetworkInputOptions,
  report: ReadReport,
): NetworkTable {
  const labelColumn = settle(report, {
    option: 'labelColumn',
    given: options.labelColumn,
    guess: labelsOf(table, surveys).name ?? null,
    choices: [null, ...table.columns],
    say: (value) => (value === null ? 'The rows are in the order of the columns.' : `${quote(value)} names the rows.`),
  });
  let rows = table.rows;
  const labelOf = (row: Record<string, unknown>) => (labelColumn === null ? undefined : toName(row[labelColumn]));
  // A column of words that is no node's own describes the nodes.
  const labels = new Set(rows.map((row) => looseKey(labelOf(row) ?? '')));
  const others = surveys.filter(({ name }) => name !== labelColumn);
  const fields = namesOf(
    others.filter((survey) => !holdsWeights(survey) && labelColumn !== null && !labels.has(looseKey(survey.name))),
  );
  let headings = namesOf(others).filter((name) => !fields.includes(name));
  const isSum = (label: unknown, parts: number[]): boolean =>
    isTotalWord(label) && Math.abs(parts.reduce((a, b) => a + b, 0) - 2 * parts.at(-1)!) < 1e-6 * (1 + parts.at(-1)!);
  const totals = new Set<string>();
  if (
    rows.every((row) =>
      isSum(
        headings.at(-1),
        headings.map((heading) => weightOf(row[heading])),
      ),
    )
  ) {
    totals.add(headings.at(-1)!);
    headings = headings.slice(0, -1);
  }
  if (
    headings.every((heading) =>
      isSum(
        labelOf(rows.at(-1)!),
        rows.map((row) => weightOf(row[heading])),
      ),
    )
  ) {
    totals.add(labelOf(rows.at(-1)!)!);
    rows = rows.slice(0, -1);
  }
  if (totals.size) report.warnings.push(`Left out ${listed([...totals])}, which is the sum of the others.`);

  const hasHeadings = !headings.every(isPlaceName);
  if ((labelColumn === null || !hasHeadings) && rows.length !== headings.length) {
    throw new Error(
      `The matrix has ${counted(rows.length, 'row')} and ${counted(headings.length, 'column')}, and no labels that match them. Set the labelColumn or layout option.`,
    );
  }
  const down = rows.map(
    (row, i) => labelOf(row) ?? (hasHeadings && rows.length === headings.length ? headings[i] : `${i}`),
  );
  const exact = new Map(down.map((key, i) => [key, i]));
  const repeated = down.find((key, i) => exact.get(key) !== i);
  if (repeated)
    throw new Error(`${quote(repeated)} names two rows of the matrix. Mend the file, or set the labelColumn option.`);
  const loose = new Map(down.map((key) => [looseKey(key), key]));
  const across = headings.map((heading, j) =>
    !hasHeadings ? down[j] : exact.has(heading) ? heading : (loose.get(looseKey(heading)) ?? heading),
  );
  const columnOf = new Map(across.map((key, j) => [key, j]));
  const strays = [...down.filter((key) => !columnOf.has(key)), ...across.filter((key) => !exact.has(key))];
  if (strays.length > 0 && strays.length < down.length + across.length)
    report.warnings.push(`${listed(strays)} has a row or a column but not both, and was read as a node.`);

  const at = (i: number | undefined, j: number | undefined): number =>
    i === undefined || j === undefined ? 0 : weightOf(rows[i][headings[j]]);
  const cells: { edge: NetworkEdgeRow; isBelow: boolean; isMirrored: boolean }[] = [];
  const unread: unknown[] = [];
  down.forEach((source, i) =>
    across.forEach((target, j) => {
      const weight = at(i, j);
      if (Number.isNaN(weight)) unread.push(rows[i][headings[j]]);
      if (!weight) return;
      const isMirrored = weight === at(exact.get(target), columnOf.get(source));
      cells.push({ edge: { source, target, weight }, isBelow: exact.get(target)! < i, isMirrored });
      if (cells.length > 2 * MOST_EDGES) refuse('The number of edges', 'at most 5 million', cells.length);
    }),
  );
  if (unread.length > 0)
    report.warnings.push(
      `${counted(unread.length, 'cell')} with no number, such as ${quote(unread[0])}, gave no edge.`,
    );

  const loops = cells.filter(({ edge }) => edge.source === edge.target);
  const links = cells.filter(({ edge }) => edge.source !== edge.target);
  const isSymmetric = links.every(({ isMirrored }) => isMirrored);
  const isHalf = !isSymmetric && links.every(({ isBelow }) => isBelow === links[0].isBelow);
  const isDirected = settle(report, {
    option: 'isDirected',
    given: options.isDirected,
    guess: !isSymmetric && !isHalf,
    choices: [true, false],
    doubt: isHalf && strays.length === 0 && 'Only one half of the matrix is filled.',
    say: (value) => (value ? 'The edges lead from rows to columns.' : 'The edges have no direction.'),
  });
  const isFilled = loops.length === down.length && loops.every(({ edge }) => edge.weight === loops[0].edge.weight);
  const hasLoops = settle(report, {
    option: 'hasLoops',
    given: options.hasLoops,
    guess: loops.length > 0 && !isFilled,
    choices: [true, false],
    doubt: isFilled && 'The diagonal is one number throughout.',
    say: (value) => (value ? 'The diagonal holds loops.' : 'There are no loops.'),
  });
  const edges = (hasLoops ? cells : links)
    .filter(({ isBelow, isMirrored }) => isDirected || !(isBelow && isMirrored))
    .map(({ edge }) => edge);
  return {
    edges: edges.every(({ weight }) => weight === 1) ? edges.map(({ source, target }) => ({ source, target })) : edges,
    nodes: [...new Set([...down, ...across])].map((key, i) => ({
      ...(rows[i] && Object.fromEntries(fields.map((field) => [field, rows[i][field]]))),
      key,
    })),
    isDirected,
  };
}
