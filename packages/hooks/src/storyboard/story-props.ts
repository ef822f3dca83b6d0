import { stateOf, type StoryStep } from '@aquanim/core/storyboard';
import type { AnimationProps } from '../clock/use-clock';

/** What a story hands to its chart: the step's props, and those that steer the move there. */
export type StoryChartProps<P> = P & Pick<AnimationProps, 'progress' | 'duration' | 'onStart' | 'onEnd'> & { from?: P };

/** Marks a `from` that the chart has already shown, so that its entrance does not play again before it. */
export const HAS_ENTERED = Symbol.for('aquanim.hasEntered');

/** The props that show a step. With `progress`, they show that frame of the move there from the step before. */
export function propsAt<P extends object>(
  steps: readonly StoryStep<P>[],
  step: number,
  progress?: AnimationProps['progress'],
): StoryChartProps<P> {
  const { duration } = steps[step];
  return {
    ...stateOf(steps, step),
    ...(duration !== undefined && { duration }),
    ...(progress !== undefined && { progress }),
    ...(progress !== undefined && step > 0 && { from: { ...stateOf(steps, step - 1), [HAS_ENTERED]: true } }),
  };
}
