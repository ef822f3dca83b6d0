import { refuse } from '../input/errors';
import { clamp01 } from '../transition/transition';

/** One state of a chart in a story. `P` is the props that the story changes. */
export interface StoryStep<P> {
  /** The chart's props in this step. One that only other steps set is undefined here. */
  props: P;
  /** What to say about it. */
  caption?: string;
  /** Milliseconds to rest here once the chart has arrived. By default, time to read the caption. */
  hold?: number;
  /** Milliseconds for the move to this step. By default, the chart's own. */
  duration?: number;
}

/** Stands in for a chart's own duration where a story is scrubbed, and no clock tells it. */
const NOMINAL_MOVE_MS = 4000;
const LEAST_HOLD_MS = 1500;
/** Some 220 words a minute. */
const READING_MS_PER_CHARACTER = 45;

export function checkSteps(steps: readonly StoryStep<object>[]): void {
  if (!Array.isArray(steps) || steps.length === 0) refuse('steps', 'a list of 1 or more', steps);
  steps.forEach((step, i) => {
    if (typeof step?.props !== 'object' || !step.props) refuse(`steps[${i}].props`, 'an object', step?.props);
    if (typeof (step.caption ?? '') !== 'string') refuse(`steps[${i}].caption`, 'text', step.caption);
    for (const name of ['hold', 'duration']) {
      const time = step[name] ?? 0;
      if (!(Number.isFinite(time) && time >= 0)) refuse(`steps[${i}].${name}`, 'a number, 0 or more', time);
    }
  });
}

export function holdOf({ hold, caption = '' }: StoryStep<unknown>): number {
  return hold ?? Math.max(LEAST_HOLD_MS, READING_MS_PER_CHARACTER * caption.length);
}

/** A step's props, with every other step's named too, so that a state does not depend on the way there. */
export function stateOf<P extends object>(steps: readonly StoryStep<P>[], index: number): P {
  const unset = steps.flatMap(({ props }) => Object.keys(props).map((key) => [key, undefined]));
  return { ...Object.fromEntries(unset), ...steps[index].props };
}

/** The step at a progress. Each has an equal slice, so that equal sections of a page line up with them. */
export function stepAt(count: number, progress: number): number {
  return Math.min(Math.floor(clamp01(progress) * count), count - 1);
}

/** The share of a step's slice that its move takes. The hold has the rest. */
export function moveShare(step: StoryStep<unknown>): number {
  const { duration = NOMINAL_MOVE_MS } = step;
  return duration && duration / (duration + holdOf(step));
}

/** How far the move to step `index` has come at a progress of the whole story. */
export function moveAt(count: number, index: number, share: number, progress: number): number {
  const within = clamp01(progress) * count - index;
  return within >= share ? 1 : clamp01(within / share);
}
