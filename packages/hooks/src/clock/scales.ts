import { scalesOf, type PixelScales, type Spans } from '@aquanim/core/axis';
import { scaleLinear } from '@visx/scale';
import type { Moment } from './clock';
import { DEFAULT_SIZE, type AnimationProps, type ClockOptions, type Viewed } from './use-clock';

/** A linear scale from @visx/scale. */
export type Scale = ReturnType<typeof scaleLinear<number>>;

/** The scales from a frame's view to pixels. */
export interface Scales {
  /** From data units to pixels across. */
  x: Scale;
  /** From data units to pixels down. */
  y: Scale;
}

/** The current frame, and the scales that draw it. */
export interface Animated<F> extends Moment<F>, Scales {
  /** From the units that the chart's axes show, such as counts or dates, to pixels. */
  axes: PixelScales;
}

/** The options that every hook takes. */
export interface AnimationOptions<F> extends AnimationProps {
  /** Gets each frame. With it, the hook no longer re-renders its caller as the picture moves. */
  onFrame?: (animated: Animated<F>) => void;
}

/** What every hook returns. */
export interface ChartAnimation<F> extends Animated<F> {
  /** What is wrong with the props, if the hook was given an `onError`. */
  error?: Error;
}

type Added = Pick<Animated<unknown>, 'x' | 'y' | 'axes'>;

/** A hook's result before `scaling` adds the scales. */
export type Unscaled<A> = Omit<A, keyof Added>;

/**
 * Each public hook is an inner one that gives frames, plus this. The charts call the inner one and map to pixels
 * themselves, which keeps @visx/scale, a third of their weight, out of their bundles.
 */
export function scaling<F extends Viewed>(
  { width = DEFAULT_SIZE.width, height = DEFAULT_SIZE.height, onFrame }: AnimationOptions<F>,
  yDown = false,
  spansOf?: (frame: F) => Spans,
): { onFrame: ClockOptions<F>['onFrame']; scaled<M extends Moment<F>>(moment: M): M & Added } {
  function scaled<M extends Moment<F>>(moment: M): M & Added {
    const { view } = moment.frame;
    return {
      ...moment,
      x: scaleLinear<number>({ domain: [view.x, view.x + view.width], range: [0, width] }),
      y: scaleLinear<number>({ domain: [view.y, view.y + view.height], range: yDown ? [0, height] : [height, 0] }),
      axes: scalesOf(view, { x: 0, y: 0, width, height }, yDown, spansOf?.(moment.frame)),
    };
  }
  return { scaled, onFrame: onFrame && ((moment) => onFrame(scaled(moment))) };
}
