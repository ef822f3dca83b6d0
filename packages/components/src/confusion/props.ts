import type { Axis } from '@aquanim/core/axis';
import type { ConfusionFrame, ConfusionSide, ConfusionView } from '@aquanim/core/confusion';
import type { ColorFunction, Colors } from '@aquanim/core/paint';
import type { ChartProps } from '@aquanim/engine/drawing';
import type { UseConfusionMosaicOptions } from '@aquanim/hooks/confusion';
import type { ConfusionDatum } from './datum';
import type { ConfusionStrings } from './strings';

/** The props of `ConfusionMosaic`. */
export interface ConfusionMosaicProps<Row = unknown>
  extends
    Omit<UseConfusionMosaicOptions<Row>, 'onFrame' | 'width' | 'height'>,
    ChartProps<ConfusionFrame, ConfusionDatum<Row>, ConfusionStrings> {
  /** The first view, where the chart keeps the view itself. `'mosaic'` by default. */
  defaultView?: ConfusionView;
  /** Called when the reader chooses a view. */
  onViewChange?: (view: ConfusionView) => void;
  /** The class that the rows stand for at first, where the chart keeps that itself. `'actual'` by default. */
  defaultGiven?: ConfusionSide;
  /** Called when the reader chooses the class that the rows stand for. */
  onGivenChange?: (given: ConfusionSide) => void;
  /** The margin that starts in the unit square, where the chart keeps that itself. */
  defaultMarginals?: ConfusionSide | null;
  /** Called when the reader presses the unit square. */
  onMarginalsChange?: (marginals: ConfusionSide | null) => void;
  /** Shows the switches, and makes the unit square a button. On unless `view` is given with no `onViewChange`. */
  controls?: boolean;
  /** Shows the key to the colours, and the classes that can be hidden. On unless `colors` is a function of the cell. */
  legend?: boolean;
  /** Shows the accuracy, and each class's precision, recall, F1 and support beside its row. */
  showMetrics?: boolean;
  /** Names each stage as it plays. On by default with `stepwise`. */
  showCaptions?: boolean;
  /** The classes' colours, as a list, one for each name or a scheme; or a function that gives each cell its own. */
  colors?: Colors | ColorFunction<ConfusionDatum<Row>>;
  /** What to call each class on the axes and in the cells, the tooltip and the table. */
  groupNames?: Readonly<Record<string, string>>;
  /** The columns' title, and the ticks of the mosaic's scale of shares. `false` hides these and the columns' names. */
  xAxis?: Pick<Axis, 'label' | 'ticks' | 'format'> | false;
  /** The rows' title. `false` hides it and the rows' names. */
  yAxis?: Pick<Axis, 'label'> | false;
  /** Writes a count. */
  formatValue?: (count: number) => string;
}
