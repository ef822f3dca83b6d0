import { oneOf, refuse } from '../input/errors';
import { accessor, toName, toNumber, type Field } from '../input/field';

/** One side of a confusion matrix: the true class, or the classifier's answer. */
export type ConfusionSide = 'actual' | 'predicted';

/** A class as it may be given. It is read as text, so `7` and `"7"` are one class. */
export type ConfusionLabel = string | number | boolean | bigint;

/** A classifier's results: a `matrix`, two lists of labels, or rows of `data` with two fields. */
export interface ConfusionInput<Row = unknown> {
  /** A square table of counts. */
  matrix?: ArrayLike<ArrayLike<number | string | null | undefined>>;
  /** What the rows of `matrix` are. `'actual'` by default, as in scikit-learn. */
  rows?: ConfusionSide;
  /** One row for each example, which `actual`, `predicted` and `weights` are fields of. */
  data?: ArrayLike<Row> | null;
  /** Each example's true class: a list, or a field of `data`. */
  actual?: ConfusionList<ConfusionLabel> | Field<Row>;
  /** Each example's predicted class: a list, or a field of `data`. */
  predicted?: ConfusionList<ConfusionLabel> | Field<Row>;
  /** How much each example counts: a list, or a field of `data`. 1 by default. */
  weights?: ConfusionList<number | string> | Field<Row>;
  /** The classes, in order. Examples of any other class are skipped. Left out, those that occur, sorted. */
  labels?: readonly ConfusionLabel[];
}

/** One value for each example. Not a string, which is array-like too and would let a misspelt column through. */
export type ConfusionList<T> = ArrayLike<T | null | undefined> & object;

/** A cell that is not empty, by the places of its classes. */
export type Entry = [actual: number, predicted: number, count: number];

/** A confusion matrix as its non-empty cells alone, row by row, so that work follows them. */
export interface Tally {
  labels: string[];
  entries: Entry[];
  skipped: number;
}

export const SIDES: readonly ConfusionSide[] = ['actual', 'predicted'];
const MOST_CLASSES = 2000;
/** The most non-empty cells that a chart takes. A picture has no pixels for more, and each costs memory in every stage. */
export const MOST_CELLS = 250_000;

const isList = (value: unknown): value is ArrayLike<unknown> => Array.isArray(value) || ArrayBuffer.isView(value);

function checkClassCount(name: string, count: number): void {
  if (count > MOST_CLASSES) refuse(`the number of classes in ${name}`, 'at most 2,000', count);
}

function checkCellCount(count: number, most: number): void {
  if (count > most) throw new RangeError(`the number of non-empty cells must be at most ${most.toLocaleString('en')}`);
}

function readLabels(labels: unknown): string[] {
  if (!isList(labels)) refuse('labels', 'a list of class names', labels);
  checkClassCount('labels', labels.length);
  const names = Array.from(labels, (label) => toName(label) ?? refuse('each of labels', 'a name', label));
  return new Set(names).size < names.length ? refuse('labels', 'all different', labels) : names;
}

/** Words for amounts, which the alphabet would shuffle into "high, low, mid". */
const LEVELS = 'none negative low mild small neutral mid medium moderate high severe large positive'.split(' ');

/** Numbers and levels by value, and text so that "class 2" comes before "class 10", the same in every locale. */
function sortNaturally(names: string[]): string[] {
  const { compare } = new Intl.Collator('en', { numeric: true });
  const levelOf = (name: string): number => LEVELS.indexOf(name.toLowerCase()) + 1 || NaN;
  const valueOf = [toNumber, levelOf].find((read) => !names.map(read).includes(NaN));
  return names.sort((a, b) => (valueOf && valueOf(a) - valueOf(b)) || compare(a, b) || (a < b ? -1 : 1));
}

/** Adds up the entries that share a cell, and sorts them row by row. */
export function mergeEntries(entries: Iterable<Entry>): Entry[] {
  const merged: Entry[] = [];
  for (const [actual, predicted, count] of [...entries].sort((a, b) => a[0] - b[0] || a[1] - b[1])) {
    const last = merged.at(-1);
    if (last?.[0] === actual && last[1] === predicted) last[2] += count;
    else if (count > 0) merged.push([actual, predicted, count]);
  }
  return merged;
}

