import { tally, totalOf, type ConfusionInput, type Tally } from './tally';

/** A confusion matrix. */
export interface Confusion {
  /** The classes, in the order of both the rows and the columns. */
  labels: string[];
  /** `counts[actual][predicted]`, whichever way the input lay. */
  counts: number[][];
  /** The sum of the counts. */
  total: number;
  /** How many examples or cells were missing or not a number, or of a class that is not among the labels. */
  skipped: number;
}

/** Counts a classifier's results, from a matrix, two lists of labels, or rows with two fields. */
export function confusion<Row>(input: ConfusionInput<Row>): Confusion {
  const { labels, entries, skipped } = tally(input);
  const counts = labels.map(() => new Array<number>(labels.length).fill(0));
  for (const [actual, predicted, count] of entries) counts[actual][predicted] = count;
  return { labels, counts, total: totalOf(entries), skipped };
}

export function tallyOf({ counts, labels }: Confusion, most?: number): Tally {
  return tally({ matrix: counts, labels }, most);
}
