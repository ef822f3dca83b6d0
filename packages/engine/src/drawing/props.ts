import type { Rect } from '@aquanim/core/liquid';
import type { AnimationProps } from '@aquanim/hooks/clock';
import type { CSSProperties, ReactNode } from 'react';
import type { Entrance } from './entrance';
import type { PixelScales } from './pixels';

/** The words that every chart may use. */
export interface ChartStrings {
  /** Shown when there is nothing to draw. */
  empty: string;
  /** Tells a screen reader's user how to explore the chart. */
  instructions: string;
  /** The note on dirty data. `text` is `count` in the chart's locale. */
  skipped: (count: number, text: string) => string;
  /** Ends a data table that is cut short. */
  moreRows: (count: number, text: string) => string;
}

export const CHART_STRINGS: ChartStrings = {
  empty: 'No data',
  instructions: 'Use the arrow keys to read the values',
  skipped: (count, text) => `${text} ${count === 1 ? 'value' : 'values'} skipped`,
  moreRows: (_, text) => `${text} more, which the arrow keys reach`,
};

/** What a chart hands to the function that draws your own marks over it. */
export interface OverlayContext<F> extends PixelScales {
  /** The current frame. */
  frame: F;
  /** The pixels inside the axes. */
  plot: Rect;
}

/** The props that every chart takes. `F` is its frame, `D` its datum and `S` its own words. */
export interface ChartProps<F, D, S = unknown> extends AnimationProps {
  /** A heading drawn above the chart, and its accessible name. */
  title?: string;
  /** The accessible name, if it should differ from `title`. */
  'aria-label'?: string;
  /** The id of an element that describes the chart. Like any `aria-` or `data-` attribute, it goes to the root element. */
  'aria-describedby'?: string;
  /** `'auto'`, the default, picks the faster painter. Always SVG on a server and where there is no canvas. */
  renderer?: 'auto' | 'svg' | 'canvas';
  /** Builds the chart in before anything else moves: `storyboard(json)`. It must be there when the chart mounts. */
  entrance?: Entrance;
  /** A BCP 47 tag for numbers and dates. `'en-US'` by default, so that a server and a browser agree. */
  locale?: string;
  /** Replaces any of the built-in words. */
  strings?: Partial<ChartStrings & S>;
  /** Draws your own tooltip's content, or `false` for none. */
  tooltip?: boolean | ((datum: D) => ReactNode);
  /** Called when the pointer or the keyboard reaches a datum, and with `null` when it leaves. */
  onHover?: (datum: D | null) => void;
  /** Called for a click, a tap or Enter on a datum. */
  onClick?: (datum: D) => void;
  /** Draws SVG elements of your own over the chart, with the current frame's scales. */
  children?: (context: OverlayContext<F>) => ReactNode;
  /** For the root element. */
  id?: string;
  /** For the root element. */
  className?: string;
  /** For the root element. CSS variables such as `--aquanim-1` may go here. */
  style?: CSSProperties & { [variable: `--${string}`]: string | number };
}