function tallyMatrix({ matrix, labels, rows = 'actual' }: ConfusionInput<never>, most: number): Tally {
  if (!isList(matrix)) refuse('matrix', 'a list of rows of counts', matrix);
  const size = matrix.length;
  checkClassCount('matrix', size);
  const isTurned = oneOf('rows', rows, SIDES) === 'predicted';
  const names = labels ? readLabels(labels) : Array.from(matrix, (_, i) => `${i}`);
  if (size > 0 && names.length !== size) refuse('labels', `one name for each row of matrix (${size})`, labels);
  const entries: Entry[] = [];
  let skipped = 0;
  for (let i = 0; i < size; i++) {
    const row = matrix[i];
    if (!isList(row) || row.length !== size) refuse(`matrix[${i}]`, `${size} counts, as matrix has ${size} rows`, row);
    for (let j = 0; j < size; j++) {
      if (row[j] === 0) continue;
      const count = toNumber(row[j]);
      if (count < 0) refuse(`matrix[${i}][${j}]`, 'a count, 0 or more', row[j]);
      if (count > 0) entries.push(isTurned ? [j, i, count] : [i, j, count]);
      else if (count !== 0) skipped++;
    }
    checkCellCount(entries.length, most);
  }
  return { labels: names, entries: mergeEntries(entries), skipped };
}

/** Calls `visit` for each clean example, and returns how many were dirty. */
export function eachExample<Row>(
  input: ConfusionInput<Row>,
  visit: (actual: string, predicted: string, weight: number, index: number) => void,
): number {
  const { data } = input;
  if (data != null && !isList(data)) refuse('data', 'a list of rows', data);
  const length = (data ?? (input.actual as ArrayLike<unknown> | undefined))?.length ?? 0;
  const reader = (name: ConfusionSide | 'weights'): ((index: number) => unknown) => {
    const source = input[name];
    if (isList(source)) {
      if (source.length !== length) refuse(`the length of ${name}`, `${length}, one for each example`, source.length);
      return (index) => source[index];
    }
    if (!data) refuse(name, 'a list, or a field of data', source);
    const read = accessor(name, source as Field<Row>, data);
    return (index) => read(data[index], index);
  };
  const [actualAt, predictedAt] = SIDES.map(reader);
  const weightAt = input.weights === undefined ? () => 1 : reader('weights');
  let skipped = 0;
  for (let i = 0; i < length; i++) {
    const actual = toName(actualAt(i));
    const predicted = toName(predictedAt(i));
    const weight = toNumber(weightAt(i));
    if (weight < 0) refuse('weights', '0 or more', weight);
    if (actual && predicted && weight >= 0) visit(actual, predicted, weight, i);
    else skipped++;
  }
  return skipped;
}

export function placesOf(names: readonly string[]): Map<string, number> {
  return new Map(names.map((name, place) => [name, place]));
}

function tallyExamples<Row>(input: ConfusionInput<Row>, most: number): Tally {
  const given = input.labels && readLabels(input.labels);
  const met = placesOf(given ?? []);
  const placeOf = (name: string): number | undefined => {
    if (!given && !met.has(name)) checkClassCount('actual and predicted', met.set(name, met.size).size);
    return met.get(name);
  };
  const cells = new Map<number, Entry>();
  let strangers = 0;
  const dirty = eachExample(input, (actual, predicted, weight) => {
    const row = placeOf(actual);
    const column = placeOf(predicted);
    if (row === undefined || column === undefined) return void strangers++;
    const cell = cells.get(row * MOST_CLASSES + column);
    if (cell) cell[2] += weight;
    else if (weight > 0) checkCellCount(cells.set(row * MOST_CLASSES + column, [row, column, weight]).size, most);
  });
  const labels = given ?? sortNaturally([...met.keys()]);
  const places = placesOf(labels);
  const moved = [...met.keys()].map((name) => places.get(name)!);
  const entries = mergeEntries([...cells.values()].map(([row, column, count]) => [moved[row], moved[column], count]));
  return { labels, entries, skipped: dirty + strangers };
}

/** Counts a classifier's results into `most` cells or fewer. With no input, as while data loads, there are none. */
export function tally<Row>(input: ConfusionInput<Row>, most = Infinity): Tally {
  const { matrix, data, actual, predicted } = input;
  if (matrix != null && actual != null) refuse('actual', 'left out when matrix is given', actual);
  const isLoading = data == null && !isList(actual) && !isList(predicted);
  const counted =
    matrix != null || isLoading
      ? tallyMatrix({ matrix: matrix ?? [], labels: input.labels, rows: input.rows }, most)
      : tallyExamples(input, most);
  const total = totalOf(counted.entries);
  return total < Infinity ? counted : refuse('the total count', 'finite', total);
}

export function totalOf(entries: readonly Entry[]): number {
  return entries.reduce((sum, entry) => sum + entry[2], 0);
}

/** A tally of only the classes that `isKept`: the others lose their row and their column. */
export function keepClasses({ labels, entries, skipped }: Tally, isKept: (label: string) => boolean): Tally {
  const kept = labels.filter(isKept);
  const places = placesOf(kept);
  const moved = labels.map((label) => places.get(label) ?? -1);
  const cells = entries.map(([actual, predicted, count]): Entry => [moved[actual], moved[predicted], count]);
  return { labels: kept, entries: cells.filter(([actual, predicted]) => actual >= 0 && predicted >= 0), skipped };
}
