import { oneOf } from '../input/errors';
import { toName } from '../input/field';
import { massOf, type StackedState } from './state';

/**
 * The order of the bars: as in the data, by name, by total, largest first in the baseline series, or a list of
 * categories, after which come those that it leaves out.
 */
export type StackedOrder =
  'data' | 'name' | 'ascending' | 'descending' | 'baseline' | readonly (string | number | Date)[];

/** The sum of a bar's values. */
export function totalOf(values: readonly (number | null)[]): number {
  return values.reduce<number>((sum, value) => sum + (value ?? 0), 0);
}

let collator: Intl.Collator | undefined;

/** Compares numbers as numbers, and other names as a person would: "Week 9" before "Week 10". */
export function compareNames(a: string, b: string): number {
  return Number(a) - Number(b) || (collator ??= new Intl.Collator('en', { numeric: true })).compare(a, b);
}

function ranksOf({ categories, series, values, baseline, layout }: StackedState, order: StackedOrder): number[] {
  if (Array.isArray(order)) {
    const places = new Map(order.map((name, i) => [toName(name), i]));
    return categories.map((name) => places.get(name) ?? order.length);
  }
  oneOf('order', order, ['data', 'name', 'ascending', 'descending', 'baseline']);
  if (order === 'data' || order === 'name') return categories.map(() => 0);
  if (order !== 'baseline') return values.map((row) => (order === 'ascending' ? totalOf(row) : -totalOf(row)));
  const column = Math.max(series.indexOf(baseline as string), 0);
  return values.map((row) => -(row[column] ?? -Infinity) / ((layout === 'percent' && massOf(row)) || 1));
}

/** Puts a state's bars in order. Ties keep the order that they had. */
export function ordered<S extends StackedState>(state: S, order: StackedOrder = 'data'): S {
  const { categories, values } = state;
  const ranks = ranksOf(state, order);
  const indices = [...categories.keys()].sort((a, b) =>
    order === 'name' ? compareNames(categories[a], categories[b]) : ranks[a] - ranks[b] || 0,
  );
  return { ...state, categories: indices.map((i) => categories[i]), values: indices.map((i) => values[i]) };
}
