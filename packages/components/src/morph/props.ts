import type { MorphFrame } from '@aquanim/core/morph';
import type { ColorFunction, Colors } from '@aquanim/core/paint';
import type { ChartProps, GroupProps, Reference } from '@aquanim/engine/drawing';
import type { MorphProps } from '@aquanim/hooks/morph';
import type { MorphDatum } from './rows';
import type { MorphStrings } from './strings';

/** A reference of a `MorphChart`. */
export interface MorphReference extends Reference {
  /** The label of a field. The reference then follows that field's axes, whichever way they lie. */
  field?: string;
}

/** The props of `MorphChart`. */
export interface MorphChartProps<Row>
  extends Omit<MorphProps<Row>, 'strings'>, ChartProps<MorphFrame, MorphDatum<Row>, MorphStrings>, GroupProps {
  /** The classes' colours: a list, one for each name, or a scheme that chooses them from the data. Or a function from a row's datum to its colour. */
  colors?: Colors | ColorFunction<MorphDatum<Row>>;
  /** Labelled lines and bands across each axis that lies their way, or across those of one field. */
  references?: readonly MorphReference[];
  /** Shows the legend, whose entries select their class, or hide it where `hiddenGroups` is used. By default it shows for two classes or more. */
  legend?: boolean;
  /** Writes a value of the field with that label, on its axes, in the tooltip and in the table. A date comes as milliseconds since 1970. */
  formatValue?: (value: number, field: string) => string;
}
