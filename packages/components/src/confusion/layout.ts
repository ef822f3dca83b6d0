import { largest, type ConfusionClass, type ConfusionFrame, type ConfusionLiquid } from '@aquanim/core/confusion';
import { plotIn, type Layout, type PlacedFrame, type Room } from '@aquanim/engine/drawing';
import { layoutLegend, type Legend, type LegendEntry } from '@aquanim/engine/marks';
import type { Percent } from './formats';
import type { ConfusionStrings } from './strings';

/** What the props say about the drawing. */
export interface Style {
  strings: ConfusionStrings;
  classColor(each: Pick<ConfusionClass, 'label' | 'colorIndex'>, room: Room): string;
  /** A cell's own colour, where `colors` is a function of the datum. */
  cellColor?(liquid: ConfusionLiquid, total: number): string | undefined;
  nameOf(label: string): string;
  showMetrics?: boolean;
  showCaptions?: boolean;
  legend: boolean;
  /** The classes, where a legend can hide them. */
  entries: LegendEntry[];
  showsResiduals?: boolean;
  percent: Percent;
  formatValue(count: number): string;
}

export interface ConfusionLayout extends Layout {
  legend: Legend;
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
export function layOutConfusion({ framing, view, panels }: ConfusionFrame, room: Room, style: Style): ConfusionLayout {
  const { measure, xAxis, yAxis, edges, isSparkline } = room;
  const { shade, pose } = panels.at(-1)!;
  const colored = (entry: LegendEntry) => ({
    ...entry,
    color: style.classColor({ label: entry.name, colorIndex: 0 }, room),
  });
  const legend = layoutLegend(
    shade === 'class' && pose.square > 0.5 ? style.entries.map(colored) : style.entries,
    room,
  );
  const bounds = { ...room.bounds, y: room.bounds.y + legend.height, height: room.bounds.height - legend.height };
  const { labels } = framing;
  const longest = Math.ceil(largest(labels, (label) => measure(style.nameOf(label), LABEL_SIZE, 600)));
  const [topBand, leftBand] = [xAxis, yAxis].map(({ label }) => (label === '' ? 0 : TITLE_BAND));
  const nameRoom = edges.left === undefined ? Math.min(0.22 * bounds.width, 180) : edges.left - leftBand - NAME_GAP;
  const nameWidth = yAxis.isHidden ? 0 : Math.max(Math.min(longest, nameRoom), 0);
  const scoreRoom = edges.right === undefined ? 0.36 * bounds.width : bounds.width - edges.right - 2;
  const scoreCount =
    style.showMetrics && !isSparkline ? Math.max(Math.min(Math.floor(scoreRoom / SCORE_WIDTH), 4), 0) : 0;
  const left = yAxis.isHidden ? 1 : leftBand + nameWidth + NAME_GAP;
  // The last column's name may be wider than its column.
  const right = scoreCount * SCORE_WIDTH + (scoreCount || labels.length < 12 || xAxis.isHidden ? 2 : LINE / 2);
  const below = isSparkline
    ? 1
    : (style.legend || style.showMetrics ? KEY_BAND : 8) + (style.showCaptions ? CAPTION_BAND : 0);
  const tall = bounds.height - topBand - below;
  const wide = { x: bounds.x + left, y: 0, width: bounds.width - left - right, height: 0 };
  const across = plotIn(room, wide).width;

  const isSquare = framing.view === 'fluctuation';
  // The margins take about one unit beside a grid of √n.
  const gridWidth = isSquare
    ? Math.min(across, tall) / (1 + labels.length ** -0.5)
    : Math.min(across, tall * WIDEST_HEATMAP);
  const isTurned =
    framing.view !== 'mosaic' && Math.min(longest + 6, 70) > Math.max(gridWidth / labels.length, SHORT_NAME + 6);
  const headRoom = edges.top === undefined ? Math.min(0.22 * tall, 120) : edges.top - bounds.y - topBand - 8;
  // The scores have their headings in this band too.
  const headHeight = xAxis.isHidden && !scoreCount ? 1 : isTurned ? Math.max(Math.min(longest, headRoom), 0) + 8 : 20;

  const area = plotIn(room, { ...wide, y: bounds.y + topBand + headHeight, height: tall - headHeight });
  const down = area.height;
  const aspect = view.width / view.height;
  const width = Math.min(
    across,
    isSquare ? down * aspect : framing.view === 'heatmap' ? down * aspect * WIDEST_HEATMAP : across,
  );
  const height = isSquare ? width / aspect : down;
  // Squares cannot stretch to fill the room, so they keep to an edge that the user's margin sets.
  const lean = (start?: number, end?: number): number => (start !== undefined ? 0 : end !== undefined ? 1 : 0.5);
  const x = area.x + (across - width) * lean(edges.left, edges.right);
  const y = area.y + (down - height) * lean(edges.top, edges.bottom);
  return {
    plot: { x, y, width, height },
    legend,
    buttons: legend.buttons,
    nameWidth,
    headHeight,
    isTurned,
    scoreCount,
    margins: +!framing.isCropped,
  };
}
