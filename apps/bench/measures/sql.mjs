// A scripted run of zooms and pans through a table, by M4 and by OM3. PostgreSQL's server must be installed.
import { DuckDBInstance } from '@duckdb/node-api';
import { mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import pg from 'pg';
import { buildSeriesIndex, serveSeries, sqlSeries } from '../../../dist/esm/sql/src/index.js';
import { startPostgres } from '../../../scripts/postgres.mjs';
import { median, printTable, verdict } from '../report.mjs';

const START = Date.UTC(2025, 0, 1);
const COLUMNS = 1000;
/** A reading about every second: a daily wave, a slower one, and noise. */
const rowsOf = (count) => `SELECT to_timestamp(${START / 1000} + i + round((random() * 0.9)::numeric, 3)) AS ts,
  50 + 20 * sin(i / 13751.0) + 15 * sin(i / 400000.0) + 5 * random() AS load
  FROM generate_series(0, ${count - 1}) AS g (i)`;

/** From the whole series down to a hundredth of it and back, twice, with a pan of a quarter window after each zoom. */
function script(count) {
  let middle = 0.4;
  return Array.from({ length: 50 }, (_, step) => {
    const width = 100 ** -(1 - Math.abs(((step >> 1) % 12) / 6 - 1)) * (0.999 - (step >> 1) / 500);
    if (step % 2) middle += width / 4;
    else middle += (width / 5) * Math.sin(step);
    middle = Math.min(Math.max(middle, width / 2), 1 - width / 2);
    return [-0.5, 0.5].map((side) => START + (middle + side * width) * count * 1000);
  });
}

async function run(query, options, count) {
  const results = [];
  const counting = (sql, params) => query(sql, params).then((rows) => (results.push(rows), rows));
  const serve = serveSeries(sqlSeries(counting, options));
  const steps = [];
  for (const [from, to] of script(count)) {
    const start = performance.now();
    const response = await serve(new Request(`http://localhost/?from=${from}&to=${to}&columns=${COLUMNS}`));
    const first = performance.now() - start;
    const body = await response.text();
    const exact = performance.now() - start;
    // The length of each value as text, which is how PostgreSQL sends it.
    const read = results
      .splice(0)
      .flat()
      .flatMap(Object.values)
      .reduce((sum, value) => sum + `${value}`.length, 0);
    steps.push({ first, exact, read, sent: body.length, line: body.trim().split('\n').at(-2) });
  }
  return steps;
}

const ENGINES = {
  async PostgreSQL() {
    const server = await startPostgres();
    const pool = new pg.Pool({ connectionString: server.url });
    const query = async (sql, params) => (await pool.query(sql, params)).rows;
    return {
      dialect: 'postgres',
      query,
      version: (await query('SHOW server_version'))[0].server_version.split(' ')[0],
      prepare: (table) => query(`CREATE INDEX ON ${table} (ts)`).then(() => query(`VACUUM ANALYZE ${table}`)),
      bytes: async () => Number((await query('SELECT pg_database_size(current_database()) AS n'))[0].n),
      close: () => pool.end().then(server.stop),
    };
  },
  async DuckDB() {
    const folder = mkdtempSync(join(tmpdir(), 'aquanim-duckdb-'));
    const db = await (await DuckDBInstance.create(join(folder, 'data'))).connect();
    const query = async (sql, params) => (await db.runAndReadAll(sql, params)).getRowObjects();
    return {
      dialect: 'duckdb',
      query,
      version: (await query('SELECT version() AS v'))[0].v.slice(1),
      bytes: () => query('CHECKPOINT').then(() => statSync(join(folder, 'data')).size),
      close: () => (db.closeSync(), rmSync(folder, { recursive: true })),
    };
  },
};

export async function measure() {
  const [runs, builds, targets] = [[], [], []];
  for (const [name, open] of Object.entries(ENGINES)) {
    const db = await open();
    const exact = {};
    try {
      for (const count of [1e6, 1e7]) {
        const label = [`${name} ${db.version}`, `${count / 1e6} million`];
        const options = { dialect: db.dialect, table: `readings_${count}`, x: 'ts', y: 'load' };
        const indexed = { ...options, index: `${options.table}_om3` };
        const empty = await db.bytes();
        await db.query(`CREATE TABLE ${options.table} AS ${rowsOf(count)}`);
        await db.prepare?.(options.table);
        const filled = await db.bytes();
        const start = performance.now();
        await buildSeriesIndex(db.query, indexed);
        const seconds = (performance.now() - start) / 1000;
        const megabytes = [(await db.bytes()) - filled, filled - empty].map((bytes) => (bytes / 1e6).toFixed(0));
        builds.push([...label, seconds.toFixed(1), ...megabytes]);
        const methods = { M4: await run(db.query, options, count), OM3: await run(db.query, indexed, count) };
        if (methods.M4.some(({ line }, i) => line !== methods.OM3[i].line)) throw new Error('M4 and OM3 disagree');
        for (const [method, steps] of Object.entries(methods)) {
          const middle = (field) => median(steps.map((step) => step[field]));
          exact[`${method} ${count}`] = middle('exact');
          const cells = [
            middle('first'),
            middle('exact'),
            Math.max(...steps.map((step) => step.exact)),
            middle('read') / 1000,
            middle('sent') / 1000,
          ];
          runs.push([...label, method, ...cells.map((cell) => cell.toFixed(0))]);
        }
      }
    } finally {
      await db.close();
    }
    if (db.dialect !== 'postgres') continue;
    const [gain, growth] = [exact[`M4 ${1e7}`] / exact[`OM3 ${1e7}`], exact[`OM3 ${1e7}`] / exact[`OM3 ${1e6}`]];
    targets.push(
      ['M4 ÷ OM3, 10 million rows', gain.toFixed(1), 'at least 20', verdict(gain >= 20)],
      ['OM3, 10 million ÷ 1 million', growth.toFixed(2), 'at most 2', verdict(growth <= 2)],
    );
  }
  const head = ['First picture, ms', 'Exact, ms', 'Slowest, ms', 'From the database, kB', 'To the browser, kB'];
  printTable('50 zooms and pans, 1,000 columns, medians', ['Database', 'Rows', 'Method', ...head], runs);
  printTable('The index', ['Database', 'Rows', 'Build, s', 'Index, MB', 'Table, MB'], builds);
  printTable('Time to the exact line on PostgreSQL', ['Ratio', 'Measured', 'Target', ''], targets);
}
