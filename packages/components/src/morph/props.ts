import type { MorphFrame } from '@aquanim/core/morph';
import type { Colors, ColorScheme } from '@aquanim/core/paint';
import type { ChartProps } from '@aquanim/engine/drawing';
import type { MorphProps } from '@aquanim/hooks/morph';
import type { MorphDatum } from './rows';
import type { MorphStrings } from './strings';

/** The props of `MorphChart`. */
export interface MorphChartProps<Row>
  extends Omit<MorphProps<Row>, 'strings'>, ChartProps<MorphFrame, MorphDatum<Row>, MorphStrings> {
  /** The classes' colours: a list, one for each name, or a scheme that chooses them from the data. */
  colors?: Colors | ColorScheme;
  /** Shows the legend, whose entries select their class. By default it shows for two classes or more. */
  legend?: boolean;
  /** Writes a value of the field with that label, on its axes, in the tooltip and in the table. */
  formatValue?: (value: number, field: string) => string;
}
