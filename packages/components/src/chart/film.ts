import type { Mark } from '@aquanim/core/marks/mark';
import type { Transition } from '@aquanim/core/transition/transition';
import { momentOf, type Moment } from '@aquanim/hooks/clock/clock';
import type { Viewed } from '@aquanim/hooks/clock/use-clock';
import { createContext, type CSSProperties, type ReactNode } from 'react';
import type { Composer } from './composer';
import type { Layout, Measure, Room } from './drawing';
import type { ChartProps } from './props';

/** A chart taken out of React: its whole transition as marks, for snapshots and exports. */
export interface Film extends Transition<Mark[]> {
  width: number;
  height: number;
  name: string;
  summary: string;
  /** Those of the chart's root, which may set its colours and its font. */
  className?: string;
  style?: CSSProperties;
  /** The frame that the element asks for: its `progress`, or else the last. */
  progress: number;
  /** The user's own SVG elements over a frame, if the chart has any. */
  overlay?(progress: number): ReactNode;
}

export function filmOf<F extends Viewed, L extends Layout, D>(
  composer: Composer<F, L, D>,
  { transition, progress }: Moment<F>,
  props: ChartProps<F, D>,
  name: string,
  summary: string,
): Film {
  const { className, style, children } = props;
  const momentAt = (at: number): Moment<F> => momentOf(transition, at);
  return {
    width: composer.width,
    height: composer.height,
    name,
    summary,
    className,
    style,
    stages: transition.stages,
    duration: transition.duration && (props.duration ?? transition.duration),
    progress: props.progress === undefined ? 1 : progress,
    at: (at) => composer.marks(momentAt(at)),
    ...composer.timing?.(transition),
    overlay: children && ((at) => children(composer.overlayContext(composer.shot(momentAt(at))))),
  };
}

/** Rendering a chart inside this context hands its film, or its error, to the camera. */
export interface Camera {
  /** These override the chart's own. */
  width?: number;
  height?: number;
  measure?: Measure;
  resolve?: Room['resolve'];
  /** The camera brings this, so that a chart's bundle is spared it. */
  film: typeof filmOf;
  take(film: Film | Error): void;
}

export const CameraContext = /* @__PURE__ */ createContext<Camera | undefined>(undefined);
