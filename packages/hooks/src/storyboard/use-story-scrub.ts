import { moveAt, moveShare, stepAt, type StoryStep } from '@aquanim/core/storyboard';
import { motionValue, type MotionValue } from 'framer-motion';
import { useCallback, useMemo, useSyncExternalStore } from 'react';
import { useBeforePaint } from '../react/use-before-paint';

/** The step that a progress is in, and how far the move there has come. Only a new step re-renders the caller. */
export function useStoryScrub(
  steps: readonly StoryStep<unknown>[],
  progress: number | MotionValue<number> | undefined,
  reduced: boolean,
): { step: number; move: number | MotionValue<number> } {
  const count = steps.length;
  const source = typeof progress === 'object' ? progress : undefined;
  const read = () => stepAt(count, source ? source.get() : Number(progress));
  const subscribe = useCallback((listener: () => void) => source?.on('change', listener) ?? (() => {}), [source]);
  const step = useSyncExternalStore(subscribe, read, read);
  const share = reduced ? 0 : moveShare(steps[step]);

  // Each step has a value of its own, which stops at its ends, so the last step's move never gets the next one's progress.
  const move = useMemo(
    () => source && motionValue(moveAt(count, step, share, source.get())),
    [source, count, step, share],
  );
  useBeforePaint(() => {
    if (!source || !move) return;
    const follow = () => move.set(moveAt(count, step, share, source.get()));
    follow();
    return source.on('change', follow);
  }, [source, move, count, step, share]);
  return { step, move: move ?? moveAt(count, step, share, Number(progress)) };
}
