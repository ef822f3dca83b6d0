import type { ConfusionClass } from './order';

/** How well a class is found, each 0..1. 0/0 is `null`. */
export interface ConfusionScores {
  /** The share of the examples predicted as the class that are of it. */
  precision: number | null;
  /** The share of the class's examples that were predicted as it. */
  recall: number | null;
  /** The harmonic mean of the two. */
  f1: number | null;
}

export function ratio(part: number, whole: number): number | null {
  return whole > 0 ? part / whole : null;
}

export function scoresOf({ actual, predicted, correct }: ConfusionClass): ConfusionScores {
  return {
    precision: ratio(correct, predicted),
    recall: ratio(correct, actual),
    f1: ratio(2 * correct, actual + predicted),
  };
}

export function accuracyOf(classes: readonly ConfusionClass[], total: number): number | null {
  return ratio(
    classes.reduce((sum, { correct }) => sum + correct, 0),
    total,
  );
}

/** Pearson's residual: how many standard deviations a count is from what guessing by the margins would give. */
export function residualOf(count: number, actual: ConfusionClass, predicted: ConfusionClass, total: number): number {
  const expected = (actual.actual / total) * predicted.predicted;
  return expected > 0 ? (count - expected) / Math.sqrt(expected) : 0;
}
