import { mergeEntries, type Entry } from './tally';

/** A class, or a group of classes, with its totals. */
export interface ConfusionClass {
  /** Its name. */
  label: string;
  /** Its place in a palette, which does not depend on the order. */
  colorIndex: number;
  /** The count of examples that are of this class. */
  actual: number;
  /** The count of examples that were predicted as it. */
  predicted: number;
  /** The count of examples that are both. */
  correct: number;
}

/** As in `labels`, the largest first, the highest error rate first, or so that confused classes sit together. */
export type ConfusionOrder = 'labels' | 'support' | 'error' | 'cluster';

/** Single-linkage clustering. Each join turns its two chains so that the classes it links are as near as can be. */
function cluster(classes: ConfusionClass[], entries: readonly Entry[]): ConfusionClass[] {
  const links = mergeEntries(
    entries.map(([a, b, count]) => [Math.min(a, b), Math.max(a, b), count / classes[a].actual]),
  );
  const chains = classes.map((_, place) => [place]);
  for (const [a, b] of links.sort((p, q) => q[2] - p[2])) {
    const [left, right] = [chains[a], chains[b]];
    if (left === right) continue;
    if (left.indexOf(a) < (left.length - 1) / 2) left.reverse();
    if (right.indexOf(b) > (right.length - 1) / 2) right.reverse();
    for (const place of right) (chains[place] = left).push(place);
  }
  return [...new Set(chains)].flat().map((place) => classes[place]);
}

/** Ties keep the order of the labels. */
export function orderClasses(
  classes: ConfusionClass[],
  entries: readonly Entry[],
  order: ConfusionOrder = 'labels',
): ConfusionClass[] {
  if (order === 'labels') return classes;
  if (order === 'cluster') return cluster(classes, entries);
  const score = ({ actual, correct }: ConfusionClass): number =>
    order === 'support' ? actual : actual && 1 - correct / actual;
  return [...classes].sort((a, b) => score(b) - score(a));
}
