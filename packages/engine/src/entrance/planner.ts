import { equal } from '@aquanim/core/input';
import type { Mark } from '@aquanim/core/marks';
import { compileStoryboard, type CompiledStoryboard, type Storyboard } from '@aquanim/core/storyboard';
import type { Measure } from '../text/measure';

export interface Plan {
  compiled: CompiledStoryboard;
  /** Whether the last frame is the whole picture. */
  endsWhole: boolean;
}

/** Compiles one chart's storyboard, again only when it or the picture has changed in value. */
export class Planner {
  #last?: Plan & { storyboard: Storyboard; marks: readonly Mark[] };

  /** With `isUnderWay`, marks that a resize or new props have taken away are no error. */
  plan(storyboard: Storyboard, marks: readonly Mark[], measure: Measure, isUnderWay: boolean): Plan {
    const last = this.#last;
    const isKnown = last && equal(storyboard, last.storyboard);
    if (isKnown && equal(marks, last.marks)) return last;
    const lenient = () => ({ ...storyboard, units: storyboard.units.map((unit) => ({ ...unit, optional: true })) });
    const compiled = compileStoryboard(isKnown && isUnderWay ? lenient() : storyboard, marks, { measure });
    this.#last = { storyboard, marks, compiled, endsWhole: equal(compiled.at(1), marks) };
    return this.#last;
  }
}
