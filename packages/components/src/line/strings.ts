/** What a line chart's summary is told of its window. The numbers and dates are already written. */
export interface LineChartFacts {
  /** The window's two ends. */
  x: readonly string[];
  /** How many series are shown. */
  count: number;
  /** The first few of those that have values in the window. A series that is alone and unnamed has the name `''`. */
  series: readonly { name: string; first: string; last: string; lowest: string; highest: string; peak: string }[];
}

/** The words of `AnimatedLineChart`. */
export interface LineChartStrings {
  /** The accessible name, where there is no title. */
  name: string;
  /** Tells a screen reader's user how to explore the chart. */
  instructions: string;
  /** The heading of the table's column of names. */
  series: string;
  /** The heading of its column of x. */
  at: string;
  /** What a value is called where its series has no name. */
  value: string;
  /** The heading over the lowest value of each stretch, in a table of many samples. */
  lowest: string;
  /** The heading over the highest. */
  highest: string;
  /** The button that undoes a zoom. */
  reset: string;
  /** The button that asks a source again. */
  retry: string;
  /** Says that a source failed, and why. */
  failed: (message: string) => string;
  /** What the window shows, for screen readers. */
  summary: (facts: LineChartFacts) => string;
}

export const STRINGS: LineChartStrings = {
  name: 'Line chart',
  instructions: 'Use the arrow keys to read the values, plus and minus to zoom, shift and the arrows to pan, 0 to reset',
  series: 'Series',
  at: 'At',
  value: 'Value',
  lowest: 'Lowest',
  highest: 'Highest',
  reset: 'Reset zoom',
  retry: 'Retry',
  failed: (message) => `Could not load: ${message}`,
  summary: ({ x, count, series }) =>
    [
      `${count === 1 ? 'A line' : `${count} lines`} from ${x[0]} to ${x[1]}.`,
      ...series.map(
        ({ name, first, last, lowest, highest, peak }) =>
          `${name || 'It'} goes from ${first} to ${last}, with a low of ${lowest} and a high of ${highest} at ${peak}.`,
      ),
    ].join(' '),
};
