import type { Axis } from '@aquanim/core/axis';
import type { Mark } from '@aquanim/core/marks';
import type { Colors } from '@aquanim/core/paint';
import type { Transition } from '@aquanim/core/transition';
import type { Tip } from '../drawing/drawing';
import type { ChartProps, GroupProps, PlotProps } from '../drawing/props';

/** What a chart's own functions get to draw with. Pixels count from the plot's top left corner. */
export interface DrawContext {
  /** The plot's width: the chart's, less its axes. */
  width: number;
  /** The plot's height: the chart's, less its title, legend and axes. */
  height: number;
  /** From the units of the x axis to pixels. With no axis, from 0..1. */
  x(value: number): number;
  /** From the units of the y axis to pixels, upwards. With no axis, from 0..1. */
  y(value: number): number;
  /** The colour of a name, from the `colors` prop or the theme. A name keeps its colour. */
  color(name: string): string;
  /** Writes a number in the chart's locale. */
  format(value: number): string;
  /** The width of a text in pixels, in the page's font. */
  measure(text: string, size: number, weight?: number): number;
}

/** An axis of a chart of your own. The user's `xAxis` or `yAxis` is laid over it. */
export interface DefinedAxis extends Axis {
  /** The values at its two ends. Dates make it an axis of time. */
  domain: readonly [number, number] | readonly [Date, Date];
  /** The frame's values along it, for references at the mean, the median or a quantile. */
  values?: ArrayLike<number>;
}

/** A kind of chart, with props `P`, state `S`, frames `F`, data `D` and a layout `L`. */
export interface ChartDefinition<P, S, F, D = unknown, L = undefined> {
  /** The component's name, and the accessible name where there is no title. */
  name: string;
  /** Does the statistics. The result is plain data, compared by value. Throws for bad input. For a legend that hides, read `hiddenGroups`. */
  state(props: P): S;
  /** Plans the way from one state to another. Equal states give the still chart. */
  transition(from: S, to: S): Transition<F>;
  /** Draws a frame. No marks at rest means no data. A mark with a `datum` gets hover, click, keys, a tooltip and a row in the data table. */
  marks(frame: F, context: DrawContext & { layout: L }): readonly Mark[];
  /** The axes of a frame. As their domains move, the ticks slide. */
  axes?(frame: F): { x?: DefinedAxis; y?: DefinedAxis };
  /** The names in a frame's legend, each beside its `color`. */
  legend?(frame: F): readonly string[];
  /** Work that is too slow for each frame. It is done for the frame at each end of a stage; `marks` gets the nearer. */
  layout?(frame: F, context: DrawContext): L;
  /** Plans from a frame in mid-flight. Left out, or if it gives undefined, the chart hurries to the end first. */
  replan?(frame: F, to: S): Transition<F> | undefined;
  /** The tooltip of a datum, and its row in the table. Left out, its fields are listed. */
  describe?(datum: D, context: Pick<DrawContext, 'color' | 'format'>): Tip;
  /** What a screen reader says of the whole chart. Left out, its first data are read out. */
  summary?(state: S): string;
}

/** The props of a chart that `defineChart` made, besides its own `P`. */
export interface DefinedChartProps<P, F, D> extends ChartProps<F, D, DefinedChartStrings>, PlotProps, GroupProps {
  /** The props to start from, where they differ. */
  from?: Partial<P>;
  /** A list of colours, one for each name, or a function of the datum. */
  colors?: Colors | ((datum: D) => string | undefined);
  /** Shows the legend, if the chart has one. True by default. */
  legend?: boolean;
}

/** The words of a chart that `defineChart` made. */
export interface DefinedChartStrings {
  /** The accessible name, where there is no title. */
  name: string;
  /** Names a datum that is a bare number or text. */
  value: string;
}
