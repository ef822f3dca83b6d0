import { axisNumber, rangeOf, type AxisProps } from '../axis/options';
import { equal } from '../input/equal';
import { refuse } from '../input/errors';
import { accessor, toName, toNumber, type Field } from '../input/field';
import { warp } from './query';
import { MOST_SERIES } from './search';
import type { Bundle } from './state';

/** Where many series are in some rows. */
export interface DensityFields<Row> {
  /** The rows. */
  data?: readonly Row[] | null;
  /** A number, a date or a written date. Or, where each row is a series, the columns of its values, named by their x. */
  x: Field<Row> | readonly (keyof Row & string)[];
  /** The value. Or, where each column is a series, a list of those columns. Left out where `x` is a list. */
  y?: Field<Row> | readonly (keyof Row & string)[];
  /** The name of a row's series. Left out where `x` is a list, rows are numbered from 1. */
  series?: Field<Row>;
}

/** The series, and for each the row that each sample came from. */
export function readBundle<Row>(props: DensityFields<Row> & AxisProps): [Bundle, Map<string, number[]>] {
  const { x, y, series: name, timeZone } = props;
  const data = props.data ?? [];
  if (!Array.isArray(data)) refuse('data', 'a list of rows', data);
  const logs = [rangeOf(props, 'xAxis').isLog, rangeOf(props, 'yAxis').isLog] as const;
  const extent = [Infinity, -Infinity, Infinity, -Infinity];
  const found = new Map<string, { xs: number[]; ys: number[]; rows: number[] }>();
  let [skipped, isTime] = [0, false];
  const xOf = (value: unknown): number => {
    const number = axisNumber(value, timeZone);
    isTime ||= number === number && number !== toNumber(value);
    return warp(number, logs[0]);
  };
  const add = (key: string | undefined, x: number, value: unknown, row: number): void => {
    const y = warp(toNumber(value), logs[1]);
    const isPlaced = key !== undefined && Number.isFinite(x);
    if (!isPlaced || !Number.isFinite(y)) skipped++;
    if (!isPlaced) return;
    let own = found.get(key);
    if (!own && found.set(key, (own = { xs: [], ys: [], rows: [] })).size > MOST_SERIES)
      refuse('data', 'at most 100,000 series', found.size);
    own.xs.push(x);
    own.ys.push(Number.isFinite(y) ? y : NaN);
    own.rows.push(row);
  };
  const isWide = Array.isArray(x) || Array.isArray(y);
  const nameOf = name === undefined ? undefined : accessor('series', name, data);
  const side = Array.isArray(x) ? 'x' : 'y';
  const columns = (isWide ? props[side] : [y]) as Field<Row>[];
  const values = columns.map((column) => accessor(side, column, data));
  const places = side === 'x' ? columns.map((column) => xOf(column)) : [];
  if (side === 'x' && columns.some((column) => Number.isNaN(axisNumber(column))))
    refuse('x', 'columns whose names are numbers or dates', x);
  const place = side === 'y' && accessor('x', x as Field<Row>, data);
  data.forEach((row, r) => {
    const key = nameOf ? toName(nameOf(row, r)) : place ? (typeof y === 'string' ? y : '1') : `${r + 1}`;
    const at = place && xOf(place(row, r));
    const keyOf = (column: unknown): string | undefined =>
      !(place && isWide) ? key : !nameOf ? `${column}` : columns.length > 1 ? key && `${key} ${column}` : key;
    values.forEach((value, c) => add(keyOf(columns[c]), at === false ? places[c] : at, value(row, r), r));
  });
  const rows = new Map<string, number[]>();
  let shared = new Float64Array();
  const series = [...found]
    .filter(([, { ys }]) => ys.some((y) => y === y))
    .map(([key, own]) => {
      const order = own.xs.map((_, i) => i).sort((a, b) => own.xs[a] - own.xs[b]);
      const [xs, ys, from] = [own.xs, own.ys, own.rows].map((list) => order.map((i) => list[i]));
      rows.set(key, from);
      [xs, ys].forEach((list, axis) => {
        for (const value of list) {
          if (value < extent[2 * axis]) extent[2 * axis] = value;
          if (value > extent[2 * axis + 1]) extent[2 * axis + 1] = value;
        }
      });
      // Series with the same xs share them, which halves the memory and keeps a query's searches in the cache.
      const typed = new Float64Array(xs);
      if (!equal(shared, typed)) shared = typed;
      return { key, xs: shared, ys: new Float64Array(ys) };
    });
  return [{ series, logs, isTime, skipped, extent }, rows];
}
