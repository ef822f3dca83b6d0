import type { StackedLayout } from '@aquanim/core/stacked';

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
