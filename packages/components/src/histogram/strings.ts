/** The words of an `AnimatedHistogram`. */
export interface HistogramStrings {
  /** The accessible name, where there is no title. */
  name: string;
  /** That name, with the label of the x axis if it has one. */
  nameWithLabel: (name: string, label: string) => string;
  /** The summary for screen readers. `peak` is the interval of the tallest bin. */
  summary: (facts: Record<'total' | 'bins' | 'range' | 'peak' | 'peakCount', string>) => string;
  /** Follows the summary for each selection. */
  selectionSummary: (facts: Record<'name' | 'range' | 'count' | 'share', string>) => string;
  /** Writes an interval from its two ends. */
  interval: (low: string, high: string) => string;
  /** The note on values that no bin holds. `text` is `count` in the chart's locale. */
  outside: (count: number, text: string) => string;
  /** Stands for the groups that a tooltip or the table has no room for. `text` is `count` in the chart's locale. */
  more?: (count: number, text: string) => string;
  /** The y axis's title for uneven bins of dates. */
  perTime: (quantity: string, unit: 'second' | 'day') => string;
  /** Heads the table's column of intervals. */
  bin: string;
  /** Names counts, on the axis and in the tooltip and the table. Left out, the `weights` column's name, if any. */
  count: string;
  /** Names densities. */
  density: string;
  /** Names percentages of the total. */
  share: string;
  /** Names the main selection. */
  selected: string;
  /** Names the liquid that new data brings. */
  added: string;
  /** Names the liquid that it takes away. */
  removed: string;
}

export const STRINGS: HistogramStrings = {
  name: 'Histogram',
  nameWithLabel: (name, label) => `${name}: ${label}`,
  summary: ({ total, bins, range, peak, peakCount }) =>
    `Count: ${total}. Bins: ${bins}, over ${range}. The tallest is ${peak}, with ${peakCount}.`,
  selectionSummary: ({ name, range, count, share }) => `${name}: ${range}, with ${count} (${share}).`,
  interval: (low, high) => `${low} – ${high}`,
  outside: (_, text) => `${text} outside the range`,
  more: (_, text) => `${text} more`,
  perTime: (quantity, unit) => `${quantity} per ${unit}`,
  bin: 'Bin',
  count: 'Count',
  density: 'Density',
  share: 'Share',
  selected: 'Selected',
  added: 'Added',
  removed: 'Removed',
};

export const SELECTING_INSTRUCTIONS =
  'Use the arrow keys to read the bins, Enter or Shift with an arrow to select, and Escape to clear';
