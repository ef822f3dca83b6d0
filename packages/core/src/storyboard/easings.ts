import { ease } from '../transition/transition';
import type { StoryboardEffect } from './storyboard';

/** A fall, then hops that each last half as long as the last. Together they take 2.75 times the fall. */
function bounce(t: number): number {
  const time = t * 2.75;
  if (time < 1) return time ** 2;
  const [middle, half] = time < 2 ? [1.5, 0.5] : time < 2.5 ? [2.25, 0.25] : [2.625, 0.125];
  return 1 - half ** 2 + (time - middle) ** 2;
}

/** None leaves 0..1, since a bar that overshot would show a value that is not in the data. */
export const EASINGS: Record<NonNullable<StoryboardEffect['easing']>, (t: number) => number> = {
  linear: (t) => t,
  'ease-in': (t) => t ** 3,
  'ease-out': (t) => 1 - (1 - t) ** 3,
  'ease-in-out': ease,
  bounce,
};
