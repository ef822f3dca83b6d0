import { largest, type ConfusionFrame } from '@aquanim/core/confusion';
import type { Colors } from '@aquanim/core/paint';
import type { Layout, PlacedFrame, Room } from '@aquanim/engine/drawing';
import type { Percent } from './formats';
import type { ConfusionStrings } from './strings';

/** What the props say about the drawing. */
export interface Style {
  strings: ConfusionStrings;
  colors?: Colors;
  showMetrics?: boolean;
  showCaptions?: boolean;
  legend: boolean;
  showsResiduals?: boolean;
  percent: Percent;
  formatValue(count: number): string;
}

export interface ConfusionLayout extends Layout {
  /** The widest that a row's name may be. */
  nameWidth: number;
  /** The height of the band that holds the columns' names. */
  headHeight: number;
  /** Whether those names read upwards. */
  isTurned: boolean;
  /** How many columns of scores there is room for. */
  scoreCount: number;
  /** 1 where the margin squares show, and 0 where they are cropped. */
  margins: number;
}

export type PlacedConfusion = PlacedFrame<ConfusionFrame, ConfusionLayout>;

export const LABEL_SIZE = 12;
export const SMALL_SIZE = 11;
/** The room that a line of text takes across its direction. */
export const LINE = 15;
const TITLE_BAND = 22;
/** From a row's name to its row, with the swatch between. */
export const NAME_GAP = 17;
export const KEY_BAND = 32;
export const CAPTION_BAND = 22;
export const SCORE_WIDTH = 57;
/** A column's name that is this short is never turned or cut. Its neighbours give way instead. */
export const SHORT_NAME = 26;
const WIDEST_HEATMAP = 1.8;

/** Margins follow the frame's `framing` alone, so that the scale stays put while liquid changes shape. */
export function layOutConfusion(
  { framing, view }: ConfusionFrame,
  { bounds, measure }: Room,
  style: Style,
): ConfusionLayout {
  const { labels } = framing;
  const longest = Math.ceil(largest(labels, (label) => measure(label, LABEL_SIZE, 600)));
  const nameWidth = Math.min(longest, 0.22 * bounds.width, 180);
  const scoreCount = style.showMetrics ? Math.min(Math.floor((0.36 * bounds.width) / SCORE_WIDTH), 4) : 0;
  const left = TITLE_BAND + nameWidth + NAME_GAP;
  // The last column's name may be wider than its column.
  const right = scoreCount * SCORE_WIDTH + (scoreCount || labels.length < 12 ? 2 : LINE / 2);
  const across = Math.max(bounds.width - left - right, 1);
  const tall =
    bounds.height -
    TITLE_BAND -
    (style.legend || style.showMetrics ? KEY_BAND : 8) -
    (style.showCaptions ? CAPTION_BAND : 0);

  const isSquare = framing.view === 'fluctuation';
  // The margins take about one unit beside a grid of √n.
  const gridWidth = isSquare
    ? Math.min(across, tall) / (1 + labels.length ** -0.5)
    : Math.min(across, tall * WIDEST_HEATMAP);
  const isTurned =
    framing.view !== 'mosaic' && Math.min(longest + 6, 70) > Math.max(gridWidth / labels.length, SHORT_NAME + 6);
  const headHeight = isTurned ? Math.min(longest, 0.22 * tall, 120) + 8 : 20;

  const down = Math.max(tall - headHeight, 1);
  const aspect = view.width / view.height;
  const width = Math.min(
    across,
    isSquare ? down * aspect : framing.view === 'heatmap' ? down * aspect * WIDEST_HEATMAP : across,
  );
  const height = isSquare ? width / aspect : down;
  const x = bounds.x + left + (across - width) / 2;
  const y = bounds.y + TITLE_BAND + headHeight + (down - height) / 2;
  return { plot: { x, y, width, height }, nameWidth, headHeight, isTurned, scoreCount, margins: +!framing.isCropped };
}
