import type { AxisProps, PixelScales } from '@aquanim/core/axis';
import type { Rect } from '@aquanim/core/liquid';
import type { AnimationProps } from '@aquanim/hooks/clock';
import type { HiddenGroupsProps } from '@aquanim/hooks/react';
import type { CSSProperties, ReactElement, ReactNode } from 'react';
import type { Entrance } from './entrance';
import type { Reference } from './references';

/** The words that every chart may use. */
export interface ChartStrings {
  /** Shown when there is nothing to draw. */
  empty: string;
  /** Shown while `loading`. */
  loading?: string;
  /** Tells a screen reader's user how to explore the chart. */
  instructions: string;
  /** The note on values that are missing or not a number. `text` is `count` in the chart's locale. */
  skipped: (count: number, text: string) => string;
  /** Ends a data table that is cut short. */
  moreRows: (count: number, text: string) => string;
}

export const CHART_STRINGS: ChartStrings = {
  empty: 'No data',
  loading: 'Loading…',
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
  /** From the units that the axes show, such as counts or dates, to pixels. `x` and `y` take those of the frame. */
  axes: PixelScales;
  /** Cuts off what lies outside the plot. */
  clip(marks: ReactNode): ReactElement;
}

/** Pixels from the chart's edge to the plot: on every side, or on some. */
export type Margin = number | { top?: number; right?: number; bottom?: number; left?: number };

/** The props of a chart that has axes. */
export interface PlotProps extends AxisProps {
  /** Labelled lines and bands across the plot. They move with the transition. */
  references?: readonly Reference[];
}

/** The props of a chart that has a legend. */
export interface GroupProps extends HiddenGroupsProps {
  /** What to call each group in the legend, the tooltip and the table. */
  groupNames?: Readonly<Record<string, string>>;
}

/** The props that every chart takes. `F` is its frame, `D` its datum and `S` its own words. */
export interface ChartProps<F, D, S = unknown> extends Omit<AnimationProps, 'width' | 'height'> {
  /** Pixels, or a share of the container such as `"100%"`. Left out, the chart follows its container. */
  width?: number | `${number}%`;
  /** Pixels, or a share of the container such as `"100%"`. Left out, the chart follows its container. */
  height?: number | `${number}%`;
  /** Sets the plot's edges, to line charts up. A side that is left out gets the room that its labels need. */
  margin?: Margin;
  /** A heading drawn above the chart, and its accessible name. */
  title?: string;
  /** A line under the title. */
  subtitle?: string;
  /** A line under the chart, such as where the data is from. */
  source?: string;
  /** Dims the chart, and keeps its last picture up while its data is missing or empty. */
  loading?: boolean;
  /** Charts with the same one share their hover, and their window or position where they have one. */
  syncId?: string;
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
  /** Called when the pointer or the keyboard reaches a datum, and with `null` when it leaves. There is no event where the picture moved under it. */
  onHover?: (datum: D | null, event?: MouseEvent | KeyboardEvent | FocusEvent) => void;
  /** Called for a click, a tap or Enter on a datum. */
  onClick?: (datum: D, event: MouseEvent | KeyboardEvent) => void;
  /** Draws SVG elements of your own over the chart, with the current frame's scales. */
  children?: (context: OverlayContext<F>) => ReactNode;
  /** For the root element. */
  id?: string;
  /** For the root element. */
  className?: string;
  /** For the root element. CSS variables such as `--aquanim-1` may go here. */
  style?: CSSProperties & { [variable: `--${string}`]: string | number };
}
