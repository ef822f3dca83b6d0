import { tallyOf, type Confusion } from './confusion';
import type { ConfusionClass } from './order';
import { accuracyOf, ratio, scoresOf, type ConfusionScores } from './scores';
import { tableOf } from './table';

/** A classifier's scores. 0/0 is `null`, and averages skip it. */
export interface ConfusionMetrics {
  /** The share of examples on the diagonal. */
  accuracy: number | null;
  /** The mean recall. */
  balancedAccuracy: number | null;
  /** Cohen's kappa, unweighted. */
  kappa: number | null;
  /** The Matthews correlation coefficient. */
  mcc: number | null;
  /** Means in which every class counts alike. */
  macro: ConfusionScores;
  /** Means in which each class counts by its support. */
  weighted: ConfusionScores;
  /** Each class's scores. `support` is the count of its examples. */
  classes: (ConfusionScores & { label: string; support: number })[];
}

function average(classes: readonly ConfusionClass[], weightOf: (each: ConfusionClass) => number): ConfusionScores {
  const mean = (name: keyof ConfusionScores): number | null => {
    let [sum, weights] = [0, 0];
    for (const each of classes) {
      const score = scoresOf(each)[name];
      if (score === null) continue;
      sum += score * weightOf(each);
      weights += weightOf(each);
    }
    return ratio(sum, weights);
  };
  return { precision: mean('precision'), recall: mean('recall'), f1: mean('f1') };
}

/** Scores a confusion matrix as scikit-learn does, except that 0/0 is `null` and averages skip it. */
export function confusionMetrics(confusion: Confusion): ConfusionMetrics {
  const { classes, total } = tableOf(tallyOf(confusion));
  const accuracy = accuracyOf(classes, total);
  const macro = average(classes, () => 1);
  /** The chance that two examples drawn at random differ, the first by side `a` and the second by side `b`. */
  const disagreement = (a: 'actual' | 'predicted', b: 'actual' | 'predicted'): number => {
    // Its own sum, unlike `total`, leaves exactly 0 where one class holds all of a side's fractional weights.
    const whole = classes.reduce((sum, each) => sum + each[b], 0);
    return classes.reduce((sum, each) => sum + (each[a] / total) * (1 - each[b] / whole), 0);
  };
  const byChance = disagreement('actual', 'predicted');
  const gain = byChance - (1 - (accuracy ?? 0));
  return {
    accuracy,
    balancedAccuracy: macro.recall,
    kappa: ratio(gain, byChance),
    mcc: ratio(gain, Math.sqrt(disagreement('actual', 'actual') * disagreement('predicted', 'predicted'))),
    macro,
    weighted: average(classes, ({ actual }) => actual),
    classes: classes.map((each) => ({ label: each.label, ...scoresOf(each), support: each.actual })),
  };
}
