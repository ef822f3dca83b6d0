import { refuse } from '@aquanim/core/input';
import { listed, settle, type ReadReport } from '../report';
import { tidy, type Cell, type Grid } from '../table/grid';
import type { ReadTableOptions } from '../table/options';
import { checkShape } from './limits';
import { checkNesting, isNested, isRecord, keyedRows, unnested, type Json } from './nested';

const MOST_DEPTH = 4;
/** Python writes these where JSON has no such value, and people leave comments and last commas. */
const STRING_OR_SLIP = /"[^"\\\n]*(?:\\.[^"\\\n]*)*"?|(-?Infinity|NaN)|\/\/.*|,(?=\s*[\]}])/g;

/** Whether a text is meant as JSON. A header such as `[mm],[kg]` is not. */
export function looksLikeJson(text: string): boolean {
  return /^\s*(\/\/.*\n\s*)*(\{\s*(["'}/]|\w+\s*:)|\[\s*([[\]{"/]|(-?[\d.]+|null|NaN)\s*(,|\]\s*$)))/.test(
    text.slice(0, 2000),
  );
}

function parseLoosely(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return JSON.parse(text.replace(STRING_OR_SLIP, (match, word) => (word ? 'null' : match[0] === '"' ? match : '')));
  }
}

/** The value of JSON, or the list of values of JSON Lines. */
export function parseJson(text: string): unknown {
  checkNesting(text);
  const lines = text.split('\n');
  const values: unknown[] = [];
  for (const [i, line] of lines.entries()) {
    if (line.trim() === '' || line.trimStart().startsWith('//')) continue;
    try {
      values.push(parseLoosely(line.trimEnd().replace(/,$/, '')));
    } catch (cause) {
      if (values.length === 0) return parseWhole(text);
      throw new Error(`Line ${i + 1} of the JSON Lines is not valid: ${(cause as Error).message}`, { cause });
    }
  }
  return values.length === 1 ? values[0] : values;
}

function parseWhole(text: string): unknown {
  // numpy prints a matrix with no commas.
  const isPrinted = /^\s*\[\[[-+\d.e\s[\]]*$/.test(text);
  try {
    if (!isPrinted) return parseLoosely(text);
    return text.match(/\d[^\]]*|-[^\]]*/g)?.map((row) => row.trim().split(/\s+/)) ?? [];
  } catch (cause) {
    const advice = 'If it is not meant as JSON, set the format option to "csv"';
    throw new Error(`The file is not valid JSON: ${(cause as Error).message}. ${advice}.`, { cause });
  }
}

function toCell(value: unknown): Cell {
  if (typeof value === 'string') return tidy(value);
  return value == null ? '' : isNested(value) ? JSON.stringify(value) : (value as number | boolean);
}

function fromRecords(records: readonly unknown[]): Grid {
  const places = new Map<string, number>();
  const flatten = (record: Json, prefix: string, depth: number, row: Cell[]): Cell[] => {
    for (const [key, value] of Object.entries(record)) {
      if (isRecord(value) && depth < MOST_DEPTH) flatten(value, `${prefix}${key}.`, depth + 1, row);
      else {
        if (!places.has(prefix + key)) checkShape(records.length, places.set(prefix + key, places.size).size);
        row[places.get(prefix + key)!] = toCell(value);
      }
    }
    return row;
  };
  const rows = records.map((record) =>
    flatten(isRecord(record) ? record : { value: record }, '', 1, new Array<Cell>(places.size)),
  );
  return { rows, headings: [...places.keys()].map(tidy) };
}

function fromList(list: readonly unknown[], { unnest }: ReadTableOptions, report: ReadReport): Grid {
  if (list.length > 0 && list.every(Array.isArray)) return { rows: list.map((row) => row.map(toCell)) };
  return fromRecords(
    list.some(isRecord)
      ? unnested(
          list.filter((item) => item !== null),
          unnest,
          report,
        )
      : list,
  );
}

/** The tables that an object can be by itself: the shapes that pandas writes, and a matrix with its labels. */
function fromObject(object: Json): Grid | undefined {
  const [keys, values] = [Object.keys(object).map(tidy), Object.values(object)];
  const names = object.columns ?? object.labels ?? object.classes;
  const body = object.data ?? object.matrix ?? object.confusion_matrix;
  if (Array.isArray(names) && !names.some(isNested) && Array.isArray(body) && body.every(Array.isArray)) {
    const index = Array.isArray(object.index) ? object.index : undefined;
    const rows = body.map((row, i) => (index ? [index[i], ...row] : row).map(toCell));
    return { rows, headings: (index ? ['', ...names] : names).map((name) => `${toCell(name)}`) };
  }
  if (values.length === 0) return undefined;
  if (values.every((list): list is unknown[] => Array.isArray(list) && !list.some(isNested))) {
    if (values.some((list) => list.length !== values[0].length)) return undefined;
    return { rows: values[0].map((_, i) => values.map((list) => toCell(list[i]))), headings: keys };
  }
  if (!values.every((column): column is Json => isRecord(column) && !Object.values(column).some(isNested))) return;
  const index = [...new Set(values.flatMap(Object.keys))];
  checkShape(index.length, keys.length);
  const rows = index.map((key) => [key, ...values.map((column) => (Object.hasOwn(column, key) ? column[key] : ''))]);
  return { rows: rows.map((row) => row.map(toCell)), headings: ['', ...keys] };
}

/** The lists inside a wrapper, by their paths. */
function listsIn(value: unknown, path: string, depth: number): [path: string, list: unknown[]][] {
  if (Array.isArray(value) && depth > 0) return [[path.slice(1), value]];
  if (!isNested(value) || depth === MOST_DEPTH) return [];
  const lists = Object.entries(value as Json).flatMap(([key, inner]) => listsIn(inner, `${path}.${key}`, depth + 1));
  const keyed = isRecord(value) && keyedRows(value);
  return keyed ? [[path.slice(1), keyed], ...lists] : lists;
}

/** The cells of JSON or JSON Lines. */
export function readJson(text: string, options: ReadTableOptions, report: ReadReport): Grid {
  const { path } = options;
  const root = parseJson(text);
  // The World Bank's API answers with [paging, rows].
  const isWrapper = !Array.isArray(root) || (root.length === 2 && isRecord(root[0]) && Array.isArray(root[1]));
  const whole = !isWrapper
    ? fromList(root as unknown[], options, report)
    : isRecord(root)
      ? fromObject(root)
      : undefined;
  if (whole && path === undefined) return whole;
  const lists = new Map(listsIn(root, '', 0));
  if (lists.size === 0 && path === undefined) return fromRecords([root]);
  // The lists under an object's keys are no rivals to the one that joins them.
  const isPart = (inner: string): boolean =>
    inner !== '' && inner.split('.').some((_, i, keys) => lists.has(keys.slice(0, i).join('.')));
  const tables = [...lists].filter(([each, list]) => list.some(isNested) && !isPart(each));
  const ranked = (tables.length > 0 ? tables : [...lists]).sort((a, b) => b[1].length - a[1].length);
  const chosen = settle(report, {
    option: 'path',
    given: path,
    guess: ranked[0]?.[0],
    choices: [...lists.keys()],
    doubt: ranked.length > 1 && 'It is the longest of several lists.',
    say: (value) => (value ? `The rows were taken from "${value}".` : 'The rows under every key were joined.'),
  });
  return fromList(
    lists.get(chosen) ?? refuse('path', `the path of a list (${listed([...lists.keys()], 20)})`, path),
    options,
    report,
  );
}
