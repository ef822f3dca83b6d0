import type { StackedDatum, StackedFrame } from '@aquanim/core/stacked';
import type { ChartProps } from '@aquanim/engine/drawing';
import type { StackedBarsProps } from '@aquanim/hooks/stacked';
import type { StackedBarsStrings } from './strings';

/** The props of `AnimatedStackedBars`. */
export interface AnimatedStackedBarsProps<Row>
  extends StackedBarsProps<Row>, ChartProps<StackedFrame, StackedDatum, StackedBarsStrings> {
  /** Shows the legend, whose entries choose the baseline. By default it shows for two series or more. */
  legend?: boolean;
  /** Writes a value, on the axis, in the tooltip and in the table. Shares are always written as percentages. */
  formatValue?: (value: number) => string;
  /** A title for the axis along the bottom. */
  xLabel?: string;
  /** A title for the axis up the side. */
  yLabel?: string;
}
