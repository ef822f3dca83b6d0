import { barRace, keyframes, type BarRace, type Keyframes, type RaceFrame, type RaceOptions } from 'aquanim/core';

type Columns = Record<string, number | null>[];

export const METHODS = ['baseline', 'insertion', 'instant', 'cycle'] as const;
export const FIELDS = { time: 'time', name: 'name', value: 'value' } as const;

/** Long rows from one object of values for each time, counted from 1. */
export function rowsOf(columns: Columns): { time: number; name: string; value: number | null }[] {
  return columns.flatMap((column, k) => Object.entries(column).map(([name, value]) => ({ time: k + 1, name, value })));
}

export const raceOf = (columns: Columns, options?: RaceOptions): BarRace =>
  barRace(keyframes(rowsOf(columns), FIELDS), options);

/** One field of each bar, by name. */
export const byKey = ({ bars }: RaceFrame, field: 'value' | 'rank' | 'place' | 'cue'): Record<string, number> =>
  Object.fromEntries(bars.map((bar) => [bar.key, bar[field]]));

/** Seeded random walks, built with no rows. */
export function walks(nameCount: number, timeCount: number): Keyframes {
  let seed = 1;
  const random = (): number => (seed = (seed * 48271) % 2147483647) / 2147483647;
  let column = Float64Array.from({ length: nameCount }, () => 100 * Math.exp(random()));
  const times = Array.from({ length: timeCount }, (_, k) => k);
  const values = times.map(() => (column = column.map((value) => value * (0.95 + random() / 10))));
  const names = Array.from(column, (_, i) => `n${i}`);
  return { times, instants: times, unit: 'number', names, values, groups: [], images: [], skipped: 0 };
}
