import { axisNumber } from '../axis/options';
import { equal } from '../input/equal';
import { refuse } from '../input/errors';
import { accessor, toName, toNumber, type Field } from '../input/field';
import { checkCount, firstDisorder } from '../series/m4';
import { continues, Series } from '../series/series';
import { carryOver } from '../series/settled';

/** Where a line chart's samples are: in rows, or in lists. */
export interface LineFields<Row> {
  /** The rows, in any order. */
  data?: readonly Row[] | null;
  /** A number, a date or a written date. Left out, rows are counted from 0. */
  x?: Field<Row>;
  /** The value. Or, where each column is a series, a list of those columns. */
  y?: Field<Row> | readonly (keyof Row & string)[];
  /** The name of a row's series. */
  series?: Field<Row>;
  /** In place of rows, each sample's x. Typed arrays that ascend are used with no copy. */
  xs?: ArrayLike<number | bigint | Date | string> | null;
  /** Their values, or a list of values for each series' name. */
  ys?: ArrayLike<number | null> | Readonly<Record<string, ArrayLike<number | null>>> | null;
  /** Whether numbers on x are milliseconds since 1970. Dates need no such word. */
  isTime?: boolean;
}

export interface Line {
  key: string;
  /** A few of its samples. Memory that has been written over no longer agrees with them. */
  print?: number[];
  series: Series;
}

export interface LineData {
  lines: readonly Line[];
  isTime: boolean;
  skipped: number;
  /** Set where the samples are a source's answers, to a number that stands for that source. */
  origin?: number;
}

export interface Reading {
  data: LineData;
  /** Of the rows that were copied, each series' samples, in arrays with room for more. */
  piles?: Map<string, Pile>;
  /** How many rows have been read, and how many of their values have no x or no series. */
  count: number;
  unplaced: number;
  /** What was read, and how. */
  lists: ArrayLike<unknown>[];
  settings: unknown[];
  /** What the last row gave. A stream often revises it. */
  tail?: unknown[];
}

/** A sample's x, its y, and the row that it came from. */
type Pile = { length: number; columns: Float64Array[] };
type Given<Row> = LineFields<Row> & { timeZone?: string };

/** The key of a series that has no name. */
export const UNNAMED = 'value';
const MOST_LINES = 1000;

const isList = (value: unknown): value is ArrayLike<unknown> => Array.isArray(value) || ArrayBuffer.isView(value);
const isNumeric = (list: ArrayLike<unknown>): boolean => ArrayBuffer.isView(list) && typeof list[0] !== 'bigint';

const printOf = ({ xs, ys }: Series): number[] =>
  Array.from({ length: 34 }, (_, k) => (k % 2 ? ys : xs)[Math.floor(((k >> 1) / 16) * (xs.length - 1))]);

function lineOf(key: string, xs: ArrayLike<number>, ys: ArrayLike<number>, floor: number, last?: Line): Line {
  const series = new Series(xs, ys, floor, last?.series);
  if (last && continues(last.series.ys, ys)) carryOver(last.series, series);
  return { key, print: printOf(series), series };
}

function pile(piles: Map<string, Pile>, key: string, x: number, y: number, row: number): boolean {
  let own = piles.get(key);
  if (!own && piles.set(key, (own = { length: 0, columns: [] })).size > MOST_LINES)
    refuse('series', 'at most 1,000 lines (LineDensity draws more)', piles.size);
  const at = own.length++;
  if (!(at < own.columns[0]?.length)) {
    const { columns } = own;
    own.columns = [0, 1, 2].map((c) => {
      const longer = new Float64Array(2 * at + 16);
      longer.set(columns[c] ?? []);
      return longer;
    });
  }
  const [xs, ys, rows] = own.columns;
  [xs[at], ys[at], rows[at]] = [x, y, row];
  return x < xs[at - 1];
}

