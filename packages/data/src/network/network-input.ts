import { oneOf, refuse } from '@aquanim/core/input';
import { looksLikeJson, parseJson } from '../file/json';
import { isNested } from '../file/nested';
import { readTable, textOf } from '../read-table';
import { emptyReport, settle, withReport, type ReadReport } from '../report';
import { checkColumn, checkTable, type TableInput } from '../table/options';
import { surveysOf } from '../table/survey';
import { isPlaceName } from '../table/words';
import { matrixSigns, readAdjacency } from './adjacency';
import { readEdgeList } from './edge-list';
import { hasNamedEnds } from './ends';
import { findNodeLink, readNodeLink } from './node-link';
import type { NetworkInputOptions, NetworkTable } from './options';
import { spacedTable } from './spaced';

const LAYOUTS = ['edges', 'matrix'] as const;
const EDGE_ROLES = ['source', 'target', 'weight', 'length'] as const;
/** These would pass for tables of words or numbers. */
const FOREIGN = Object.entries({
  'Matrix Market': /^%%MatrixMarket/im,
  Pajek: /^\*vertices\s+\d/im,
  GML: /^\s*graph\s*\[\s/m,
  DOT: /^\s*(strict\s+)?(di)?graph\b[^\n,;\t]*\{/m,
});

function refuseForeign(text: string): void {
  const [format] = FOREIGN.find(([, pattern]) => pattern.test(text.slice(0, 2000))) ?? [];
  if (format)
    throw new Error(`The file is in ${format} format. Save it as a list of edges in CSV, or as node-link JSON.`);
}

function fromTable(table: TableInput, options: NetworkInputOptions, report: ReadReport): NetworkTable {
  checkTable(table);
  refuseForeign([...(table.notes ?? []), table.columns.join(' ')].join('\n'));
  // readTable takes words with spaces between them for one column of text.
  const [only, ...others] = table.columns;
  const lines = others.length > 0 ? [] : [isPlaceName(only) ? '' : only, ...table.rows.map((row) => row[only])];
  const split = spacedTable(lines.join('\n'));
  if (split && split.columns.length > 1) {
    report.warnings.push("The table's one column was split at its spaces.", ...split.warnings);
    return fromTable(split, options, report);
  }
  for (const role of [...EDGE_ROLES, 'labelColumn'] as const) checkColumn(role, options[role], table.columns);
  if (table.rows.length === 0 && table.columns.length !== 2) return { edges: [], nodes: [] };
  const surveys = surveysOf(table);
  const signs = matrixSigns(table, surveys);
  const isList = EDGE_ROLES.some((role) => options[role]) || (hasNamedEnds(surveys) && !signs.isSure);
  const isHinted = isList || options.labelColumn !== undefined;
  const layout = settle(report, {
    option: 'layout',
    given: options.layout,
    guess: !isList && (isHinted || signs.isMatrix) ? 'matrix' : 'edges',
    choices: LAYOUTS,
    doubt: !isHinted && signs.doubt,
    say: (value) => (value === 'matrix' ? 'The table is an adjacency matrix.' : 'Each row is an edge.'),
  });
  if (layout === 'matrix' && table.rows.length === 0) return { edges: [], nodes: [] };
  return (layout === 'matrix' ? readAdjacency : readEdgeList)(table, surveys, options, report);
}

/**
 * A network's edges and nodes, from a table of edges, an adjacency matrix or node-link JSON. `input` is a table, parsed
 * JSON, or a file's text or bytes. The result also has `guesses` and `warnings`, which spreading leaves out.
 */
export function networkInput(
  input: TableInput | string | Uint8Array | ArrayBuffer | object,
  options: NetworkInputOptions = {},
): NetworkTable & ReadReport {
  if (options.layout !== undefined) oneOf('layout', options.layout, LAYOUTS);
  if (options.ends !== undefined) oneOf('ends', options.ends, ['key', 'index']);
  for (const name of ['hasHeader', 'isDirected', 'hasLoops'] as const)
    if (options[name] !== undefined) oneOf(name, options[name], [true, false]);
  const isFile = typeof input === 'string' || (isNested(input) && 'byteLength' in input);
  if (!isFile && (!isNested(input) || 'arrayBuffer' in input || 'then' in input))
    refuse('input', "a table, parsed JSON, or a file's text or bytes", input);
  const report = emptyReport();
  if (!isFile && 'columns' in input && 'rows' in input)
    return withReport(fromTable(input as TableInput, options, report), report);

  const text = isFile ? textOf(input as string | ArrayBuffer, undefined, report) : '';
  refuseForeign(text);
  const found = findNodeLink(isFile ? looksLikeJson(text) && parseJson(text) : input);
  if (found) return withReport(readNodeLink(found, options, report), report);
  const table = spacedTable(text) ?? readTable(isFile ? text : JSON.stringify(input));
  report.guesses.push(...table.guesses);
  report.warnings = [...new Set([...report.warnings, ...table.warnings])];
  return withReport(fromTable(table, options, report), report);
}
