import type { Frame, Liquid } from '../liquid/frame';
import type { Rect } from '../liquid/rect';
import type { ConfusionClass } from './order';
import type { ConfusionNormalize, ConfusionShade, ConfusionView } from './settings';
import type { ConfusionSide } from './tally';

/** A cell of a confusion matrix. */
export interface ConfusionCell {
  /** The true class. */
  actual: string;
  /** The predicted class. */
  predicted: string;
  /** How many examples, or their summed weight. */
  count: number;
}

/** What a cell's colour depends on. */
export interface ConfusionLook {
  /** The true class. */
  actual: ConfusionClass;
  /** The predicted class. */
  predicted: ConfusionClass;
  /** The class that the rows stand for. */
  given: ConfusionSide;
  /** What colour says. */
  shade: ConfusionShade;
  /** Pearson's residual. */
  residual: number;
  /** The cell's share of its row. */
  rowShare: number;
}

/** A non-empty cell's liquid. */
export interface ConfusionLiquid extends Liquid {
  /** The cell, as it will be at the end of the stage. */
  datum: ConfusionCell;
  /** Its place among the `rows` of the frame's last panel. */
  row: number;
  /** Its place among the `columns`. */
  column: number;
  /** Its count in this frame, which is fractional on the way to a new matrix. */
  count: number;
  /** Its share of all examples in this frame. */
  share: number;
  /** Its value in a heatmap over the largest there, 0..1. */
  level: number;
  /** The share of all examples that it gains in this stage. A loss is negative. */
  gain: number;
  /** Its looks at the start and at the end of the stage. */
  looks: readonly [ConfusionLook, ConfusionLook];
}

/** A row or a column. */
export interface ConfusionLane {
  /** Its class. */
  class: ConfusionClass;
  /** A row's bottom, or a column's left. */
  start: number;
  /** A row's height, or a column's width. */
  size: number;
  /** Its share of all examples. */
  share: number;
  /** 1, or less for a class that is coming or going. */
  opacity: number;
}

/** A margin square of the fluctuation diagram. Its liquid is in the square, in the unit square, or between them. */
export interface ConfusionMargin extends Liquid {
  /** The class that it sums. */
  class: ConfusionClass;
  /** Whether it sums that class's examples or its predictions. */
  side: ConfusionSide;
  /** The square itself. */
  container: Rect;
}

/** How far each step between the views has got, 0..1. */
export interface ConfusionPose {
  /** 1 where a heatmap's shades hide its liquid. */
  heat: number;
  /** 0 where liquid lies level in its cell, and 1 where it is a square. */
  square: number;
  /** 1 where each row's squares sit side by side. */
  pack: number;
  /** 1 where they have the height of their band. */
  reshape: number;
  /** 1 where the bands are piled into the mosaic. */
  pile: number;
  /** 1 where the margin of actual classes is in the unit square. */
  actual: number;
  /** 1 where the margin of predicted classes is in it. */
  predicted: number;
}

/** Everything in one chart but the liquid of its cells. */
export interface ConfusionPanel {
  /** The extent of the grid or the mosaic, without the margins. */
  box: Rect;
  /** From the top down. */
  rows: readonly ConfusionLane[];
  /** From the left. They have no place in a mosaic, where each band is cut in its own way. */
  columns: readonly ConfusionLane[];
  /** The margin squares, where the view has them. */
  margins: readonly ConfusionMargin[];
  /** The square whose area is that of all the cells together. */
  unit: Rect;
  /** Which view this is, or how far between two. */
  pose: ConfusionPose;
  /** The class that the rows stand for. */
  given: ConfusionSide;
  /** What a heatmap's counts are divided by. */
  normalize: ConfusionNormalize;
  /** The value of a heatmap's fullest cell. */
  peak: number;
  /** What colour says. */
  shade: ConfusionShade;
  /** Whether the diagonal is drained. */
  errorsOnly: boolean;
  /** The count of all examples. */
  total: number;
  /** 1, or less for a panel that liquid is entering or leaving. */
  opacity: number;
}

/** One picture of a confusion matrix. */
export interface ConfusionFrame extends Frame {
  /** The non-empty cells, row by row. */
  liquids: readonly ConfusionLiquid[];
  /** One chart, or two side by side while liquid pours from the first to the second. */
  panels: readonly ConfusionPanel[];
  /**
   * The view and the names that the picture's margins should suit, and whether the margin squares are left out to give
   * the cells room. Never changes in a `shape` stage.
   */
  framing: { view: ConfusionView; labels: readonly string[]; isCropped?: boolean };
  /** How far each liquid is from its first look to its second, 0..1. */
  blend: number;
  /** The name of the stage that is playing, or that has just ended. */
  stage?: string;
}
