// M4 in SQL: what is read from the user's own table.
import type { SeriesWindow } from '@aquanim/core/series';
import { isBroken, numberOf, pieceOf, sifted, summarised, type Piece, type Sample } from './piece';
import { around, samplesBetween, slackAt, within, type Bind, type Table } from './table';

/** Each gap adds samples to the answer, however narrow it is. */
const MOST_GAPS = 250_000;
/** Keeps a list within what ClickHouse takes as a parameter. */
const LIST_LENGTH = 7000;

/** An error whose message is fit for the browser. */
export class RequestError extends RangeError {}

/** Runs a query for each part of a list. */
export async function inParts<T>(list: readonly number[], read: (part: number[]) => Promise<T[]>): Promise<T[]> {
  const parts: T[][] = [];
  for (let i = 0; i < list.length; i += LIST_LENGTH) parts.push(await read(list.slice(i, i + LIST_LENGTH)));
  return parts.flat();
}

/** The last sample before `x`, or the first from it on. */
export async function neighbour(table: Table, x: number, side: 'before' | 'after'): Promise<Sample[]> {
  const [low, high, order] = side === 'before' ? [-Infinity, x, 'DESC'] : [x, Infinity, 'ASC'];
  const rows = await table.run(
    (bind) => `SELECT ${table.x.value} AS x, ${table.y} AS y FROM ${table.from}
      WHERE ${around(table, bind, low, high)} AND ${within(table, bind, table.x.value, low, high)}
      ORDER BY ${table.xName} ${order}, 2 ${order} LIMIT 1`,
  );
  return rows.map((row) => [numberOf(row.x), numberOf(row.y)]);
}

/** Some rows: a query for their `x` and `y`, and the `leaf` of those that are not all in one stretch. */
type Samples = (bind: Bind) => string;

/** Summarises each run of values, and each gap, in each column and leaf. Columns -1 and `columns` lie outside the window. */
async function runsOf(table: Table, samples: Samples, { domain: [x0, x1], columns }: SeriesWindow): Promise<Piece[]> {
  const { dialect } = table;
  const placed: Samples = (bind) => {
    const [from, to, count] = [x0, x1, columns].map(bind);
    return `SELECT r.x AS x, r.y AS y, r.leaf AS leaf, CASE WHEN r.x < ${from} THEN -1 WHEN r.x >= ${to} THEN ${count}
      ELSE least(floor(${count} * (r.x - ${from}) / (${to} - ${from})), ${count} - 1) END AS col
      FROM (${samples(bind)}) AS r`;
  };
  const whole = await table.run(
    (bind) => `SELECT p.col AS col, ${summarised(dialect)}
      FROM (${sifted(dialect, placed(bind), 'col, leaf')}) AS p GROUP BY p.col, p.leaf`,
  );
  const pieces = whole.map(pieceOf);
  // Telling runs apart takes a sort, so only the columns with gaps get one.
  const broken = new Set(whole.filter((_, i) => isBroken(pieces[i])).map(({ col }) => Number(col)));
  let gaps = 0;
  const runs = await inParts([...broken], async (part) => {
    const isMissing = `c.y = ${dialect.infinity}`;
    const soFar = (missing: number): string =>
      `sum(CASE WHEN ${isMissing} THEN ${missing} ELSE ${1 - missing} END) OVER (PARTITION BY c.col, c.leaf ORDER BY c.x, c.y)`;
    const rows = await table.run(
      (bind) => `SELECT ${summarised(dialect)} FROM (
          SELECT c.*, CASE WHEN ${isMissing} THEN ${soFar(0)} ELSE ${soFar(1)} END AS run
          FROM (${placed(bind)}) AS c WHERE ${dialect.among('c.col', bind(part))}
        ) AS p GROUP BY p.col, p.leaf, p.y = ${dialect.infinity}, p.run LIMIT ${3 * MOST_GAPS}`,
    );
    gaps += rows.filter((row) => numberOf(row.gap_x) < Infinity).length;
    if (gaps > MOST_GAPS) throw new RequestError('The window must hold at most 250,000 gaps: ask for a narrower one');
    return rows;
  });
  return pieces.filter((_, i) => !broken.has(Number(whole[i].col))).concat(runs.map(pieceOf));
}

/** Summarises the rows from `low` to the window's right edge. */
export function readFrom(table: Table, low: number, window: SeriesWindow): Promise<Piece[]> {
  return runsOf(table, (bind) => samplesBetween(table, bind, low, window.domain[1]), window);
}

/** Summarises the rows of some leaves, given in ascending order. Leaf `k` runs from `k * size` to `(k + 1) * size`. */
export function readLeaves(table: Table, keys: number[], size: number, window: SeriesWindow): Promise<Piece[]> {
  const { dialect, from, x, xName, y } = table;
  return inParts(keys, (part) => {
    const [low, high] = [part[0] * size, (part[part.length - 1] + 1) * size];
    const samples: Samples = (bind) => {
      const width = bind(size);
      const leaf = `floor(${x.value} / ${width})`;
      const select = `SELECT ${x.value} AS x, ${y} AS y, ${leaf} AS leaf FROM ${from}`;
      const slack = slackAt(x, Math.max(-low, high));
      const [least, most] = x.range ?? [-Infinity, Infinity];
      if (!table.canProbe || low - slack < least || high + slack > most)
        return `${select} WHERE ${around(table, bind, low, high)} AND ${dialect.among(leaf, bind(part))}`;
      const pad = bind(slack);
      // Told how long the list is, the planner would expect millions of rows, and stop to compile the query.
      return `SELECT s.* FROM unnest((SELECT ${bind(part)})) AS k (leaf), LATERAL (${select}
        WHERE ${xName} BETWEEN ${x.native(`k.leaf * ${width} - ${pad}`)} AND ${x.native(`(k.leaf + 1) * ${width} + ${pad}`)}
        OFFSET 0) AS s WHERE s.leaf = k.leaf`;
    };
    return runsOf(table, samples, window);
  });
}
