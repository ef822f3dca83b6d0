import type { Mark } from '@aquanim/core/marks';
import type { Toolbox } from '@aquanim/core/network';
import type { Transition } from '@aquanim/core/transition';
import { momentOf, type Moment } from '@aquanim/hooks/clock';
import { createContext, type CSSProperties, type ReactNode } from 'react';
import type { Layout, Room } from '../drawing/drawing';
import type { MarkBuilder } from '../drawing/mark-builder';
import type { ChartProps } from '../drawing/props';
import type { Measure } from '../text/measure';

/** A chart taken out of React: its whole transition as marks, for snapshots and exports. */
export interface CapturedChart extends Transition<Mark[]> {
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

export function capturedOf<F, L extends Layout, D>(
  builder: MarkBuilder<F, L, D>,
  { transition, progress }: Moment<F>,
  props: ChartProps<F, D>,
  name: string,
  summary: string,
): CapturedChart {
  const { className, style, children } = props;
  const momentAt = (at: number): Moment<F> => momentOf(transition, at);
  return {
    width: builder.width,
    height: builder.height,
    name,
    summary,
    className,
    style,
    stages: transition.stages,
    duration: transition.duration && (props.duration ?? transition.duration),
    progress: props.progress === undefined ? 1 : progress,
    at: (at) => builder.marks(momentAt(at)),
    ...builder.timing?.(transition),
    overlay: children && ((at) => builder.overlay(children, builder.place(momentAt(at)))),
  };
}

/** Rendering a chart inside this context hands over the chart, or its error. */
export interface Capture {
  /** These override the chart's own. */
  width?: number;
  height?: number;
  measure?: Measure;
  resolve?: Room['resolve'];
  fontSize?: number;
  /** The capture brings this, so that a chart's bundle is spared it. */
  read: typeof capturedOf;
  /** And this, which a page would load when it was needed. */
  tools: Toolbox;
  receive(captured: CapturedChart | Error): void;
}

export const CaptureContext = /* @__PURE__ */ createContext<Capture | undefined>(undefined);
