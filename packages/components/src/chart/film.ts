import type { Mark } from '@aquanim/core/marks/mark';
import type { Transition } from '@aquanim/core/transition/transition';
import { createContext, type CSSProperties, type ReactNode } from 'react';
import type { Measure, Room } from './drawing';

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

/** Rendering a chart inside this context hands its film, or its error, to the camera. */
export interface Camera {
  /** These override the chart's own. */
  width?: number;
  height?: number;
  measure?: Measure;
  resolve?: Room['resolve'];
  take(film: Film | Error): void;
}

export const CameraContext = /* @__PURE__ */ createContext<Camera | undefined>(undefined);
