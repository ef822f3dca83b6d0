import { oneOf, refuse } from '../input/errors';
import { accessor, toName, toNumber } from '../input/field';
import { cellReader, type RaceFields } from './cells';
import { fillGaps, type RaceGaps } from './gaps';
import { rowFinder, type RaceRows } from './rows';
import { byName, readTimes, type RaceTimeline } from './timeline';

/** The options of `keyframes`. */
export interface KeyframeOptions<Row> extends RaceFields<Row> {
  /** Where a name has no value, it leaves and returns (`'leave'`, the default), is interpolated, or holds its last. */
  gaps?: RaceGaps;
  /** Races the running totals of the values. */
  cumulative?: boolean;
  /** An IANA name such as `'Europe/Berlin'`, in which dates are read and counted. UTC by default. */
  timeZone?: string;
  /** `'log'` is for a logarithmic axis, and skips and counts values of zero or less. `'linear'` by default. */
  scale?: 'linear' | 'log';
}

/** Every name's value at every time. */
export interface Keyframes extends RaceTimeline {
  /** In alphabetical order. */
  names: readonly string[];
  /** `values[time][name]`, by index. NaN where a name has no value. */
  values: readonly Float64Array[];
  /** Each name's group, if it has one. */
  groups: readonly (string | undefined)[];
  /** Each name's picture, if it has one. */
  images: readonly (string | undefined)[];
  /** How many values were left out, for a time, a name or a value that is missing or cannot be read. */
  skipped: number;
  /** Whether they were read for a logarithmic axis. */
  isLog?: boolean;
}

const MOST_CELLS = 20_000_000;

/** Reads long or wide rows, in any order, into keyframes. */
export function keyframes<Row>(rows: readonly Row[], options: KeyframeOptions<Row>): Keyframes {
  return readRace(rows, options)[0];
}

/** The keyframes, and the way back from a bar to its rows. */
export function readRace<Row>(rows: readonly Row[], options: KeyframeOptions<Row>): [Keyframes, RaceRows<Row>] {
  if (!Array.isArray(rows)) refuse('data', 'a list of rows', rows);
  const gaps = oneOf('gaps', options?.gaps ?? 'leave', ['leave', 'interpolate', 'hold'] as const);
  const isLog = oneOf('scale', options?.scale ?? 'linear', ['linear', 'log']) === 'log' || undefined;
  const eachCell = cellReader<Row>(rows, options ?? {});

  // Equal dates are different objects, so they are told apart by their instants.
  const dates = new Map<number, Date>();
  const timeKey = (time: unknown): unknown =>
    time instanceof Date ? (dates.get(+time) ?? dates.set(+time, time).get(+time)) : time;
  const timeIndexes = new Map<unknown, number | undefined>();
  const nameIndexes = new Map<string | undefined, number>();
  eachCell((time, name, value) => {
    const key = toName(name);
    const isUsable = key !== undefined && !Number.isNaN(toNumber(value));
    // A time takes its place in the order even from a row with no value.
    if (isUsable || !timeIndexes.has(timeKey(time))) timeIndexes.set(timeKey(time), isUsable ? 0 : undefined);
    if (!isUsable) return;
    nameIndexes.set(key, 0);
  });
  const givenTimes = [...timeIndexes.keys()].filter((time) => timeIndexes.get(time) === 0);
  const { indexes, ...timeline } = readTimes(givenTimes, options.timeZone);
  const cells = nameIndexes.size * timeline.times.length;
  if (cells > MOST_CELLS) refuse('names × keyframes', 'at most 20 million', cells);
  const names = cells ? ([...nameIndexes.keys()] as string[]).sort(byName) : [];
  givenTimes.forEach((time, i) => timeIndexes.set(time, indexes[i]));
  names.forEach((name, i) => nameIndexes.set(name, i));

  const values = timeline.times.map(() => new Float64Array(names.length).fill(NaN));
  const [groups, images] = [0, 1].map(() => names.map((): string | undefined => undefined));
  const traits = (['group', 'image'] as const)
    .filter((field) => options[field] !== undefined)
    .map((field) => ({ read: accessor(field, options[field], rows), list: field === 'group' ? groups : images }));
  const duplicates = new Map<number, number[]>();
  let skipped = 0;
  eachCell((time, name, given, row) => {
    const k = timeIndexes.get(timeKey(time));
    const n = nameIndexes.get(toName(name));
    const value = toNumber(given);
    if (k === undefined || n === undefined || Number.isNaN(value)) return void skipped++;
    const cell = k * names.length + n;
    if (Number.isNaN(values[k][n])) values[k][n] = value;
    else if (!duplicates.get(cell)?.push(value)) duplicates.set(cell, [values[k][n], value]);
    for (const { read, list } of traits) {
      const trait = toName(read(rows[row], row));
      // Where rows disagree the least wins, so that their order does not matter.
      if (trait !== undefined && !(list[n]! <= trait)) list[n] = trait;
    }
  });
  for (const [cell, parts] of duplicates) {
    // Floating-point sums depend on their order too.
    const sum = parts.sort((a, b) => a - b).reduce((a, b) => a + b);
    values[Math.floor(cell / names.length)][cell % names.length] = toNumber(sum);
  }
  const { cumulative = false } = options;
  // It is the running totals that a logarithmic axis must hold, whatever their parts.
  if (cumulative) fillGaps(values, timeline.instants, gaps, true);
  for (const column of isLog ? values : []) {
    column.forEach((value, n) => value <= 0 && ((column[n] = NaN), skipped++));
  }
  if (!cumulative) fillGaps(values, timeline.instants, gaps, false);
  const rowsOf = rowFinder(rows, eachCell, (time) => timeIndexes.get(timeKey(time)), gaps, cumulative);
  return [{ ...timeline, names, values, groups, images, skipped, isLog }, rowsOf];
}
