import { multiple, roundStep } from '../format/ticks';
import { refuse } from '../input/errors';
import { accessor, toName, toNumber, type Field } from '../input/field';
import type { ClassPoints } from '../paint/scheme';

/** A numeric column: its name, a function of the row, or either with a label and a range. */
export type MorphField<Row> =
  | Field<Row>
  | {
      /** The column's name, or a function of the row. */
      value: Field<Row>;
      /** The axis's title. Left out, the column's name. */
      label?: string;
      /** The axis's range. Rows outside it are skipped. Left out, round numbers that hold every row. */
      domain?: readonly [number, number];
    };

/** Picks the rows to show. */
export interface Sampler {
  /** Gets a scatter plot for each pair of neighbouring fields, with x and y in 0..1. Returns positions in them. */
  (plots: readonly ClassPoints[]): ArrayLike<number>;
  /** Samplers with the same key pick the same rows, so a new one in each render does not sample again. */
  key?: string;
}

/** Which parts of the rows to show. */
export interface MorphTableOptions<Row> {
  /** Two or more numeric columns, in the order of their axes. */
  fields: readonly MorphField<Row>[];
  /** Groups the rows into classes, each with a colour. */
  color?: Field<Row>;
  /** Names a row, and recognises it when the data changes. Left out, rows go by their index. */
  name?: Field<Row>;
  /** Shows only some rows of a large table: `kdSampling()` or `pyramidSampling()`. */
  sample?: Sampler;
}

/** A field's title and range. */
export interface FieldScale {
  /** The axis's title. */
  label: string;
  /** The values at the start and the end of the axis. */
  domain: readonly [number, number];
}

/** The rows that are shown, by column. */
export interface MorphTable {
  /** The title and range of each field. */
  fields: readonly FieldScale[];
  /** Each field's values. */
  columns: readonly Float64Array[];
  /** The names of the classes, in natural order. Empty without `color`. */
  classes: readonly string[];
  /** Each row's position in `classes`. */
  groups: Uint32Array;
  /** Each row's index in the data. */
  indices: Uint32Array;
  /** Each row's name, or else its index. No two are alike. */
  keys: readonly string[];
  /** How many sound rows the data has, shown or not. */
  total: number;
  /** How many dirty rows were left out. */
  skipped: number;
}

const MOST_ROWS = 200_000;
const MOST_CLASSES = 2000;

/** Round ends that hold `low` to `high`, and differ. */
export function roundDomain(low: number, high: number): [number, number] {
  if (!(low <= high)) return [0, 1];
  const pad = high - low > Math.abs(high) * 1e-12 ? 0 : Math.abs(high) / 10 || 1;
  const step = roundStep(high / 2 - low / 2 + pad, 6);
  const ends = [multiple(Math.floor((low - pad) / step), step), multiple(Math.ceil((high + pad) / step), step)];
  return ends.every(Number.isFinite) ? [Math.min(ends[0], low), Math.max(ends[1], high)] : [low, high];
}

/** Where a value lies along its axis, 0..1. Halving first keeps the widest ranges from overflowing. */
export function placeOn({ domain: [low, high] }: FieldScale, value: number): number {
  return (value / 2 - low / 2) / (high / 2 - low / 2);
}

/** A scatter plot for each pair of neighbouring fields, each `size` across. */
export function plotsOf(table: Pick<MorphTable, 'fields' | 'columns' | 'groups'>, size = 1): ClassPoints[] {
  const places = table.columns.map((column, f) => column.map((value) => placeOn(table.fields[f], value) * size));
  return places.slice(1).map((y, f) => ({ x: places[f], y, group: table.groups }));
}

export function checkDomain(name: string, domain: FieldScale['domain']): void {
  if (!(domain?.every?.(Number.isFinite) && domain[0] < domain[1]))
    refuse(name, 'two numbers, the smaller first', domain);
}

