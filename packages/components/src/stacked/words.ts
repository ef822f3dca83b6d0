import type { NumberFormats } from '@aquanim/core/format/numbers';
import type { StackedDatum } from '@aquanim/core/stacked/frame';
import { totalOf } from '@aquanim/core/stacked/order';
import { massOf, type FullState, type StackedLayout } from '@aquanim/core/stacked/state';
import type { Table } from '../chart/data-table';
import type { Tip } from '../chart/drawing';

/** What the summary of stacked bars is made from. Totals are already formatted. */
export interface StackedBarsFacts {
  /** The layout on show. */
  layout: StackedLayout;
  /** The bars' names, in order. */
  categories: readonly string[];
  /** The series' names. */
  series: readonly string[];
  /** The series that was brought to the axis, if any. */
  baseline: string | null;
  /** The bar with the largest total. */
  highest: { category: string; total: string };
  /** The bar with the smallest total. */
  lowest: { category: string; total: string };
}

/** The words of `AnimatedStackedBars`. */
export interface StackedBarsStrings {
  /** The accessible name, where there is no title. */
  name: string;
  /** Heads the table's first column. */
  category: string;
  /** Names a bar's sum, in the tooltip and the table. */
  total: string;
  /** Names a segment's part of its bar, in the tooltip. */
  share: string;
  /** Stands in the table where a bar has no value for a series. */
  missing: string;
  /** What a screen reader says of the whole chart. */
  summary: (facts: StackedBarsFacts) => string;
}

const KINDS = { stacked: 'Stacked bars', grouped: 'Grouped bars', percent: '100% stacked bars' };

export const STRINGS: StackedBarsStrings = {
  name: 'Bar chart',
  category: 'Category',
  total: 'Total',
  share: 'Share',
  missing: 'missing',
  summary: ({ layout, categories: { length }, series, baseline, highest, lowest }) =>
    `${KINDS[layout]} of ${series.length > 6 ? `${series.length} series` : series.join(', ')} in ${length} ` +
    `${length === 1 ? 'category' : 'categories'}${baseline === null ? '' : `, with ${baseline} first`}. ` +
    `The highest total is ${highest.total} (${highest.category}) and the lowest ${lowest.total} (${lowest.category}).`,
};

/** Puts a state into words, for the tooltip and for screen readers. */
export function wordsOf(
  state: FullState,
  strings: StackedBarsStrings,
  { percent }: NumberFormats,
  write: (value: number) => string,
): { summary(): string; table(limit: number): Table; describe(datum: StackedDatum): Tip } {
  const { categories, series, values, layout, baseline } = state;
  const isSplit = series.length > 1;
  return {
    summary() {
      const totals = values.map(totalOf);
      const [highest, lowest] = [1, -1].map((sign) => {
        const index = totals.reduce((best, total, i) => (sign * total > sign * totals[best] ? i : best), 0);
        return { category: categories[index], total: write(totals[index]) };
      });
      return strings.summary({ layout, categories, series, baseline, highest, lowest });
    },
    table: (limit) => ({
      columns: [strings.category, ...series, ...(isSplit ? [strings.total] : [])],
      total: categories.length,
      rows: values.slice(0, limit).map((row, i) => {
        const mass = massOf(row);
        const share = (value: number): string => (layout === 'percent' && mass ? ` (${percent(value / mass)})` : '');
        const cells = row.map((value) => (value === null ? strings.missing : write(value) + share(value)));
        const total = row.every((value) => value === null) ? strings.missing : write(totalOf(row));
        return [categories[i], ...cells, ...(isSplit ? [total] : [])];
      }),
    }),
    describe({ category, series: name, value, share, total }) {
      const whole = [
        [strings.share, percent(share)],
        [strings.total, write(total)],
      ] as const;
      const color = state.colors[series.indexOf(name)];
      return { title: category, color, rows: [[name, write(value)], ...(isSplit ? whole : [])] };
    },
  };
}
