import type { Transition } from '../transition/transition';
import { tallyOf, type Confusion } from './confusion';
import type { ConfusionFrame } from './frame';
import { route } from './route';
import type { ConfusionOptions, TallyState } from './settings';
import { MOST_CELLS } from './tally';

/** A confusion matrix, and how it is shown. */
export interface ConfusionState extends ConfusionOptions {
  /** What `confusion` returns. */
  confusion: Confusion;
}

/**
 * Animates between any two ways of showing any two confusion matrices. In the fluctuation diagram and the mosaic a
 * cell's liquid has the area count / total. After Aupetit, "Aquanims: Area-Preserving Animated Transitions", section 6.
 */
export function confusionTransition(from: ConfusionState, to: ConfusionState): Transition<ConfusionFrame> {
  const tally = tallyOf(to.confusion, MOST_CELLS);
  const sparse = ({ confusion, ...options }: ConfusionState): TallyState => ({
    ...options,
    tally: confusion === to.confusion ? tally : tallyOf(confusion, MOST_CELLS),
  });
  return route(sparse(from), sparse(to));
}