function readField<Row>(field: MorphField<Row>, f: number, rows: readonly Row[]) {
  const { value, label, domain } = field && typeof field === 'object' ? field : ({ value: field } as never);
  if (domain) checkDomain(`fields[${f}].domain`, domain);
  const read = accessor(`fields[${f}]`, value, rows);
  const [least, most] = domain ?? [-Infinity, Infinity];
  const values = new Float64Array(rows.length);
  for (let i = 0; i < rows.length; i++) {
    const number = toNumber(read(rows[i], i));
    values[i] = number >= least && number <= most ? number : NaN;
  }
  return { values, domain, label: label ?? (typeof value === 'string' ? value : `#${f + 1}`) };
}

function pick(values: Float64Array, positions: Uint32Array): Float64Array {
  const picked = new Float64Array(positions.length);
  for (let i = 0; i < positions.length; i++) picked[i] = values[positions[i]];
  return picked;
}

function extent(values: Float64Array): [number, number] {
  let [low, high] = [Infinity, -Infinity];
  for (let i = 0; i < values.length; i++) {
    if (values[i] < low) low = values[i];
    if (values[i] > high) high = values[i];
  }
  return [low, high];
}

function keysOf<Row>(rows: readonly Row[], indices: Uint32Array, name: Field<Row> | undefined): string[] {
  if (name === undefined) return Array.from(indices, String);
  const read = accessor('name', name, rows);
  const uses = new Map<string, number>();
  return Array.from(indices, (i) => {
    const stem = toName(read(rows[i], i)) ?? `${i}`;
    let [key, count] = [stem, uses.get(stem) ?? 1];
    while (uses.has(key)) key = `${stem} (${++count})`;
    uses.set(key, 1).set(stem, count);
    return key;
  });
}

/** Reads rows into columns. A row with a dirty value in any field, or with no class, is skipped and counted. */
export function morphTable<Row>(data: readonly Row[], options: MorphTableOptions<Row>): MorphTable {
  const { fields: given, color, name, sample } = options;
  if (!Array.isArray(data)) refuse('data', 'a list of rows', data);
  if (!Array.isArray(given) || given.length < 2) refuse('fields', 'a list of two or more columns', given);
  if (sample !== undefined && typeof sample !== 'function') refuse('sample', 'a sampler such as kdSampling()', sample);
  if (!sample && data.length > MOST_ROWS) {
    refuse('data', 'at most 200,000 rows, or be given a sample such as kdSampling()', data);
  }
  const read = given.map((field, f) => readField<Row>(field, f, data));
  const classOf = color === undefined ? () => 'all' : accessor('color', color, data);

  const seen = new Map<string, number>();
  let indices = new Uint32Array(data.length);
  let groups = new Uint32Array(data.length);
  let total = 0;
  for (let i = 0; i < data.length; i++) {
    const group = toName(classOf(data[i], i));
    if (group === undefined || read.some(({ values }) => Number.isNaN(values[i]))) continue;
    if (!seen.has(group) && seen.set(group, seen.size).size > MOST_CLASSES) {
      refuse('color', 'a column with at most 2,000 classes', color);
    }
    indices[total] = i;
    groups[total++] = seen.get(group)!;
  }
  const classes = [...seen.keys()].sort(new Intl.Collator('en', { numeric: true }).compare);
  const ranks = [...seen.keys()].map((group) => classes.indexOf(group));
  indices = indices.slice(0, total);
  groups = groups.subarray(0, total).map((group) => ranks[group]);
  let columns = read.map(({ values }) => pick(values, indices));
  const fields = read.map(({ label, domain }, f) => ({ label, domain: domain ?? roundDomain(...extent(columns[f])) }));

  if (sample && total > 0) {
    const kept = Uint32Array.from(new Set(Array.from(sample(plotsOf({ fields, columns, groups }))))).sort();
    if (kept.at(-1)! >= total) refuse("sample's positions", `below ${total}`, kept.at(-1));
    columns = columns.map((column) => pick(column, kept));
    groups = kept.map((position) => groups[position]);
    indices = kept.map((position) => indices[position]);
  }
  return {
    fields,
    columns,
    classes: color === undefined ? [] : classes,
    groups,
    indices,
    keys: keysOf(data, indices, name),
    total,
    skipped: data.length - total,
  };
}
