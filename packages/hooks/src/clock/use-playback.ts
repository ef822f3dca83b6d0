import type { Transition } from '@aquanim/core/transition';
import { useMemo } from 'react';
import { useBeforePaint } from '../react/use-before-paint';
import { attempt, useFailure } from '../react/use-failure';
import { useLatest } from '../react/use-latest';
import { safely } from './safely';
import { scaling, type AnimationOptions, type ChartAnimation, type Unscaled } from './scales';
import { checkAnimationProps, useClock, type ClockOptions, type Viewed } from './use-clock';

/** How a transition of your own is played. */
export interface PlaybackProps {
  /** Plays on mounting, and again for each new transition. True by default. */
  autoPlay?: boolean;
  /** Rests at each end, then plays back the other way, for ever. */
  alternate?: boolean;
}

/** The options of `usePlayback`. */
export interface UsePlaybackOptions<F> extends PlaybackProps, AnimationOptions<F> {}

/** The current frame of a transition, and the verbs that move it. */
export interface PlaybackAnimation<F> extends ChartAnimation<F> {
  /** Plays to the end, from the start if it is already there. */
  play(): void;
  /** Stops where it is. */
  pause(): void;
  /** Goes to a progress, 0..1. */
  seek(progress: number): void;
}

const REST_MS = 900;

/** Plays any `Transition` on the shared clock. Keep the transition in `useMemo`: a new one starts afresh. */
export function usePlayback<F extends Viewed>(
  transition: Transition<F>,
  options: UsePlaybackOptions<F> = {},
): PlaybackAnimation<F> {
  const { onFrame, scaled } = scaling(options);
  return scaled(usePlaybackFrames(transition, { ...options, onFrame }));
}

export function usePlaybackFrames<F extends Viewed>(
  transition: Transition<F>,
  options: PlaybackProps & ClockOptions<F>,
): Unscaled<PlaybackAnimation<F>> {
  const { autoPlay = true } = options;
  const isPinned = options.progress !== undefined;
  const { clock, moment, reduced } = useClock(transition, 0, options);
  const { error } = attempt(() => checkAnimationProps(options));
  useFailure(error, options.onError);
  const latest = useLatest(options);

  const verbs = useMemo(() => {
    const run = (to: number, delay: number): void => {
      const duration = clock.reduced ? 0 : (latest.current.duration ?? clock.moment.transition.duration);
      const onArrive = () => {
        if (latest.current.alternate && duration > 0) run(1 - to, REST_MS);
        else latest.current.onEnd?.();
      };
      clock.run(to, duration, onArrive, delay);
    };
    return {
      play() {
        if (latest.current.progress !== undefined) return;
        if (clock.position === 1) clock.seek(0);
        if (!clock.moment.animating) safely(latest.current.onStart);
        run(1, 0);
      },
      pause: () => clock.stop(),
      seek: (progress: number) => clock.seek(progress),
    };
  }, [clock, latest]);

  useBeforePaint(() => {
    if (isPinned) return;
    if (clock.moment.transition !== transition) clock.load(transition, 0);
    if (autoPlay) verbs.play();
  }, [clock, verbs, transition, autoPlay, isPinned]);
  useBeforePaint(() => {
    if (reduced && clock.moment.animating) verbs.play();
  }, [clock, verbs, reduced]);

  return { ...moment, ...verbs, error };
}
