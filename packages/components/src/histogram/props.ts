import type { HistogramFrame } from '@aquanim/core/histogram';
import type { Colors } from '@aquanim/core/paint';
import type { ChartProps } from '@aquanim/engine/drawing';
import type { HistogramDataProps, HistogramProps } from '@aquanim/hooks/histogram';
import type { HistogramDatum } from './describe';
import type { HistogramAxis } from './reading';
import type { HistogramStrings } from './strings';

/** The props of `AnimatedHistogram`. */
export interface AnimatedHistogramProps<Row>
  extends HistogramProps<Row>, ChartProps<HistogramFrame, HistogramDatum, HistogramStrings> {
  /** The props to start from, where they differ. */
  from?: HistogramDataProps<NoInfer<Row>> & { xLabel?: string };
  /** What the y axis reads as. `'count'` by default; uneven bins read as density. */
  axis?: HistogramAxis;
  /** The x axis's title. Left out, the name of the `value` column. */
  xLabel?: string;
  /** The y axis's title. Left out, what the axis reads as. */
  yLabel?: string;
  /** Writes a value on the x axis, in the tooltip and in the table. */
  formatValue?: (value: number) => string;
  /** A list of colours, or one for each group. With no groups, the first colours the bars. */
  colors?: Colors;
  /** Names the groups and the named selections. True by default. */
  legend?: boolean;
  /** Lets the reader select by pointer and keyboard. Left out, true if any prop of the selection is given. */
  selectable?: boolean;
}
