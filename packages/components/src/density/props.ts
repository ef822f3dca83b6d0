import type { DensityFrame } from '@aquanim/core/density';
import type { Sourced } from '@aquanim/core/input';
import type { Colors } from '@aquanim/core/paint';
import type { ChartProps, GroupProps, PlotProps } from '@aquanim/engine/drawing';
import type { LineDensityBaseProps } from '@aquanim/hooks/density';
import type { LineDensityStrings } from './strings';

/** One sample of one series. */
export interface DensityDatum<Row = unknown> extends Sourced<Row> {
  /** The series' key. */
  series: string;
  /** A date is milliseconds since 1970. */
  x: number;
  /** The value. */
  y: number;
}

/** The props of `LineDensity`. */
export interface LineDensityProps<Row>
  extends
    LineDensityBaseProps<Row>,
    ChartProps<DensityFrame, DensityDatum<Row>, LineDensityStrings>,
    PlotProps,
    Pick<GroupProps, 'groupNames'> {
  /** Of the representative lines: a list, a colour for each key, or a function of a line's highest sample. */
  colors?: Colors | ((datum: DensityDatum<Row>) => string | undefined);
  /** The density's hue, as any CSS colour. `--aquanim-1` by default. */
  densityColor?: string;
  /** Shows the count of series, the lines' names and the key to the colour. True by default. */
  legend?: boolean;
  /** Shows the buttons that choose what a drag draws, and clear the queries. True by default. */
  controls?: boolean;
  /** Lets the reader draw and change queries. True by default. */
  editable?: boolean;
  /** Writes a value, on the axis, in the tooltip and in the table. */
  formatValue?: (value: number) => string;
}
