// After Wang et al., "OM3: An Ordered Multi-level Min-Max Representation for Interactive Progressive Visualization
// of Time Series", Proc. ACM Manag. Data 1(2), 2023.
import { refuse } from '@aquanim/core/input';
import { COLUMNS, readHeader, topOf, writeHeader, type Header } from './header';
import { merged, sifted, summarised } from './piece';
import { neighbour } from './rows';
import {
  namesOf,
  openTable,
  runner,
  samplesBetween,
  type Bind,
  type Query,
  type SqlSeriesOptions,
  type Table,
  type TableName,
} from './table';

/** About how many rows a leaf holds. */
const LEAF_ROWS = 32;
/** Keeps the nodes' ids exact in a double. */
const MOST_LEAVES = 2 ** 50;

/** A count or a sum, as a type that every driver gives as a number. */
const double = ({ dialect }: Table, sql: string): string => `CAST(coalesce(${sql}, 0) AS ${dialect.double})`;

async function numbers(table: Table, statement: (bind: Bind) => string): Promise<Record<string, number>> {
  const [row] = await table.run(statement);
  return Object.fromEntries(Object.entries(row).map(([name, value]) => [name, Number(value)]));
}

/** How many rows there are, and a checksum of those before each of two places. */
function survey(table: Table, first: number, second: number): Promise<Record<string, number>> {
  const sum = (end: string): string =>
    double(table, `sum(CASE WHEN r.x < ${end} THEN 1 + ${table.dialect.hash('r.x', 'r.y')} ELSE 0 END)`);
  return numbers(
    table,
    (bind) => `SELECT ${double(table, 'count(*)')} AS n, ${sum(bind(first))} AS a, ${sum(bind(second))} AS b
      FROM (${samplesBetween(table, bind, -Infinity, Infinity)}) AS r`,
  );
}

/** The span of a leaf. Where rows come in bursts, or one is far from the rest, it suits those stretches that have any. */
async function leafSize(table: Table, first: number, last: number): Promise<number> {
  const least = (Math.max(-first, last, 1e-200) / MOST_LEAVES) * 16;
  const rounded = (span: number): number => 2 ** Math.round(Math.log2(Math.max(span, least)));
  for (let size = rounded((last - first) / 1024); ;) {
    const { leaves, total, held } = await numbers(
      table,
      (
        bind,
      ) => `SELECT ${double(table, 'count(*)')} AS leaves, ${double(table, 'sum(g.n)')} AS total, sum(g.span) AS held FROM (
        SELECT floor(r.x / ${bind(size)}) AS leaf, count(*) AS n, max(r.x) - min(r.x) AS span
        FROM (${samplesBetween(table, bind, -Infinity, Infinity)}) AS r GROUP BY 1) AS g`,
    );
    if (total <= 2 * leaves * LEAF_ROWS) return rounded((size * leaves * LEAF_ROWS) / total);
    const next = rounded((held * LEAF_ROWS) / total);
    // Rows with equal times stay together however small the leaves are.
    if (!held || next >= size) return size;
    size = next;
  }
}

/** Adds the nodes that `header` has and `old` had not, a level at a time. */
async function addNodes(table: Table, header: Header, old?: Header): Promise<void> {
  const { dialect, index } = table;
  for (let level = 0; level <= topOf(header); level++) {
    const leaves = 2 ** level;
    const start = old && level <= topOf(old) ? old.end : header.start;
    const [low, high] = [start, header.end].map((leaf) => Math.floor(leaf / leaves) * leaves);
    if (low === high) continue;
    await table.run((bind) => {
      const [build, span] = [header.build, header.size * leaves].map(bind);
      const parts = level
        ? `SELECT i.*, floor(i.x0 / ${span}) AS node FROM ${index} AS i
          WHERE i.id > ${bind(2 * low)} AND i.id < ${bind(2 * high)} AND i.id <> 0 AND i.build = ${build} AND i.level = ${level - 1}`
        : sifted(
            dialect,
            `SELECT r.x AS x, r.y AS y, floor(r.x / ${span}) AS node
            FROM (${samplesBetween(table, bind, low * header.size, high * header.size)}) AS r`,
            'node',
          );
      return `INSERT INTO ${index} (${COLUMNS})
        SELECT (2 * p.node + 1) * ${leaves}, ${build}, ${level}, ${level ? merged(dialect) : summarised(dialect)}
        FROM (${parts}) AS p GROUP BY p.node ORDER BY p.node`;
    });
    if (!old && !level && dialect.analyze) await table.run(() => dialect.analyze!(index!));
  }
}

/** Adds the rows that have been appended. False if the index needs more than that. */
async function extend(table: Table, old: Header, last: number): Promise<boolean> {
  const end = Math.max(Math.floor(last / old.size), old.end);
  const { n, a, b } = await survey(table, old.end * old.size, end * old.size);
  if (a !== old.sum || n > 4 * old.sizedFor || end > MOST_LEAVES) return false;
  if (end === old.end) return true;
  const leftovers = await table.run(
    (bind) => `SELECT i.id AS id FROM ${table.index} AS i
      WHERE i.id > ${bind(2 * old.end)} AND i.id <> 0 AND i.build = ${bind(old.build)} LIMIT 1`,
  );
  if (leftovers.length) return false;
  await publish(table, { ...old, end, sum: b }, old);
  return true;
}

async function publish(table: Table, header: Header, old?: Header): Promise<void> {
  await addNodes(table, header, old);
  await writeHeader(table, header);
  await table.run((bind) => {
    const build = bind(header.build);
    return `DELETE FROM ${table.index} WHERE build < ${build} OR (build = ${build} AND id = 0 AND x1 < ${bind(header.end)})`;
  });
}

/**
 * Builds the table that `index` names, or brings it up to date. Appended rows are added to it; if earlier rows have
 * changed, it is built again. It only reads the series' table, and the index stays usable meanwhile, even if this stops
 * halfway.
 */
export async function buildSeriesIndex(query: Query, options: SqlSeriesOptions & { index: TableName }): Promise<void> {
  const names = namesOf(query, options);
  const { dialect, index = refuse('index', 'a name', names.index) } = names;
  const table = await openTable(names, runner(query, dialect));
  const old = await readHeader(table);
  const columns = `${COLUMNS.map((name) => `${name} ${dialect.double}`).join(', ')}, note text`;
  if (!old) await table.run(() => dialect.create(index, columns));
  const [[first] = [0]] = await neighbour(table, -Infinity, 'after');
  const [[last] = [0]] = await neighbour(table, Infinity, 'before');
  if (old && (await extend(table, old, last))) return;
  const size = first < last ? await leafSize(table, first, last) : 2 ** Math.ceil(Math.log2(Math.abs(last) + 1));
  const [start, end] = [first, last].map((x) => Math.floor(x / size));
  // The checksum comes before the nodes, so that a row which arrives between the two is noticed the next time.
  const { n, a } = await survey(table, end * size, 0);
  const build = Math.max(Date.now() * 1000 + Math.floor(Math.random() * 1000), (old?.build ?? 0) + 1);
  await publish(table, { build, size, start, end, sizedFor: n, sum: a });
}
