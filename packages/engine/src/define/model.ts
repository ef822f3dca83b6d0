import { equal, refuse } from '@aquanim/core/input';
import { still, type Transition } from '@aquanim/core/transition';
import type { Model } from '@aquanim/hooks/clock';

/** The parts of a chart's definition that move it. */
interface Motion<P, S, F> {
  state(props: P): S;
  transition(from: S, to: S): Transition<F>;
  replan?(frame: F, to: S): Transition<F> | undefined;
}

/** A user's chart has no empty state of its own, so that is a list with no state in it. */
export function modelOf<P, S, F>({ state, transition, replan }: Motion<P, S, F>): Model<P, S[], F> {
  return {
    empty: [],
    stateOf: (props) => [state(props)],
    plan(from, to) {
      if (to.length === 0) return still(undefined as F);
      const planned = transition(from.length ? from[0] : to[0], to[0]);
      if (typeof planned?.at !== 'function' || !Array.isArray(planned.stages) || !(planned.duration >= 0))
        refuse('the result of transition', 'an object with duration, stages and at', planned);
      return equal(from, to) || from.length === 0 ? still(planned.at(1)) : planned;
    },
    replan: replan && ((frame, [to]) => replan(frame, to)),
  };
}
