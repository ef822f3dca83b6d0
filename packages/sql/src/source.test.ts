import { m4 } from 'aquanim/core';
import { buildSeriesIndex, sqlSeries } from 'aquanim/sql';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { ENGINES } from './engines.fixture';

const seeded = (seed) => () => (seed = (seed * 48271) % 2147483647) / 2147483647;

/** Uneven times with bursts, pauses and ties; a walk with flat runs, lone gaps and long ones. */
function walk(seed, length, { start = -700.25, gaps = 0.01 } = {}) {
  const random = seeded(seed * 7919);
  const rows = [];
  for (let [x, y, missing, flat] = [start, 0, 0, 0]; rows.length < length;) {
    const step = random();
    x += step < 0.1 ? 0 : step < 0.5 ? 0.125 : step < 0.998 ? Math.ceil(random() * 24) / 8 : 400;
    if (random() < 0.01) flat = 80;
    if (flat-- <= 0) y += Math.round((random() - 0.5) * 80) / 16;
    if (random() < gaps) missing = random() < 0.8 ? 1 : 90;
    rows.push([x, missing-- > 0 ? [null, null, NaN, Infinity, -Infinity][rows.length % 5] : y]);
  }
  return rows;
}

/** M4 in memory, of the rows in the order that the manual gives. */
function expected(rows, { domain, columns }) {
  const distinct = new Map(
    rows.map(([x, y]) => [x, Number.isFinite(y) ? y + 0 : Infinity]).map((row) => [`${row}`, row]),
  );
  const sorted = [...distinct.values()].filter(([x]) => Number.isFinite(x)).sort((a, b) => a[0] - b[0] || a[1] - b[1]);
  const [xs, ys] = [sorted.map(([x]) => x), sorted.map(([, y]) => (y < Infinity ? y : NaN))];
  return Array.from(m4(xs, ys, { domain: domain ?? [xs[0], xs.at(-1)], columns }), (i) => [xs[i], ys[i]]);
}

const pairs = ({ xs, ys }) => Array.from(xs, (x, i) => [x + 0, ys[i] + 0]);

async function pictures(source, request) {
  const all = [];
  for await (const answer of source(request)) all.push(answer);
  return all;
}

const exact = async (source, request) => pairs((await pictures(source, request)).at(-1));

function windows(rows, seed, count) {
  const random = seeded(seed * 104729);
  const [first, last] = [rows[0][0], rows.at(-1)[0]];
  const span = last - first;
  const sample = () => rows[Math.floor(random() * rows.length)][0];
  return [
    { columns: 30 },
    { domain: [first - 2 * span, first - span], columns: 5 },
    { domain: [last + span, last + 2 * span], columns: 5 },
    { domain: [-1e200, 1e200], columns: 3 },
    ...Array.from({ length: count }, (_, i) => {
      const from = i % 2 ? sample() : first + (random() * 1.2 - 0.3) * span;
      const to = i % 3 ? from + span * 2000 ** -(random() ** 2) : Math.max(sample(), from + span / 500);
      return { domain: [from, to], columns: Math.ceil(200 ** random()) };
    }),
  ];
}

