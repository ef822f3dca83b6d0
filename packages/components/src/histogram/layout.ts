import { ticks } from '@aquanim/core/format';
import { nearest, selectionColor, type Histogram, type HistogramFrame } from '@aquanim/core/histogram';
import { calendarTicks } from '@aquanim/core/time';
import type { Layout, Room } from '@aquanim/engine/drawing';
import { AXIS_ROW, layoutLegend, layoutTicks, TICK_GAP, widest, type Legend, type Tick } from '@aquanim/engine/marks';
import type { Wording } from './formats';
import { readFrame, titleOf, unitOf, type HistogramAxis, type Reading } from './reading';

/** The props that decide how frames are drawn. */
export interface Look {
  wording: Wording;
  axis: HistogramAxis;
  xLabel?: string;
  yLabel?: string;
  legend: boolean;
  /** The colour of a group, or of all the liquid where there are none. */
  baseColor(group: string | undefined): string;
}

export interface HistogramLayout extends Layout {
  xTicks: Tick[];
  yTicks: Tick[];
  reading: Reading;
  yTitle: string;
  legend: Legend;
}

/** The row above the plot, which holds the y axis's title and the key to added and removed liquid. */
export const HEADER_ROW = 26;
const RIGHT_MARGIN = 8;
/** Margins are multiples of this, so that the plot seldom shifts as tick labels change. */
const MARGIN_STEP = 8;
const LEAST_MARGIN = 32;

function legendOf({ groups = [], selections = [] }: Partial<Histogram>, look: Look, room: Room): Legend {
  const entries = [
    ...groups.map(({ name, counts }) => ({ name, color: look.baseColor(name), priority: +counts.some(Boolean) })),
    ...selections.flatMap(({ name, color }, i) =>
      name ? [{ name, color: selectionColor(i + 1, color), priority: 1 }] : [],
    ),
  ];
  return layoutLegend(look.legend ? entries : [], room);
}

function yTicksOf(frame: HistogramFrame, reading: Reading, length: number, room: Room): Tick[] {
  const high = frame.view.height * unitOf(reading, frame);
  const isWhole =
    reading.kind === 'count' && !reading.per && high >= 1 && nearest(frame)!.counts.every(Number.isInteger);
  const percents = () => {
    const format = new Intl.NumberFormat(room.formats.locale, { style: 'percent', maximumSignificantDigits: 6 });
    return format.format;
  };
  const format = reading.kind === 'percent' ? percents : undefined;
  const labels = layoutTicks({ side: 'left', low: 0, high, length, leastStep: isWhole ? 1 : 0, format }, room);
  // Liquid that has yet to level out stands above the mark for the whole.
  return frame.levelled > 0.5 ? labels.filter(({ value }) => value <= 1) : labels;
}

function xTicksOf({ view }: HistogramFrame, histogram: Histogram, length: number, look: Look, room: Room): Tick[] {
  const [low, high] = [view.x, view.x + view.width];
  const isOnWholeNumbers = histogram.binWidth === 1 && Math.abs(histogram.edges[0] % 1) === 0.5;
  const values = (count: number) =>
    histogram.dates
      ? calendarTicks(low, high, count)
      : isOnWholeNumbers
        ? ticks(low, high, count * 2, 1)
        : ticks(low, high, count * 1.2);
  const format = (chosen: number[]) => look.wording.ticks(histogram, chosen);
  // A label at either end is pushed inside the picture, and so toward its neighbour.
  return layoutTicks({ side: 'bottom', low, high, length: length * 0.85, values, format }, room);
}

export function layoutOf(frame: HistogramFrame, look: Look, room: Room): HistogramLayout {
  const { bounds } = room;
  const histogram = nearest(frame);
  const [reading] = readFrame(frame, look.axis);
  const legend = legendOf(histogram ?? {}, look, room);
  const top = legend.height + HEADER_ROW;
  const height = bounds.height - top - AXIS_ROW * (look.xLabel ? 2 : 1) - 2;
  const yTicks = histogram ? yTicksOf(frame, reading, height, room) : [];
  const left = Math.max(Math.ceil((widest(yTicks) + TICK_GAP) / MARGIN_STEP) * MARGIN_STEP, LEAST_MARGIN);
  const width = bounds.width - left - RIGHT_MARGIN;
  return {
    plot: { x: bounds.x + left, y: bounds.y + top, width, height },
    xTicks: histogram ? xTicksOf(frame, histogram, width, look, room) : [],
    yTicks,
    reading,
    yTitle: (frame.levelled > 0.5 ? undefined : look.yLabel) ?? titleOf(reading, look.wording.strings),
    legend,
  };
}
