import type { Sourced } from '@aquanim/core/input';
import type { ColorFunction, Colors } from '@aquanim/core/paint';
import type { StackedDatum, StackedFrame } from '@aquanim/core/stacked';
import type { ChartProps, GroupProps, PlotProps } from '@aquanim/engine/drawing';
import type { StackedBarsProps } from '@aquanim/hooks/stacked';
import type { StackedBarsStrings } from './strings';

/** The props of `AnimatedStackedBars`. */
export interface AnimatedStackedBarsProps<Row>
  extends
    Omit<StackedBarsProps<Row>, 'colors'>,
    PlotProps,
    GroupProps,
    ChartProps<StackedFrame, StackedDatum & Sourced<NoInfer<Row>>, StackedBarsStrings> {
  /** A list of colours, one for each series' name, a scheme, or a function of the segment. */
  colors?: Colors | ColorFunction<StackedDatum & Sourced<NoInfer<Row>>>;
  /** Writes each segment's value on it, or its share in the `'percent'` layout, where that fits. */
  showValues?: boolean;
  /** Writes each stack's total at its end, where that fits. */
  showTotals?: boolean;
  /** Shows the legend, whose entries choose the baseline, or hide series once a prop of `hiddenGroups` is given. By default it shows for two series or more. */
  legend?: boolean;
  /** Writes a value, on the axis, in the tooltip and in the table. Shares are always written as percentages. */
  formatValue?: (value: number) => string;
  /** A title for the axis along the bottom. */
  xLabel?: string;
  /** A title for the axis up the side. */
  yLabel?: string;
}
