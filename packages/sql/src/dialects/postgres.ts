import { doubleQuoted, INTEGERS, type Dialect } from './dialect';

/** From before the year 1 to near 10000. */
const TIMES = [-1e14, 2.5e14] as const;

export const postgres: Dialect = {
  name: doubleQuoted,
  bind(value, place) {
    if (typeof value === 'object') return [`$${place}::text::float8[]`, `{${value}}`];
    return [`$${place}${typeof value === 'number' ? '::float8' : '::text'}`, `${value}`];
  },
  double: 'float8',
  infinity: "'Infinity'::float8",
  // COALESCE turns a domain into its base type.
  typeOf: (column, from) => `SELECT pg_typeof(COALESCE((SELECT ${column} FROM ${from} LIMIT 0), NULL))::text AS type`,
  column(column, type) {
    if (/^(timestamp with(out)? time zone|date)$/.test(type)) {
      const zone = type.includes('with ') ? '' : " AT TIME ZONE 'UTC'";
      return {
        value: `(round(date_part('epoch', ${column}) * 1000000) / 1000)`,
        isTime: true,
        native: (double) => `(to_timestamp((${double}) / 1000)${zone})`,
        range: TIMES,
        slack: 0.002,
      };
    }
    const value = `${column}::float8`;
    if (/^(smallint|integer|bigint)$/.test(type))
      return { value, native: (double) => `(${double})::int8`, range: INTEGERS, slack: 1 };
    if (type === 'numeric') return { value, native: (double) => `(${double})::numeric` };
    if (type === 'double precision') return { value, native: (double) => double };
    // Through text, a real 0.7 is the 0.7 that a driver gives, and not 0.699999988.
    if (type === 'real') return { value: `${column}::text::float8`, native: (double) => double, precision: 1e-6 };
  },
  second: (a, b) => `(min(ARRAY[${a}, ${b}]))[2]`,
  among: (value, list) => `${value} IN (SELECT unnest(${list}))`,
  // A list that the planner cannot see is taken to be short, so it never chooses to scan the table.
  keyed: (column, list) => `${column} = ANY ((SELECT ${list})::float8[])`,
  hash: (a, b) => `((hashfloat8(${a}) # (hashfloat8(${b}) >> 8)) & 65535)`,
  fence: 'OFFSET 0',
  // The constraint makes the B-tree in the same statement. It binds only headers, since a node's note is null.
  create: (table, columns) => `CREATE TABLE IF NOT EXISTS ${table} (${columns}, UNIQUE (id, note))`,
  analyze: (table) => `ANALYZE ${table}`,
};
