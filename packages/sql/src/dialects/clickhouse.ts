import { INTEGERS, type Column, type Dialect } from './dialect';

const DAY = 86_400_000;
/** From 1900 to 2261, which a DateTime64 of any precision can hold. */
const TIMES = [-2.2e12, 9.2e12] as const;

const bitsOf = (value: number): bigint => new BigUint64Array(Float64Array.of(value).buffer)[0];

/** A double as a whole number that sorts as it does. Two in one UInt128 compare many times faster than a tuple. */
const sortable = (double: string): string =>
  `toUInt128(if(${double} < 0, bitNot(reinterpretAsUInt64(${double})), ` +
  `bitOr(reinterpretAsUInt64(${double}), 0x8000000000000000)))`;

const time = (value: string, slack: number, native: Column['native']): Column => ({
  value,
  isTime: true,
  native,
  range: TIMES,
  slack,
});

export const clickhouse: Dialect = {
  name: (name) => `\`${name.replace(/[\\`]/g, '\\$&')}\``,
  bind(value, place) {
    if (typeof value === 'object') return [`{p${place}:Array(Int64)}`, `[${value}]`];
    if (typeof value === 'string') return [`{p${place}:String}`, value];
    // ClickHouse reads the text of a float to within a digit or so, and its bits exactly.
    return [`reinterpretAsFloat64({p${place}:UInt64})`, `${bitsOf(value)}`];
  },
  double: 'Float64',
  infinity: 'inf',
  typeOf: (column, from) => `SELECT toTypeName(any(${column})) AS type FROM ${from} WHERE 0`,
  column(column, wrapped) {
    const type = wrapped.replace(/^((LowCardinality|Nullable)\()+/, '');
    if (/^DateTime64/.test(type))
      return time(`(toUnixTimestamp64Micro(${column}) / 1000)`, 2, (ms) => `fromUnixTimestamp64Milli(toInt64(${ms}))`);
    if (/^DateTime/.test(type))
      return time(`toFloat64(toUInt32(${column}) * 1000)`, 2000, (ms) => `toInt64((${ms}) / 1000)`);
    if (/^Date/.test(type))
      return time(`toFloat64(toInt32(${column}) * ${DAY})`, 2 * DAY, (ms) => `toDate32(toInt32((${ms}) / ${DAY}))`);
    const value = `toFloat64(${column})`;
    if (/^U?Int\d/.test(type)) return { value, native: (double) => `toInt64(${double})`, range: INTEGERS, slack: 2 };
    if (/^(Float|Decimal)/.test(type)) return { value, native: (double) => double };
  },
  second: (a, b) => `argMin(${b}, bitShiftLeft(${sortable(a)}, 64) + ${sortable(b)})`,
  among: (value, list) => `${value} IN ${list}`,
  hash: (a, b) => `(cityHash64(${a}, ${b}) % 65536)`,
  create: (table, columns) => `CREATE TABLE IF NOT EXISTS ${table} (${columns}) ENGINE = MergeTree ORDER BY id`,
};
