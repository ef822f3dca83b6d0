import { refuse } from '../input/errors';
import { accessor, toName, type Field } from '../input/field';
import type { ClassPoints } from '../paint/scheme';
import { readField, type MorphField } from './fields';
import { domainOf, placeOn, type FieldScale } from './scale';

/** Picks the rows to show. */
export interface Sampler {
  /** Gets a scatter plot for each pair of neighbouring fields, with x and y in 0..1. Returns positions in them. */
  (plots: readonly ClassPoints[]): ArrayLike<number>;
  /** Samplers with the same key pick the same rows, so a new one in each render does not sample again. */
  key?: string;
}

/** Which parts of the rows to show. */
export interface MorphTableOptions<Row> {
  /** Two or more columns of numbers or dates, in the order of their axes. */
  fields: readonly MorphField<Row>[];
  /** Groups the rows into classes, each with a colour. */
  color?: Field<Row>;
  /** Names a row, and recognises it when the data changes. Left out, rows go by their index. */
  name?: Field<Row>;
  /** Shows only some rows of a large table: `kdSampling()` or `pyramidSampling()`. */
  sample?: Sampler;
  /** An IANA name such as `'Europe/Berlin'`, in which dates are read and shown. UTC by default. */
  timeZone?: string;
  /** The classes to leave out. The axes still hold their rows. */
  hiddenGroups?: readonly string[];
}

/** The rows that are shown, by column. */
export interface MorphTable {
  /** The title and range of each field. */
  fields: readonly FieldScale[];
  /** Each field's values. */
  columns: readonly Float64Array[];
  /** Where the rows are a sample, each field's values in all rows. */
  unsampled?: readonly Float64Array[];
  /** The names of the classes, in natural order. Empty without `color`. */
  classes: readonly string[];
  /** Each class's place in a list of colours, where that is not its position. */
  colorPlaces?: readonly number[];
  /** Each row's own colour, where it has one. */
  colors?: readonly (string | undefined)[];
  /** Each row's position in `classes`. */
  groups: Uint32Array;
  /** Each row's index in the data. */
  indices: Uint32Array;
  /** Each row's name, or else its index. No two are alike. */
  keys: readonly string[];
  /** How many sound rows the classes that are not hidden have, sampled or not. */
  total: number;
  /** How many rows were left out for a value that is missing or not a number. */
  skipped: number;
}

const MOST_ROWS = 200_000;
const MOST_CLASSES = 2000;

/** A scatter plot for each pair of neighbouring fields, each `size` across. */
export function plotsOf(table: Pick<MorphTable, 'fields' | 'columns' | 'groups'>, size = 1): ClassPoints[] {
  const places = table.columns.map((column, f) => column.map((value) => placeOn(table.fields[f], value) * size));
  return places.slice(1).map((y, f) => ({ x: places[f], y, group: table.groups }));
}

function pick(values: Float64Array, positions: Uint32Array): Float64Array {
  const picked = new Float64Array(positions.length);
  for (let i = 0; i < positions.length; i++) picked[i] = values[positions[i]];
  return picked;
}

/** Tables of all the same rows share their keys, which makes them quick to make and to compare. */
const numbered = /* @__PURE__ */ new WeakMap<object, string[]>();

function keysOf<Row>(rows: readonly Row[], indices: Uint32Array, name: Field<Row> | undefined): string[] {
  if (name === undefined) {
    if (indices.length < rows.length) return Array.from(indices, String);
    if (numbered.get(rows)?.length !== rows.length) numbered.set(rows, Array.from(indices, String));
    return numbered.get(rows)!;
  }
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
  const { fields: given, color, name, sample, timeZone, hiddenGroups = [] } = options;
  if (!Array.isArray(data)) refuse('data', 'a list of rows', data);
  if (!Array.isArray(given) || given.length < 2) refuse('fields', 'a list of two or more columns', given);
  if (sample !== undefined && typeof sample !== 'function') refuse('sample', 'a sampler such as kdSampling()', sample);
  if (!Array.isArray(hiddenGroups)) refuse('hiddenGroups', 'a list of names', hiddenGroups);
  if (!sample && data.length > MOST_ROWS) {
    refuse('data', 'at most 200,000 rows, or be given a sample such as kdSampling()', data);
  }
  const read = given.map((field, f) => readField<Row>(field, f, data, timeZone));
  const classOf = color === undefined ? () => 'all' : accessor('color', color, data);

  const seen = new Map<string, number>();
  let indices = new Uint32Array(data.length);
  let groups = new Uint32Array(data.length);
  let total = 0;
  for (let i = 0; i < data.length; i++) {
    const group = toName(classOf(data[i], i))!;
    let isSound = group !== undefined;
    for (let f = 0; f < read.length; f++) isSound &&= !Number.isNaN(read[f].values[i]);
    if (!isSound) continue;
    if (!seen.has(group) && seen.set(group, seen.size).size > MOST_CLASSES) {
      refuse('color', 'a column with at most 2,000 classes', color);
    }
    indices[total] = i;
    groups[total++] = seen.get(group)!;
  }
  const classes = [...seen.keys()].sort(new Intl.Collator('en', { numeric: true }).compare);
  const ranks = [...seen.keys()].map((group) => classes.indexOf(group));
  indices = indices.slice(0, total);
  groups = groups.slice(0, total);
  for (let i = 0; i < total; i++) groups[i] = ranks[groups[i]];
  let columns = read.map(({ values }) => pick(values, indices));
  const fields = read.map((column, f) => {
    const { label, isLog, timeZone } = column;
    return { label, domain: domainOf(columns[f], column), isLog, timeZone };
  });
  const skipped = data.length - total;

  const keep = (kept: Uint32Array): void => {
    columns = columns.map((column) => pick(column, kept));
    groups = kept.map((position) => groups[position]);
    indices = kept.map((position) => indices[position]);
  };
  const hidden = new Set(color === undefined ? [] : hiddenGroups.map((group) => classes.indexOf(String(group))));
  if (hidden.size > 0) keep(groups.map((_, i) => i).filter((i) => !hidden.has(groups[i])));
  total = indices.length;
  const unsampled = sample && columns;
  if (sample && total > 0) {
    const kept = Uint32Array.from(new Set(Array.from(sample(plotsOf({ fields, columns, groups }))))).sort();
    if (kept.at(-1)! >= total) refuse("sample's positions", `below ${total}`, kept.at(-1));
    keep(kept);
  }
  return {
    fields,
    columns,
    unsampled,
    classes: color === undefined ? [] : classes,
    groups,
    indices,
    keys: keysOf(data, indices, name),
    total,
    skipped,
  };
}
