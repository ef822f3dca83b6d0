import type { HistogramFrame } from '@aquanim/core/histogram';
import type { Sourced } from '@aquanim/core/input';
import type { ColorFunction, Colors } from '@aquanim/core/paint';
import type { ChartProps, GroupProps, PlotProps } from '@aquanim/engine/drawing';
import type { HistogramDataProps, HistogramProps } from '@aquanim/hooks/histogram';
import type { HistogramDatum } from './describe';
import type { HistogramStrings } from './strings';

/** The props of `AnimatedHistogram`. */
export interface AnimatedHistogramProps<Row>
  extends
    HistogramProps<Row>,
    PlotProps,
    GroupProps,
    ChartProps<HistogramFrame, HistogramDatum & Sourced<NoInfer<Row>>, HistogramStrings> {
  /** The props to start from, where they differ. */
  from?: HistogramDataProps<NoInfer<Row>> & { xLabel?: string };
  /** The x axis's title. Left out, the name of the `value` column. */
  xLabel?: string;
  /** The y axis's title. Left out, what the axis reads as. */
  yLabel?: string;
  /** Writes a value on the x axis, in the tooltip and in the table. */
  formatValue?: (value: number) => string;
  /** A list of colours, one for each group, a scheme, or a function of the bin. With no groups, a list's first colours the bars. */
  colors?: Colors | ColorFunction<HistogramDatum & Sourced<NoInfer<Row>>>;
  /** Names the groups, which a click hides, and the named selections. True by default. */
  legend?: boolean;
  /** Lets the reader select by pointer and keyboard. Left out, true if any prop of the selection is given. */
  selectable?: boolean;
}
