import type { Sourced } from '@aquanim/core/input';
import type { LineFrame } from '@aquanim/core/line';
import type { ColorFunction, Colors } from '@aquanim/core/paint';
import type { ChartProps, GroupProps, PlotProps } from '@aquanim/engine/drawing';
import type { LineChartBaseProps } from '@aquanim/hooks/line';
import type { LineChartStrings } from './strings';

/** One sample of one series. */
export interface LineDatum<Row = unknown> extends Sourced<Row> {
  /** The series' name. */
  series: string;
  /** A date is milliseconds since 1970. */
  x: number;
  /** The value. */
  y: number;
  /** The value of each series that has a sample at this x. */
  values: Readonly<Record<string, number>>;
}

/** The props of `AnimatedLineChart`. */
export interface AnimatedLineChartProps<Row>
  extends
    LineChartBaseProps<Row>,
    Omit<ChartProps<LineFrame, LineDatum<Row>, LineChartStrings>, 'source'>,
    PlotProps,
    GroupProps {
  /** A list, a colour for each name, a colour scheme, or a function of a series' last sample. */
  colors?: Colors | ColorFunction<LineDatum<Row>>;
  /** Shows a legend above the plot, in place of the names at the lines' ends. `false` shows neither. */
  legend?: boolean;
  /** Shows all the data in a strip under the plot, with the window on it to drag. */
  overview?: boolean;
  /** Lets the reader zoom and pan. True by default, except in a sparkline. */
  zoomable?: boolean;
  /** In pixels. Left out, it goes from 2 down to 1 as the samples crowd. */
  lineWidth?: number;
  /** Writes a value, on the axis, in the tooltip and in the table. */
  formatValue?: (value: number) => string;
}
