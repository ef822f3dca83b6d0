import { oneOf, refuse } from '@aquanim/core/input';
import { clickhouse } from './dialects/clickhouse';
import type { Column, Dialect, Value } from './dialects/dialect';
import { duckdb } from './dialects/duckdb';
import { postgres } from './dialects/postgres';

/**
 * Runs one statement with your driver, and resolves to its rows. Each parameter is text. The placeholders are `$1`, `$2`
 * and so on, and for ClickHouse `{p1:Type}`, `{p2:Type}`.
 */
export type Query = (sql: string, params: unknown[]) => Promise<Record<string, unknown>[]>;

/** A table or view: its name, dots and all, or a list such as `[schema, name]`. */
export type TableName = string | readonly string[];

/** Where a series lives. */
export interface SqlSeriesOptions {
  /** The kind of database. */
  dialect: 'postgres' | 'duckdb' | 'clickhouse';
  /** The table or view that holds the rows. */
  table: TableName;
  /** A column of numbers, dates or timestamps. One without a zone is read as UTC. */
  x: string;
  /** A column of numbers. A null, NaN or infinite value is a gap. */
  y: string;
  /** The table that `buildSeriesIndex` makes. */
  index?: TableName;
}

/** Adds a parameter to the statement, and gives its placeholder. */
export type Bind = (value: Value) => string;
export type Row = Record<string, unknown>;

/** The options as SQL. */
export interface Names {
  dialect: Dialect;
  /** The user's table, as `t`. */
  from: string;
  xName: string;
  yName: string;
  index?: string;
}

/** A series' table, once the types of its columns are known. */
export interface Table extends Names {
  x: Column;
  /** The value, or infinity where it is missing, so that it sorts last among equal times. */
  y: string;
  /** Whether PostgreSQL has an index on x, so that looking up each of many stretches beats one scan. */
  canProbe: boolean;
  run(statement: (bind: Bind) => string): Promise<Row[]>;
}

const DIALECTS = { postgres, duckdb, clickhouse };

/** Checks the options, and quotes the names in them. */
export function namesOf(query: Query, options: SqlSeriesOptions): Names {
  if (typeof query !== 'function') refuse('query', 'a function that runs a statement', query);
  const dialect = DIALECTS[oneOf('dialect', options?.dialect, Object.keys(DIALECTS))];
  const quoted = (option: string, name: unknown): string =>
    typeof name === 'string' && name && !name.includes('\0') ? dialect.name(name) : refuse(option, 'a name', name);
  const path = (option: string, name: TableName): string =>
    (Array.isArray(name) && name.length ? name : [name]).map((part) => quoted(option, part)).join('.');
  const table = path('table', options.table);
  const index = options.index === undefined ? undefined : path('index', options.index);
  if (index === table) refuse('index', 'another table than the series’ own', options.index);
  const [xName, yName] = [`t.${quoted('x', options.x)}`, `t.${quoted('y', options.y)}`];
  return { dialect, from: `${table} AS t`, xName, yName, index };
}

export const runner =
  (query: Query, dialect: Dialect, signal?: AbortSignal): Table['run'] =>
  async (statement) => {
    signal?.throwIfAborted();
    const params: string[] = [];
    const sql = statement((value) => {
      const [placeholder, parameter] = dialect.bind(value, params.length + 1);
      params.push(parameter);
      return placeholder;
    });
    const rows = await query(sql, params);
    signal?.throwIfAborted();
    return Array.isArray(rows) || !sql.startsWith('SELECT') ? rows : refuse('query’s result', 'a list of rows', rows);
  };

/** Asks the database what the columns hold. */
export async function openTable(names: Names, run: Table['run']): Promise<Table> {
  const { dialect, from, xName, yName } = names;
  const typeOf = async (name: string): Promise<string> => `${(await run(() => dialect.typeOf(name, from)))[0].type}`;
  const [xType, yType] = [await typeOf(xName), await typeOf(yName)];
  const x = dialect.column(xName, xType) ?? refuse('x', 'a column of numbers, dates or timestamps', xType);
  const y = dialect.column(yName, yType);
  if (!y || y.isTime) refuse('y', 'a column of numbers', yType);
  const plan =
    names.index && dialect === postgres && (await run(() => `EXPLAIN SELECT 1 FROM ${from} ORDER BY ${xName} LIMIT 1`));
  return {
    ...names,
    x,
    y: `CASE WHEN abs(${y.value}) < ${dialect.infinity} THEN ${y.value} ELSE ${dialect.infinity} END`,
    canProbe: /Index (Only )?Scan/.test(JSON.stringify(plan ?? '')),
    run,
  };
}

/** How far beyond a double to look, for the rows whose own x rounds to this side of it. */
export const slackAt = ({ slack = 0, precision = 1e-13 }: Column, x: number): number => slack + Math.abs(x) * precision;

/** A condition on x in its own type, which the database's index can serve. It lets a little more through. */
export function around({ x, xName }: Table, bind: Bind, low: number, high: number): string {
  const [least, most] = x.range ?? [-Number.MAX_VALUE, Number.MAX_VALUE];
  const [from, to] = [low - slackAt(x, low), high + slackAt(x, high)];
  return [
    `${xName} IS NOT NULL`,
    from >= least && `${xName} >= ${x.native(bind(Math.min(from, most)))}`,
    to <= most && `${xName} <= ${x.native(bind(Math.max(to, least)))}`,
  ]
    .filter(Boolean)
    .join(' AND ');
}

/**
 * The condition that a double is finite, at least `low`, and under `high`. Outside a CASE, PostgreSQL would expect one
 * row in 200 to pass, and plan for few.
 */
export function within({ dialect: { infinity } }: Table, bind: Bind, x: string, low: number, high: number): string {
  const [from, to] = [low > -Infinity ? `>= ${bind(low)}` : `> -${infinity}`, high < Infinity ? bind(high) : infinity];
  return `CASE WHEN ${x} ${from} AND ${x} < ${to} THEN true ELSE false END`;
}

/** A query for the `x` and `y` of the rows from `low` up to `high`. */
export const samplesBetween = (table: Table, bind: Bind, low: number, high: number): string =>
  `SELECT s.x AS x, s.y AS y, 0 AS leaf FROM (
    SELECT ${table.x.value} AS x, ${table.y} AS y FROM ${table.from}
    WHERE ${around(table, bind, low, high)} ${table.dialect.fence ?? ''}
  ) AS s WHERE ${within(table, bind, 's.x', low, high)}`;
