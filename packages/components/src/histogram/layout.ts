import { logTicks, type Spans } from '@aquanim/core/axis';
import { ticks } from '@aquanim/core/format';
import {
  compareNames,
  histogramSpans,
  nearest,
  readFrame,
  selectionColor,
  type Histogram,
  type HistogramAxis,
  type HistogramFrame,
  type Reading,
  type Source,
} from '@aquanim/core/histogram';
import { swatchOf } from '@aquanim/core/paint';
import { calendarTicks } from '@aquanim/core/time';
import { plotIn, type Layout, type Room } from '@aquanim/engine/drawing';
import {
  AXIS_ROW,
  hidingEntry,
  layoutLegend,
  layoutTicks,
  TICK_GAP,
  widest,
  type Legend,
  type Tick,
} from '@aquanim/engine/marks';
import type { HiddenGroups } from '@aquanim/hooks/react';
import { binOf, type Bin } from './describe';
import type { Wording } from './formats';

/** The props that decide how frames are drawn. */
export interface Look {
  wording: Wording;
  axis: HistogramAxis;
  xLabel?: string;
  yLabel?: string;
  legend: boolean;
  /** The colour of a group, or of all the liquid where there are none. */
  baseColor(group: string | undefined, room: Room): string;
  binColor?(bin: Bin): string | undefined;
  sourceOf(histogram: Histogram): Source | undefined;
  hiding: HiddenGroups;
}

export interface HistogramLayout extends Layout {
  xTicks: Tick[];
  yTicks: Tick[];
  reading: Reading;
  spans: Required<Spans>;
  /** Whether there is a row above the plot for the title. */
  hasHeader: boolean;
  yTitle: string;
  legend: Legend;
}

/** The row above the plot, which holds the y axis's title and the key to added and removed liquid. */
export const HEADER_ROW = 26;
const RIGHT_MARGIN = 8;
/** Margins are multiples of this, so that the plot seldom shifts as tick labels change. */
const MARGIN_STEP = 8;
const LEAST_MARGIN = 32;

function legendOf(histogram: Histogram | undefined, look: Look, room: Room): Legend {
  // With every group hidden, the legend must stay to bring them back.
  const { groups = [], hidden = histogram ? [] : look.hiding.hiddenGroups, selections = [] } = histogram ?? {};
  const own = (name: string, counts: readonly number[]): (string | undefined)[] =>
    counts.flatMap((count, i) =>
      count && look.binColor
        ? [look.binColor(binOf(histogram!, i, look.wording, look.sourceOf(histogram!), name))]
        : [],
    );
  const entries = [
    ...[...groups, ...hidden.map((name) => ({ name, counts: [] }))]
      .sort((a, b) => compareNames(a.name, b.name))
      .map(({ name, counts }) => ({
        ...hidingEntry(name, swatchOf(look.baseColor(name, room), own(name, counts)), look.hiding),
        priority: +(!counts.length || counts.some(Boolean)),
      })),
    ...selections.flatMap(({ name, color }, i) =>
      name ? [{ name, color: selectionColor(i + 1, color), priority: 1 }] : [],
    ),
  ];
  return layoutLegend(look.legend ? entries : [], room);
}

function yTicksOf(frame: HistogramFrame, reading: Reading, length: number, look: Look, room: Room): Tick[] {
  const { low, high } = histogramSpans(frame, look.axis).y;
  const isLevel = frame.levelled > 0.5;
  // The user's ticks and format are not meant for shares.
  const axis = isLevel ? { isHidden: room.yAxis.isHidden } : room.yAxis;
  const isWhole =
    reading.kind === 'count' && !reading.per && high >= 1 && nearest(frame)!.counts.every(Number.isInteger);
  const percents = () => {
    const format = new Intl.NumberFormat(room.formats.locale, { style: 'percent', maximumSignificantDigits: 6 });
    return format.format;
  };
  const format = reading.kind === 'percent' ? percents : undefined;
  const labels = layoutTicks({ side: 'left', low, high, length, axis, leastStep: isWhole ? 1 : 0, format }, room);
  // Liquid that has yet to level out stands above the mark for the whole.
  return isLevel ? labels.filter(({ value }) => value <= 1) : labels;
}

function xTicksOf(frame: HistogramFrame, histogram: Histogram, length: number, look: Look, room: Room): Tick[] {
  const { low, high, isLog } = histogramSpans(frame).x;
  const isOnWholeNumbers = histogram.binWidth === 1 && Math.abs(histogram.edges[0] % 1) === 0.5;
  const values = (count: number) =>
    isLog
      ? logTicks(low, high, count * 1.2)
      : histogram.dates
        ? calendarTicks(low, high, count, room.timeZone)
        : isOnWholeNumbers
          ? ticks(low, high, count * 2, 1)
          : ticks(low, high, count * 1.2);
  const format = (chosen: number[]) => look.wording.ticks(histogram, chosen);
  // A label at either end is pushed inside the picture, and so toward its neighbour.
  return layoutTicks({ side: 'bottom', low, high, isLog, length: length * 0.85, values, format }, room);
}

function titleOf({ kind, per }: Reading, { strings }: Wording): string {
  const quantity = strings[kind === 'percent' ? 'share' : kind];
  return per ? strings.perTime(quantity, per) : quantity;
}

export function layoutOf(frame: HistogramFrame, look: Look, room: Room): HistogramLayout {
  const { bounds, xAxis, yAxis } = room;
  const histogram = nearest(frame);
  const [reading] = readFrame(frame, look.axis);
  const legend = legendOf(histogram, look, room);
  const label = yAxis.label ?? look.yLabel;
  const hasHeader = yAxis.label !== '';
  const top = legend.height + (hasHeader ? HEADER_ROW : yAxis.isHidden ? 0 : 8);
  const bottom = xAxis.isHidden ? (yAxis.isHidden ? 0 : 8) : AXIS_ROW * ((xAxis.label ?? look.xLabel) ? 2 : 1) + 2;
  const tall = { ...bounds, y: bounds.y + top, height: bounds.height - top - bottom };
  const yTicks = histogram ? yTicksOf(frame, reading, plotIn(room, tall).height, look, room) : [];
  const right = xAxis.isHidden ? 0 : RIGHT_MARGIN;
  const left = yAxis.isHidden
    ? right
    : Math.max(Math.ceil((widest(yTicks) + TICK_GAP) / MARGIN_STEP) * MARGIN_STEP, LEAST_MARGIN);
  const plot = plotIn(room, { ...tall, x: bounds.x + left, width: bounds.width - left - right });
  return {
    plot,
    xTicks: histogram ? xTicksOf(frame, histogram, plot.width, look, room) : [],
    yTicks,
    reading,
    spans: histogramSpans(frame, look.axis),
    hasHeader,
    yTitle: (hasHeader && frame.levelled > 0.5 ? undefined : label) ?? titleOf(reading, look.wording),
    legend,
    buttons: legend.buttons,
  };
}
