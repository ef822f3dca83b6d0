import { refuse } from '@aquanim/core/input';
import type { Rect } from '@aquanim/core/liquid';
import { clamp01, type Transition } from '@aquanim/core/transition';
import type { MotionValue } from 'framer-motion';
import { useCallback, useMemo, useReducer, useRef, useState } from 'react';
import { useBeforePaint } from '../react/use-before-paint';
import { useLatest } from '../react/use-latest';
import { useReducedMotion } from '../react/use-reduced-motion';
import { Clock, momentOf, type Moment } from './clock';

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

/** `AnimationOptions` without the scales. */
export interface ClockOptions<F> extends AnimationProps {
  onFrame?: (moment: Moment<F>) => void;
  /** Read on mounting. The clock stands still while it returns true. */
  isHeld?: () => boolean;
}

/** The size of a chart that is given none and can measure none, as on a server or in jsdom. */
export const DEFAULT_SIZE = { width: 640, height: 400 };

/** Any frame that can be scaled to pixels. */
export interface Viewed {
  /** The window onto the data, in data units. */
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
export function useClock<F>(
  script: Transition<F>,
  startAt: number,
  options: ClockOptions<F>,
): { clock: Clock<F>; moment: Moment<F>; reduced: boolean } {
  const { progress, width, height, onFrame } = options;
  const source = typeof progress === 'object' && typeof progress?.on === 'function' ? progress : undefined;
  const position = progress === undefined ? undefined : clamp01(source ? source.get() : Number(progress));
  const pinned = useMemo(() => (position === undefined ? undefined : momentOf(script, position)), [script, position]);
  const [clock] = useState(() => new Clock(pinned ?? momentOf(script, startAt), options.isHeld));
  const [, render] = useReducer((count: number) => count + 1, 0);
  const reduced = useReducedMotion();

  const latest = useLatest({ onFrame, size: `${width} ${height}`, rendered: pinned ?? clock.moment });
  const told = useRef<{ moment?: Moment<F>; size?: string }>({});
  const tell = useCallback(() => {
    const { onFrame, size, rendered } = latest.current;
    const { moment } = clock;
    if (moment === told.current.moment && size === told.current.size) return;
    told.current = { moment, size };
    if (onFrame) onFrame(moment);
    else if (moment !== rendered) render();
  }, [clock, latest]);

  useBeforePaint(() => {
    clock.reduced = reduced;
    if (pinned) clock.show(pinned);
  }, [clock, reduced, pinned]);
  useBeforePaint(() => source?.on('change', (value) => clock.seek(value)), [clock, source]);
  useBeforePaint(() => clock.subscribe(tell), [clock, tell]);
  useBeforePaint(tell);

  return { clock, moment: pinned ?? clock.moment, reduced };
}