describe.each(ENGINES)('on $label', (engine) => {
  const { dialect } = engine;
  let db;
  let tables = 0;
  beforeAll(async () => void (db = await engine.open()));
  afterAll(() => db.close());

  /** A new table with these rows. `cast` turns the SQL for a double into the type of x. */
  async function tableOf(rows, { type = engine.double, cast = (sql) => sql, names = {} } = {}) {
    const options = { dialect, table: `t${++tables}`, x: 'x', y: 'y', ...names };
    const [table, x, y] = [options.table, options.x, options.y].map(engine.name);
    await db.query(engine.create(table, `${x} ${type}`, `${y} ${engine.double}`), []);
    const add = (more) =>
      db.query(
        `INSERT INTO ${table} VALUES ${more.map(([x, y]) => `(${cast(engine.number(x))}, ${engine.number(y)})`)}`,
        [],
      );
    if (rows.length) await add(rows.toReversed());
    if (dialect === 'postgres' && tables % 2) await db.query(`CREATE INDEX ON ${table} (${x})`, []);
    return { options, indexed: { ...options, index: `${options.table} index` }, add, table };
  }

  async function agrees(options, rows, requests) {
    const source = sqlSeries(db.query, options);
    for (const request of requests)
      expect(await exact(source, request), JSON.stringify(request)).toEqual(expected(rows, request));
  }

  test('the example of the M4 paper’s rules keeps samples 0, 2, 6 and 7', async () => {
    const { options } = await tableOf([3, 7, 1, 4, 6, 2, 8, 5].map((y, x) => [x, y]));
    expect(await exact(sqlSeries(db.query, options), { domain: [0, 8], columns: 1 })).toEqual([
      [0, 3],
      [2, 1],
      [6, 8],
      [7, 5],
    ]);
  });

  test.each([1, 2])('M4 and OM3 equal m4 in memory, seed %i', async (seed) => {
    const rows = walk(seed, 3000);
    const { options, indexed } = await tableOf([...rows, [null, 1], [NaN, 1], [Infinity, 1], [-Infinity, 1]]);
    await buildSeriesIndex(db.query, indexed);
    await agrees(options, rows, windows(rows, seed, 6));
    await agrees(indexed, rows, windows(rows, seed, 12));
  });

  const pgTime = (sql) => `timestamp '1970-01-01' + (${sql} * 1000)::int8 * interval '1 microsecond'`;
  const duckTime = (sql) => `make_timestamp((${sql} * 1000)::int8)`;
  const clickTime = (sql) => `fromUnixTimestamp64Micro(toInt64(${sql} * 1000), 'UTC')`;
  const TYPES = {
    postgres: [
      ['timestamp', 1, pgTime],
      ['timestamptz', 1, (sql) => `(${pgTime(sql)}) AT TIME ZONE 'UTC'`],
      ['date', 8 * 864e5, pgTime],
      ['bigint', 8],
      ['numeric', 8],
    ],
    duckdb: [
      ['timestamp', 1, duckTime],
      ['timestamptz', 1, (sql) => `${duckTime(sql)} AT TIME ZONE 'UTC'`],
      ['timestamp_ns', 1, duckTime],
      ['timestamp_s', 8000, duckTime],
      ['date', 8 * 864e5, duckTime],
      ['bigint', 8],
      ['decimal(18, 2)', 8],
    ],
    clickhouse: [
      ["DateTime64(6, 'Asia/Tokyo')", 1, clickTime],
      ['Nullable(DateTime)', 8000, (sql) => `toDateTime(${clickTime(sql)})`],
      ['Date', 8 * 864e5, (sql) => `toDate(${clickTime(sql)})`],
      ['UInt64', 8],
      ['Decimal(18, 0)', 8],
    ],
  };

  test.each(TYPES[dialect])('x may be a %s', async (type, unit, cast) => {
    // The clocks in New York go back at 06:00 UTC, which is within the seconds and next to the microseconds.
    const start = Date.UTC(2024, 10, 3, unit > 864e5 ? 0 : 6) - 100 * unit;
    const rows = walk(3, 400, { start: 0 }).map(([x, y]) => [start + x * unit, y]);
    const { options, indexed } = await tableOf(rows, { type, cast });
    await buildSeriesIndex(db.query, indexed);
    await agrees(options, rows, windows(rows, 3, 2));
    await agrees(indexed, rows, windows(rows, 4, 2));
    expect((await pictures(sqlSeries(db.query, options), { columns: 1 }))[0].isTime).toBe(Boolean(cast));
  });

  test('a flat line is two samples for each column, and an empty or lone one is itself', async () => {
    const flat = await tableOf(Array.from({ length: 1000 }, (_, x) => [x, 2]));
    expect(await exact(sqlSeries(db.query, flat.options), { domain: [0, 1000], columns: 10 })).toHaveLength(20);
    for (const rows of [[], [[5, 0.1]]]) {
      const { options, indexed } = await tableOf(rows);
      await buildSeriesIndex(db.query, indexed);
      for (const each of [options, indexed])
        expect(await exact(sqlSeries(db.query, each), { columns: 9 })).toEqual(rows);
    }
  });

  test('OM3 shows a preview of real samples with the spike, and a pan reads only new nodes', async () => {
    const rows = Array.from({ length: 6000 }, (_, x) => [x, x === 2345 ? 99 : Math.round(Math.sin(x) * 8 + 9)]);
    const { indexed } = await tableOf([[-1e9, 0], ...rows]);
    await buildSeriesIndex(db.query, indexed);
    let nodes = 0;
    const counting = async (sql, params) => {
      const found = await db.query(sql, params);
      nodes += found.filter((row) => row.id || row.col).length;
      return found;
    };
    const source = sqlSeries(counting, indexed);
    const [preview, last, ...more] = (await pictures(source, { domain: [1000, 5000], columns: 10 })).map(pairs);
    expect([more, last]).toEqual([[], expected(rows, { domain: [1000, 5000], columns: 10 })]);
    expect(preview).toContainEqual([2345, 99]);
    expect(preview).toEqual(preview.map(([x]) => rows[x]));
    const atFirst = nodes;
    const panned = { domain: [1400, 5400], columns: 10 };
    expect(await exact(source, panned)).toEqual(expected(rows, panned));
    expect(atFirst).toBeGreaterThan(20);
    expect(nodes - atFirst).toBeLessThan(atFirst / 3);
  });

  test('newer rows are drawn at once, an update adds only their nodes, and changed rows are noticed', async () => {
    const rows = walk(5, 1500);
    const { indexed, add, table } = await tableOf(rows.slice(0, 600));
    const source = sqlSeries(db.query, indexed);
    const check = async (all) => {
      for (const request of windows(all, 5, 2)) expect(await exact(source, request)).toEqual(expected(all, request));
    };
    const builds = () => db.query(`SELECT DISTINCT build FROM ${engine.name(indexed.index)}`, []);
    await check(rows.slice(0, 600));
    await buildSeriesIndex(db.query, indexed);
    const first = await builds();
    await add(rows.slice(600));
    await check(rows);
    await buildSeriesIndex(db.query, indexed);
    expect(await builds()).toEqual(first);
    await check(rows);
    await db.query(`DELETE FROM ${table} WHERE x = ${rows[100][0]}`, []);
    await add([[rows[100][0], 5000]]);
    await buildSeriesIndex(db.query, indexed);
    expect(await builds()).toHaveLength(1);
    await check([...rows.slice(0, 50), [rows[100][0], 5000], ...rows.slice(50).filter(([x]) => x !== rows[100][0])]);
  });

  test('a build stopped at any statement leaves the right line, and writes only to the index', async () => {
    const rows = walk(6, 600);
    const { indexed, add, table } = await tableOf(rows.slice(0, 200));
    for (const count of [200, 600]) {
      if (count > 200) await add(rows.slice(200));
      for (let [writes, isDone] = [0, false]; !isDone; writes++) {
        let left = writes;
        const failing = (sql, params) => {
          if (/^(SELECT|EXPLAIN)/.test(sql)) return db.query(sql, params);
          expect(sql).toMatch(new RegExp(`^[A-Z ]+ .${indexed.index}.`));
          return left-- ? db.query(sql, params) : Promise.reject(new Error('stopped'));
        };
        isDone = await buildSeriesIndex(failing, indexed).then(
          () => true,
          (error) => void expect(error.message).toBe('stopped'),
        );
        await agrees(indexed, rows.slice(0, count), [{ columns: 7 }]);
      }
    }
    expect(await db.query(`SELECT 1 FROM ${table}`, [])).toHaveLength(600);
  });

  test('a rebuild between the preview and the exact line does no harm', async () => {
    const rows = walk(7, 800);
    const { indexed, add } = await tableOf(rows.slice(1));
    await buildSeriesIndex(db.query, indexed);
    const answers = sqlSeries(db.query, indexed)({ columns: 3, domain: [-1000, 1000] })[Symbol.asyncIterator]();
    await answers.next();
    await add(rows.slice(0, 1));
    await buildSeriesIndex(db.query, indexed);
    expect(pairs((await answers.next()).value)).toEqual(expected(rows, { columns: 3, domain: [-1000, 1000] }));
  });

  test('names stay names', async () => {
    const rows = walk(8, 200);
    for (const names of [
      { table: 'a.b"; DROP TABLE t1; --', x: "it's `$1` {p1:String}", y: 'Größe\\' },
      { table: 't', x: 'y', y: 'x' },
      { table: 's', x: 'leaf', y: 'n' },
    ]) {
      const { options, indexed } = await tableOf(rows, { names });
      await buildSeriesIndex(db.query, indexed);
      for (const each of [options, indexed]) await agrees(each, rows, [{ columns: 4 }]);
    }
  });

  test('an index that is another table, another series’ or of a later version is refused and left alone', async () => {
    const [{ indexed }, other] = [await tableOf(walk(9, 100)), await tableOf([[1, 2]])];
    await expect(buildSeriesIndex(db.query, { ...indexed, index: other.options.table })).rejects.toThrow(/is another/);
    expect(await db.query(`SELECT * FROM ${other.table}`, [])).toEqual([{ x: 1, y: 2 }]);
    await buildSeriesIndex(db.query, indexed);
    const borrowed = { ...other.options, index: indexed.index };
    await expect(buildSeriesIndex(db.query, borrowed)).rejects.toThrow(/was built for/);
    await expect(pictures(sqlSeries(db.query, borrowed), { columns: 1 })).rejects.toThrow(/was built for/);
    const note = encodeURIComponent('{"version":2}');
    await db.query(`INSERT INTO ${engine.name(indexed.index)} (id, build, note) VALUES (0, 9e15, '${note}')`, []);
    await expect(buildSeriesIndex(db.query, indexed)).rejects.toThrow(/has version 2/);
  });

  test('a column of text is refused', async () => {
    const { options } = await tableOf([], { type: 'text' });
    await expect(pictures(sqlSeries(db.query, options), { columns: 1 })).rejects.toThrow(
      /^x must be a column of numbers/,
    );
  });
});

test.each([
  [{ dialect: 'mysql' }, /^dialect must be one of/],
  [{ table: [] }, /^table must be a name/],
  [{ y: 'a\0' }, /^y must be a name/],
  [{ index: ['t'] }, /^index must be another table/],
])('%j is refused at once', (options, message) => {
  expect(() => sqlSeries(async () => [], { dialect: 'duckdb', table: 't', x: 'x', y: 'y', ...options })).toThrow(
    message,
  );
});