/** Reads the samples. Where they continue those of the `last` reading, only the new ones are read. */
export function readLines<Row>(props: Given<Row>, isLog?: boolean, last?: Reading): Reading {
  const { x, y, series, timeZone, xs, ys } = props;
  const data = props.data ?? [];
  const floor = isLog ? 0 : -Infinity;
  if (!Array.isArray(data)) refuse('data', 'a list of rows', data);
  if (xs != null && !isList(xs)) refuse('xs', 'a list', xs);
  if (ys != null && typeof ys !== 'object') refuse('ys', 'a list, or a list for each name', ys);
  const named = ys == null ? [] : isList(ys) ? [[UNNAMED, ys] as const] : Object.entries(ys);
  const count = ys ? ((xs ?? named[0]?.[1])?.length ?? 0) : data.length;
  for (const [, list] of named)
    if (!isList(list) || list.length !== count) refuse('ys', `as long as xs (${count})`, list?.length);
  checkCount(ys ? 'xs' : 'data', count);

  const lists: ArrayLike<unknown>[] = ys ? [...named.map(([, list]) => list), ...(xs ? [xs] : [])] : [data];
  const settings = [x, y, series, timeZone, floor, props.isTime, !xs, named.map(([key]) => key)];
  const known = equal(settings, last?.settings) ? last : undefined;
  const isSame = known?.count === count && lists.every((list, i) => list === known.lists[i]);
  if (isSame) return known;
  const finish = (lines: Line[], isTime: boolean, unplaced = 0): Reading => {
    const skipped = lines.reduce((sum, line) => sum + line.series.missing, unplaced);
    const read = { lines, isTime: props.isTime ?? isTime, skipped };
    return { data: equal(read, last?.data) ? last!.data : read, count, unplaced, lists, settings };
  };

  if (ys && xs && lists.every(isNumeric)) {
    const [numbers, ...values] = [xs, ...lists] as ArrayLike<number>[];
    const earlier = named.map((_, i) => {
      const line = known?.data.lines[i];
      return line && continues(line.series.xs, numbers) && equal(line.print, printOf(line.series)) ? line : undefined;
    });
    if (known?.count === count && earlier.every((line, i) => line && continues(line.series.ys, values[i])))
      return known;
    if (firstDisorder(numbers, earlier[0]?.series.xs.length) < 0)
      return finish(
        named.map(([key], i) => lineOf(key, numbers, values[i], floor, earlier[i])),
        false,
      );
  }

  const field = (name: string, given?: Field<Row>): ((i: number) => unknown) => {
    const read = count ? accessor(name, given, data) : String;
    return (i) => read(data[i], i);
  };
  const xAt = ys ? (i: number) => (xs ? xs[i] : i) : x === undefined ? Number : field('x', x);
  const nameAt = ys || series === undefined ? undefined : field('series', series);
  const columns = ys
    ? named.map(([key, list]) => ({ key, at: (i: number): unknown => list[i] }))
    : ([y].flat() as Field<Row>[]).map((each) => ({
        key: typeof each === 'string' ? each : UNNAMED,
        at: field('y', each),
      }));
  const rowAt = (i: number): unknown[] => [xAt(i), nameAt?.(i), ...columns.map(({ at }) => at(i))];
  const isPrefix = (list: ArrayLike<unknown>, l: number): boolean => {
    for (let i = 0; i < known!.count; i++) if (!Object.is(list[i], known!.lists[l][i])) return false;
    return true;
  };
  const isLonger = known?.piles && known.count > 0 && count > known.count;
  const from = isLonger && lists.every(isPrefix) && equal(rowAt(known.count - 1), known.tail) ? known : undefined;
  // The piles are about to be written to, so no other reading may continue them.
  const piles = new Map([...(from?.piles ?? [])].map(([key, own]) => [key, { ...own }]));
  if (from) from.tail = undefined;
  let { unplaced = 0, data: { isTime = false } = {} } = from ?? {};
  const unsorted = new Set<string>();
  for (let i = from?.count ?? 0; i < count; i++) {
    const given = xAt(i);
    const place = axisNumber(given, timeZone);
    const name = nameAt ? toName(nameAt(i)) : '';
    const isPlaced = name !== undefined && place === place;
    if (!isPlaced) unplaced += columns.length;
    else {
      isTime ||= place !== toNumber(given);
      for (const { key, at } of columns) {
        const own = !name ? key : columns.length > 1 ? `${name} ${key}` : name;
        if (pile(piles, own, place, toNumber(at(i)), i)) unsorted.add(own);
      }
    }
  }
  const lines = [...piles].map(([key, own], i) => {
    if (unsorted.has(key)) {
      const [places] = own.columns;
      const order = Array.from({ length: own.length }, (_, k) => k).sort((a, b) => places[a] - places[b]);
      own.columns = own.columns.map((column) => Float64Array.from(order, (k) => column[k]));
    }
    const [places, values] = own.columns.map((column) => column.subarray(0, own.length));
    return lineOf(key, places, values, floor, from?.data.lines[i]);
  });
  return { ...finish(lines, isTime, unplaced), piles, tail: count ? rowAt(count - 1) : undefined };
}
