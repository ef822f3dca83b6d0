import { refuse } from '@aquanim/core/input';
import { checkSteps, holdOf, type StoryStep } from '@aquanim/core/storyboard';
import type { MotionValue } from 'framer-motion';
import { useMemo, useRef, type RefObject } from 'react';
import { setTicking } from '../clock/frame-loop';
import { checkAnimationProps } from '../clock/use-clock';
import { useBeforePaint } from '../react/use-before-paint';
import { useControlled } from '../react/use-controlled';
import { attempt, useFailure } from '../react/use-failure';
import { useInSight } from '../react/use-in-sight';
import { useLatest } from '../react/use-latest';
import { useReducedMotion } from '../react/use-reduced-motion';
import { propsAt, type StoryChartProps } from './story-props';
import { useStoryScrub } from './use-story-scrub';

/** The props that `useStory` and `ChartStory` share. */
export interface StoryProps<Step extends StoryStep<object>> {
  /** The chart's states, in order. */
  steps: readonly Step[];
  /** Shows the story at 0..1, with no clock. Each step has an equal slice. Pass a scroll position as a `MotionValue`. */
  progress?: number | MotionValue<number>;
  /** The index of the step to show, if you control that. */
  step?: number;
  /** The step to start at, 0 by default. */
  defaultStep?: number;
  /** Called when the story asks for another step, or `progress` reaches one. */
  onStepChange?: (step: number) => void;
  /** Whether the story plays, if you control that. */
  playing?: boolean;
  /** Plays when first seen, unless the reader asks for reduced motion. False by default. */
  autoPlay?: boolean;
  /** Called when the story asks to play or to pause, as it does at its end. */
  onPlayingChange?: (playing: boolean) => void;
  /** Goes on from the last step to the first. */
  loop?: boolean;
  /** Called when the story has played to the end of its last hold. */
  onEnd?: () => void;
  /** Gets the error for bad props. `ChartStory` also shows it in its place; the hook with no `onError` throws it. */
  onError?: (error: Error) => void;
}

/** The options of `useStory`. */
export interface UseStoryOptions<Step extends StoryStep<object>> extends StoryProps<Step> {
  /** Your story's element. The story rests while it is off screen. */
  target?: RefObject<Element | null>;
}

/** Where a story is, and the verbs that move it. They never change, and do nothing while `progress` is given. */
export interface StoryAnimation<P> {
  /** Spread these over the chart's own props. */
  props: StoryChartProps<P>;
  /** The index of the current step. */
  step: number;
  /** Its caption. */
  caption: string | undefined;
  /** Whether the story plays, or will once it is in sight. */
  playing: boolean;
  /** What is wrong with the props, if the hook was given an `onError`. */
  error?: Error;
  /** Plays, from the first step if the story is at its last. */
  play(): void;
  /** Stays at this step. The chart still finishes its move there. */
  pause(): void;
  /** Pauses, and goes to a step. One past either end is the step at that end. */
  goTo(step: number): void;
}

const NO_STEPS = [{ props: {} }];

/** Takes a chart through a list of states, by the chart's own transitions. It plays, steps or follows `progress`. */
export function useStory<const Step extends StoryStep<object>>(
  options: UseStoryOptions<Step>,
): StoryAnimation<Step['props']> {
  const { defaultStep = 0, autoPlay = false, loop, onEnd, onStepChange } = options;
  const { error } = attempt(() => {
    checkSteps(options.steps);
    checkAnimationProps({ progress: options.progress });
    for (const [name, value = 0] of Object.entries({ step: options.step, defaultStep })) {
      if (!Number.isInteger(value)) refuse(name, 'a whole number', value);
    }
  });
  useFailure(error, options.onError);
  const steps: readonly StoryStep<Step['props']>[] = error ? NO_STEPS : options.steps;
  const progress = error ? undefined : options.progress;
  const isPinned = progress !== undefined;
  const last = steps.length - 1;

  const reduced = useReducedMotion();
  const scrubbed = useStoryScrub(steps, progress, reduced);
  const [chosen, setStep] = useControlled(options.step, defaultStep, onStepChange);
  const [wantsToPlay, setPlaying] = useControlled(options.playing, false, options.onPlayingChange);
  const step = isPinned ? scrubbed.step : Math.max(Math.min(chosen, last), 0) || 0;
  const playing = wantsToPlay && !isPinned;
  const canRun = useInSight(options.target) && !isPinned && !error;

  const latest = useLatest({ step, last, isPinned, loop, onEnd, hold: holdOf(steps[step]) });
  const memory = useRef({ step, rested: 0, isChartMoving: false, isStarted: false });
  useBeforePaint(() => {
    const past = memory.current;
    if (step !== past.step && isPinned) onStepChange?.(step);
    if (step !== past.step) [past.step, past.rested] = [step, 0];
    if (isPinned) past.isChartMoving = false;
    if (canRun && autoPlay && !past.isStarted && options.playing === undefined) {
      past.isStarted = true;
      setPlaying(!reduced);
    }
  });
  useBeforePaint(() => {
    if (reduced) setPlaying(false);
  }, [reduced, setPlaying]);
  useBeforePaint(() => {
    if (!playing || !canRun) return;
    const tick = (elapsed: number): void => {
      const past = memory.current;
      const { last, loop, hold, onEnd } = latest.current;
      if (past.isChartMoving || (past.rested += elapsed) < hold) return;
      past.rested = 0;
      if (step < last || loop) return setStep(step < last ? step + 1 : 0);
      setTicking(tick, false);
      setPlaying(false);
      onEnd?.();
    };
    setTicking(tick, true);
    return () => setTicking(tick, false);
  }, [playing, canRun, step, latest, setStep, setPlaying]);

  const {
    onStart: onChartStart,
    onEnd: onChartEnd,
    ...verbs
  } = useMemo(() => {
    const steer = (playing: boolean, to: number): void => {
      if (latest.current.isPinned) return;
      memory.current.isStarted = true;
      setStep(Math.max(Math.min(Math.round(to), latest.current.last), 0) || 0);
      setPlaying(playing);
    };
    return {
      play: () => steer(true, latest.current.step < latest.current.last ? latest.current.step : 0),
      pause: () => steer(false, latest.current.step),
      goTo: (to: number) => steer(false, to),
      onStart: () => void (memory.current.isChartMoving = true),
      onEnd: () => void (memory.current.isChartMoving = false),
    };
  }, [latest, setStep, setPlaying]);

  const props = isPinned
    ? propsAt(steps, step, scrubbed.move)
    : { ...propsAt(steps, step), onStart: onChartStart, onEnd: onChartEnd };
  return { props, step, caption: steps[step].caption, playing, error, ...verbs };
}
