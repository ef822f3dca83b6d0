import { doubleQuoted, type Dialect } from './dialect';

/** What a timestamp in nanoseconds can hold. */
const TIMES = [-9.2e12, 9.2e12] as const;

export const duckdb: Dialect = {
  name: doubleQuoted,
  bind(value, place) {
    if (typeof value === 'object') return [`$${place}::DOUBLE[]`, `[${value}]`];
    return [`$${place}${typeof value === 'number' ? '::DOUBLE' : '::VARCHAR'}`, `${value}`];
  },
  double: 'DOUBLE',
  infinity: "'Infinity'::DOUBLE",
  typeOf: (column, from) => `SELECT typeof((SELECT ${column} FROM ${from} LIMIT 0)) AS type`,
  column(column, type) {
    if (/^(TIMESTAMP[\w ]*|DATE)$/.test(type)) {
      const make = type.includes('ZONE') ? 'make_timestamptz' : 'make_timestamp';
      return {
        value: `(epoch_us(${column}) / 1000)`,
        isTime: true,
        native: (double) => `${make}(((${double}) * 1000)::BIGINT)`,
        range: TIMES,
        slack: 0.002,
      };
    }
    if (/^(U?(TINY|SMALL|BIG|HUGE)INT|U?INTEGER|FLOAT|DOUBLE|DECIMAL\(.*\))$/.test(type))
      return { value: `${column}::DOUBLE`, native: (double) => double };
  },
  second: (a, b) => `min((${a}, ${b}))[2]`,
  among: (value, list) => `${value} IN (SELECT unnest(${list}))`,
  hash: (a, b) => `(hash(${a}, ${b}) % 65536)`,
  sifts: true,
  create: (table, columns) => `CREATE TABLE IF NOT EXISTS ${table} (${columns})`,
};
