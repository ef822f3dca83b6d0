import type { Frame, Label, Liquid } from '../liquid/frame';
import type { Histogram } from './state';

/** What one of a histogram's liquids stands for. */
export interface HistogramPart {
  /** The name of its group, if there are groups. */
  group?: string;
  /** The selection that holds it: 0 for `selection`, 1 and up for `selections`. */
  selection?: number;
  /** That selection's own colour. */
  color?: string;
  /** Marks the liquid that new data brings or takes away. */
  change?: 'added' | 'removed';
}

/** A liquid of a histogram. */
export interface HistogramLiquid extends Liquid {
  /** What it stands for. */
  datum: HistogramPart;
}

/** A selection's share, written on it. */
export interface HistogramShareLabel extends Label {
  /** 0..1. */
  share: number;
  /** 0 for `selection`, 1 and up for `selections`. */
  selection: number;
}

/** The numbers behind a frame's colours and axes. */
export interface HistogramLook {
  /** The states that the frame lies between, with weights that sum to 1, or to less where one is empty or on another scale. */
  blend: readonly { histogram: Histogram; weight: number }[];
  /** The count that an area of 1 stands for. */
  total: number;
  /** 0..1: how far the liquid has levelled out to show shares. */
  levelled: number;
  /** 0..1: how far unselected liquid has faded. */
  faded: number;
  /** 0..1: how strongly added and removed liquid is marked. */
  marked: number;
  /** Which of those two the new data brings about, while they are marked. */
  changes?: readonly ('added' | 'removed')[];
  /** −1..1: the tint for an area under or over 1. */
  pressure: number;
}

/** A frame of a histogram: x is in the data's units, or is their logarithm on a log scale, and y is density. */
export interface HistogramFrame extends Frame, HistogramLook {
  /** From the bottom up. */
  liquids: readonly HistogramLiquid[];
  /** The shares of the selections, while they are shown. */
  labels: readonly HistogramShareLabel[];
  /** The top of all the liquid: a level between each two cuts. */
  surface: { cuts: readonly number[]; levels: readonly number[] };
}

/** The state that a frame is nearest to. An empty chart has none. */
export function nearest({ blend }: HistogramLook): Histogram | undefined {
  return blend.reduce((best, each) => (each.weight >= best.weight ? each : best), blend[0])?.histogram;
}
