/** What the summary of a chart of shares is made from. Numbers are already formatted. */
export interface SharesFacts {
  /** How many items are on show. */
  count: string;
  /** The sum of their values. */
  total: string;
  /** The group that is open. */
  path: readonly string[];
  /** The largest item. */
  largest: { name: string; share: string };
}

/** The words of `AnimatedShares`. */
export interface SharesStrings {
  /** The accessible name, where there is no title. */
  name: string;
  /** Heads the table's first column. */
  item: string;
  /** Names an item's group, in the tooltip and the table. */
  group: string;
  /** Names its amount. */
  value: string;
  /** Names its part of the whole. */
  share: string;
  /** In the middle of a donut. */
  total: string;
  /** The name of what `top` folds together. */
  other: string;
  /** The breadcrumb's first step. */
  all: string;
  /** What a screen reader says of the whole chart. */
  summary: (facts: SharesFacts) => string;
}

export const STRINGS: SharesStrings = {
  name: 'Shares',
  item: 'Name',
  group: 'Group',
  value: 'Value',
  share: 'Share',
  total: 'Total',
  other: 'Other',
  all: 'All',
  summary: ({ count, total, path, largest }) =>
    `${path.map((name) => `${name}: `).join('')}${total} in all, shared among ${count}. ` +
    `The largest is ${largest.name}, with ${largest.share}.`,
};
