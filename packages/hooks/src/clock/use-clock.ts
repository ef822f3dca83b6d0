import { refuse } from '@aquanim/core/input/errors';
import type { Rect } from '@aquanim/core/liquid/rect';
import { clamp01, type Transition } from '@aquanim/core/transition/transition';
import type { MotionValue } from 'framer-motion';
import { useCallback, useMemo, useReducer, useRef, useState } from 'react';
import { useBeforePaint } from '../react/use-before-paint';
import { useLatest } from '../react/use-latest';
import { useReducedMotion } from '../react/use-reduced-motion';
import { Clock, momentOf, type Moment } from './clock';
import { DEFAULT_SIZE, scalesOf, type Scales } from './scales';

/** The props that every chart and hook takes. */
export interface AnimationProps {
  /** In pixels. Left out, a chart follows its container, and a hook's scales span 640. */
  width?: number;
  /** In pixels. Left out, a chart follows its container, and a hook's scales span 400. */
  height?: number;
  /** Shows the frame at 0..1, with no clock: for snapshots, scrubbing and scroll-linked stories. */
  progress?: number | MotionValue<number>;
  /** Milliseconds for the whole transition. Left out, it suits what changes. */
  duration?: number;
  /** Called when the picture starts to move. */
  onStart?: () => void;
  /** Called when it has arrived. */
  onEnd?: () => void;
  /** Gets the error for bad props. A chart also shows it in its place; a hook with no `onError` throws it. */
  onError?: (error: Error) => void;
}

/** The current frame, and the scales that draw it. */
export interface Animated<F> extends Moment<F>, Scales {}

/** The options that every hook takes. */
export interface AnimationOptions<F> extends AnimationProps {
  /** Gets each frame. With it, the hook no longer re-renders its caller as the picture moves. */
  onFrame?: (animated: Animated<F>) => void;
}

export interface Viewed {
  view: Rect;
}

/** Throws for a size, progress or duration that cannot be used. */
export function checkAnimationProps({ width, height, duration, progress }: AnimationProps): void {
  for (const [name, value] of Object.entries({ width, height, duration })) {
    if (value !== undefined && !(Number.isFinite(value) && value >= 0)) refuse(name, 'a number, 0 or more', value);
  }
  if (progress !== undefined && typeof progress !== 'number' && typeof progress?.get !== 'function') {
    refuse('progress', 'a number or a MotionValue', progress);
  }
}

/**
 * The clock behind every hook. It starts at `startAt` in `script`. While `options.progress` is given, it shows
 * `script` there; otherwise the caller steers it from effects.
 */
export function useClock<F extends Viewed>(
  script: Transition<F>,
  startAt: number,
  options: AnimationOptions<F>,
  yDown = false,
): { clock: Clock<F>; animated: Animated<F>; reduced: boolean } {
  const { progress, width = DEFAULT_SIZE.width, height = DEFAULT_SIZE.height, onFrame } = options;
  const source = typeof progress === 'object' && typeof progress?.on === 'function' ? progress : undefined;
  const position = progress === undefined ? undefined : clamp01(source ? source.get() : Number(progress));
  const pinned = useMemo(() => (position === undefined ? undefined : momentOf(script, position)), [script, position]);
  const [clock] = useState(() => new Clock(pinned ?? momentOf(script, startAt)));
  const [, render] = useReducer((count: number) => count + 1, 0);
  const reduced = useReducedMotion();

  const scaled = (moment: Moment<F>): Animated<F> => ({
    ...moment,
    ...scalesOf(moment.frame.view, { x: 0, y: 0, width, height }, yDown),
  });
  const latest = useLatest({ onFrame, scaled, size: `${width} ${height} ${yDown}`, rendered: pinned ?? clock.moment });
  const told = useRef<{ moment?: Moment<F>; size?: string }>({});
  const tell = useCallback(() => {
    const { onFrame, scaled, size, rendered } = latest.current;
    const { moment } = clock;
    if (moment === told.current.moment && size === told.current.size) return;
    told.current = { moment, size };
    if (onFrame) onFrame(scaled(moment));
    else if (moment !== rendered) render();
  }, [clock, latest]);

  useBeforePaint(() => {
    clock.reduced = reduced;
    if (pinned) clock.show(pinned);
  }, [clock, reduced, pinned]);
  useBeforePaint(() => source?.on('change', (value) => clock.seek(value)), [clock, source]);
  useBeforePaint(() => clock.subscribe(tell), [clock, tell]);
  useBeforePaint(tell);

  return { clock, animated: scaled(pinned ?? clock.moment), reduced };
}
