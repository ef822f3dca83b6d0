import { DuckDBInstance } from '@duckdb/node-api';
import { PGlite } from '@electric-sql/pglite';
import pg from 'pg';

const standard = {
  double: 'float8',
  name: (name) => `"${name.replaceAll('"', '""')}"`,
  number: (value) => (value === null ? 'NULL' : `'${value}'::float8`),
  create: (table, x, y) => `CREATE TABLE ${table} (${x}, ${y})`,
};

/** Each engine with its usual driver. The sessions are not in UTC, so that a query which depends on the zone shows it. */
export const ENGINES = [
  {
    ...standard,
    label: 'PGlite',
    dialect: 'postgres',
    async open() {
      const db = new PGlite();
      await db.exec("SET TIME ZONE 'America/New_York'");
      return { query: async (sql, params) => (await db.query(sql, params)).rows, close: () => db.close() };
    },
  },
  process.env.AQUANIM_TEST_POSTGRES && {
    ...standard,
    label: 'a PostgreSQL server',
    dialect: 'postgres',
    async open() {
      const schema = `test_${process.pid}_${Date.now()}`;
      const options = `-c TimeZone=America/New_York -c search_path=${schema}`;
      const pool = new pg.Pool({ connectionString: process.env.AQUANIM_TEST_POSTGRES, options });
      await pool.query(`CREATE SCHEMA ${schema}`);
      return {
        query: async (sql, params) => (await pool.query(sql, params)).rows,
        close: () => pool.query(`DROP SCHEMA ${schema} CASCADE`).then(() => pool.end()),
      };
    },
  },
  {
    ...standard,
    label: 'DuckDB',
    dialect: 'duckdb',
    async open() {
      const db = await (await DuckDBInstance.create()).connect();
      await db.run("SET TimeZone = 'America/New_York'");
      return {
        query: async (sql, params) => (await db.runAndReadAll(sql, params)).getRowObjects(),
        close: () => db.closeSync(),
      };
    },
  },
  // ClickHouse has no build for Windows.
  process.platform !== 'win32' && {
    label: 'ClickHouse',
    dialect: 'clickhouse',
    double: 'Nullable(Float64)',
    name: (name) => `"${name.replace(/["\\]/g, '\\$&')}"`,
    number: (value) => (value === null ? 'NULL' : `toFloat64(${value})`.replace('Infinity', 'inf')),
    create: (table, x, y) => `CREATE TABLE ${table} (${x}, ${y}) ENGINE = MergeTree ORDER BY tuple()`,
    async open() {
      const db = new (await import('chdb')).Session();
      db.query("SET session_timezone = 'America/New_York', max_query_size = 10000000, max_ast_elements = 1000000");
      return {
        async query(sql, params = []) {
          const named = Object.fromEntries(params.map((value, i) => [`p${i + 1}`, value]));
          const lines = (await db.queryBindAsync(sql, named, { format: 'JSONEachRow' })).text().split('\n');
          return lines.filter(Boolean).map((line) => JSON.parse(line));
        },
        close: () => db.close(),
      };
    },
  },
].filter(Boolean);
