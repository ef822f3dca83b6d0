import { quote, toName, toNumber } from '@aquanim/core/input';
import { counted, settle, type ReadReport } from '../report';
import type { TableInput } from '../table/options';
import { namesOf, type Survey } from '../table/survey';
import { checkTwins, isPlaceName } from '../table/words';
import { hasNamedEnds, settleEnds } from './ends';
import type { NetworkEdgeRow, NetworkInputOptions, NetworkTable } from './options';

const WEIGHT = /(^| )(weights?|strength|gewicht|poids|peso)( |$)|^(w|values?|counts?|n|freq|frequency|flow|amount)$/;
const LENGTH = /(^| )(length|len|distance|dist)( |$)/;
const NOT_WEIGHT = /(^| )(id|key|index|year|time|timestamp|type|group|class)$/;

/** A list of names has nothing to tell its first row from headings, except that its names come again. */
function firstRows(
  { columns, rows }: TableInput,
  surveys: readonly Survey[],
  ends: readonly string[],
  given: boolean | undefined,
  report: ReadReport,
): Record<string, unknown>[] {
  if (columns.every(isPlaceName) || (given === undefined && hasNamedEnds(surveys))) return [];
  // A loop in the first row gives two columns one heading.
  const cellOf = (column: string) => (column === `${ends[0]} (2)` ? ends[0] : column);
  const isNode = (name: string) => surveys.some((each) => ends.includes(each.name) && each.distinct().has(name));
  const isEdge = rows.length === 0 || ends.some(isNode);
  const hasHeader = settle(report, {
    option: 'hasHeader',
    given,
    guess: !isEdge,
    choices: [true, false],
    doubt: isEdge ? 'It names a node.' : 'It may be an edge instead.',
    say: (value) =>
      `The first row, ${ends.map(cellOf).map(quote).join(' and ')}, is ${value ? 'a header' : 'an edge'}.`,
  });
  return hasHeader ? [] : [Object.fromEntries(columns.map((column) => [column, cellOf(column)]))];
}

/** Reads a table with a row for each edge. A row with one end is a node with no edge. */
export function readEdgeList(
  table: TableInput,
  surveys: readonly Survey[],
  options: NetworkInputOptions,
  report: ReadReport,
): NetworkTable {
  const ends = settleEnds(surveys, options, report);
  const rows = [...firstRows(table, surveys, ends, options.hasHeader, report), ...table.rows];
  const numeric = surveys.filter(
    ({ name, type, filled }) => type === 'number' && filled.length && !ends.includes(name),
  );
  const choices = [null, ...namesOf(numeric)];
  const length = settle(report, {
    option: 'length',
    given: options.length,
    guess: numeric.find(({ name, words }) => name !== options.weight && LENGTH.test(words))?.name ?? null,
    choices,
    say: (value) => (value === null ? 'The edges have no lengths.' : `The edges' lengths are in ${quote(value)}.`),
  });
  const free = numeric.filter(({ name }) => name !== length);
  const named = free.find(({ words }) => words === 'weight') ?? free.find(({ words }) => WEIGHT.test(words));
  const only = surveys.length === 3 ? free.find(({ words }) => !NOT_WEIGHT.test(words)) : undefined;
  const weight = settle(report, {
    option: 'weight',
    given: options.weight,
    guess: (named ?? only)?.name ?? null,
    choices,
    doubt: !named && !!only && 'Its name does not say so.',
    say: (value) => (value === null ? 'The edges have no weights.' : `The edges' weights are in ${quote(value)}.`),
  });

  const others = table.columns.filter((column) => ![...ends, weight, length].includes(column));
  // A column that was passed over keeps its values, under a name that gives it no role.
  const fields = others.map((column) => (/^(source|target|weight|length)$/.test(column) ? `${column} (2)` : column));
  const keys = new Set<string>();
  const edges: NetworkEdgeRow[] = [];
  const faults = { ends: 0, weight: 0, length: 0 };
  for (const row of rows) {
    const [source, target] = ends.map((end) => toName(row[end]));
    for (const key of [source, target]) if (key !== undefined) keys.add(key);
    if (source === undefined || target === undefined) {
      faults.ends++;
      continue;
    }
    const edge: NetworkEdgeRow = { source, target, ...Object.fromEntries(others.map((c, i) => [fields[i], row[c]])) };
    if (weight !== null) edge.weight = numberIn(row[weight], 'weight', -Infinity);
    if (length !== null) edge.length = numberIn(row[length], 'length', 0);
    edges.push(edge);
  }
  function numberIn(cell: unknown, role: 'weight' | 'length', floor: number): number | null {
    const value = toNumber(cell);
    faults[role] += +!(value > floor);
    return value > floor ? value : null;
  }
  const warn = (count: number, noun: string, rest: string) =>
    count && report.warnings.push(`${counted(count, noun)} ${rest}`);
  warn(faults.ends, 'row', 'with a missing end gave no edge. An end that is there was kept as a node.');
  warn(faults.weight, 'edge', `had a weight in ${quote(weight)} that is missing or not a number.`);
  warn(faults.length, 'edge', `had a length in ${quote(length)} that is missing or not a positive number.`);
  checkTwins(keys, report);

  // Gephi says it in a column.
  const kinds = [...(surveys.find(({ words }) => words === 'type')?.distinct() ?? [])];
  const isTyped = kinds.length > 0 && kinds.every((kind) => /^(un)?directed$/i.test(kind));
  const isDirected = options.isDirected ?? (isTyped ? kinds.some((kind) => /^d/i.test(kind)) : undefined);
  return { edges, nodes: [...keys].map((key) => ({ key })), ...(isDirected !== undefined && { isDirected }) };
}
