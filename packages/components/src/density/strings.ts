/** What the summary of a line density is made from. All of it is already formatted. */
export interface LineDensityFacts {
  /** How many series there are. */
  total: string;
  /** How many match, if there are queries. */
  matches?: string;
  /** The least and the greatest x. */
  x: readonly string[];
  /** The least and the greatest value. */
  y: readonly string[];
  /** The names of the representative series. */
  representatives: readonly string[];
}

/** The words of `LineDensity`. */
export interface LineDensityStrings {
  /** The accessible name, where there is no title. */
  name: string;
  /** Tells a screen reader's user how to explore and to query. */
  instructions: string;
  /** The count above the plot. `matches` is left out where there are no queries. */
  count: (total: string, matches?: string) => string;
  /** Names the key to the colour. */
  density: string;
  /** Heads the table's first column. */
  series: string;
  /** Heads the column of each series' least value. */
  lowest: string;
  /** Heads the column of its greatest. */
  highest: string;
  /** Heads the column of the x at which that comes. */
  peak: string;
  /** The button that makes a drag draw a timebox, and the name of one. */
  timebox: string;
  /** The same for a slope query. */
  slope: string;
  /** The button that removes every query. */
  clear: string;
  /** Says where the query that has the keys is: its ends across, then its values or its slopes. */
  query: (kind: string, x: readonly string[], range: readonly string[]) => string;
  /** What a screen reader says of the whole chart. */
  summary: (facts: LineDensityFacts) => string;
}

export const STRINGS: LineDensityStrings = {
  name: 'Line density',
  instructions:
    'Arrow keys read the values. B adds a timebox, S a slope query, and Q goes to the next query. ' +
    'Then arrows move it, Shift and arrows resize it, Page Up and Down move its bottom, Delete removes it, and Escape leaves it',
  count: (total, matches) => `${matches ? `${matches} of ` : ''}${total} series`,
  density: 'Series per pixel',
  series: 'Series',
  lowest: 'Lowest',
  highest: 'Highest',
  peak: 'Highest at',
  timebox: 'Timebox',
  slope: 'Slope',
  clear: 'Clear',
  query: (kind, x, range) => `${kind} ${range.join(' to ')}, from ${x.join(' to ')}`,
  summary: ({ total, matches, x, y, representatives }) =>
    `${matches ? `${matches} match, of ` : ''}${total} series from ${x.join(' to ')}, with values from ` +
    `${y.join(' to ')}.${representatives.length ? ` Typical: ${representatives.join(', ')}.` : ''}`,
};
