import { spansOf, type FullFrame } from '@aquanim/core/line';
import type { Rect } from '@aquanim/core/liquid';
import { calendarTicks, dateTicks } from '@aquanim/core/time';
import { plotIn, type PlacedFrame, type Room } from '@aquanim/engine/drawing';
import {
  hidingEntry,
  layoutAxes,
  layoutLegend,
  type AxesLayout,
  type AxisPlan,
  type Legend,
} from '@aquanim/engine/marks';
import type { HiddenGroups } from '@aquanim/hooks/react';
import { isYears } from './describe';
import { layoutNames, nameButtons, type Names } from './name-marks';

export interface LineLayout extends AxesLayout {
  legend: Legend;
  names?: Names;
  /** Where the overview is. */
  strip?: Rect;
  colors: ReadonlyMap<string, string>;
}

export type PlacedLines = PlacedFrame<FullFrame, LineLayout>;

export interface LayoutOptions extends HiddenGroups {
  legend?: boolean;
  overview?: boolean;
  /** Whether notices may come, above the plot. */
  hasNotices: boolean;
  formatValue?(value: number): string;
  colorsOf(frame: FullFrame, room: Room): ReadonlyMap<string, string>;
}

/** With the overhang of the top tick's label, this makes a notice's height. */
const NOTICE_ROOM = 14;
const STRIP = { height: 36, gap: 8 };
/** The y axis's margin goes in steps from a least size, so that the plot seldom moves as the labels change. */
const MARGIN = { least: 40, step: 8 };

export function layoutLines(frame: FullFrame, room: Room, options: LayoutOptions): LineLayout {
  const { bounds, timeZone, formats, edges, isSparkline } = room;
  const { state } = frame;
  const { formatValue } = options;
  const colors = options.colorsOf(frame, room);
  const keys = state.data.lines.map(({ key }) => key);
  const names = options.legend === undefined && keys.length > 1 ? layoutNames(keys, room) : undefined;
  const hasLegend = options.legend ?? (keys.length > 1 && !names);
  const legend = layoutLegend(hasLegend ? keys.map((key) => hidingEntry(key, colors.get(key)!, options)) : [], room);
  const below = options.overview && bounds.height > 160 ? STRIP.height + STRIP.gap : 0;

  const spans = spansOf(frame);
  const { low, high } = spans.x;
  const x: AxisPlan = spans.x;
  if (state.data.isTime) {
    x.values = (count) => calendarTicks(low, high, count, timeZone);
    x.format = (times) => dateTicks(times, formats.locale, timeZone);
  } else {
    if (isYears(state)) x.format = () => String;
    const xs = state.data.lines[0]?.series.xs ?? [];
    x.leastStep = +(high - low >= 1 && [0, 1, 2, xs.length - 1].every((i) => !(xs[i] % 1)));
  }
  const y = { ...spans.y, format: formatValue && (() => formatValue) };
  const above = legend.height + (options.hasNotices && bounds.height > 160 && !room.yAxis.label ? NOTICE_ROOM : 0);
  const inner = { ...bounds, y: bounds.y + above, height: bounds.height - above - below };
  const right = edges.right ?? (names && bounds.x + bounds.width - names.width);
  const bottom = edges.bottom && edges.bottom - below;
  const within = { ...room, bounds: inner, edges: { ...edges, right, bottom } };
  const axes = layoutAxes({ x, y }, within, 4);
  const { plot: loose } = axes;
  const left =
    axes.y.ticks.length && !isSparkline
      ? Math.ceil(Math.max(loose.x, MARGIN.least) / MARGIN.step) * MARGIN.step
      : loose.x;
  const fitted = plotIn(within, { ...loose, x: left, width: loose.x + loose.width - left });
  // On whole pixels, each column of M4 is one of the screen's.
  const plot = Object.fromEntries(
    Object.entries(fitted).map(([side, size]) => [side, Math.round(size)]),
  ) as unknown as Rect;
  return {
    ...axes,
    plot,
    legend,
    names,
    colors,
    strip: below ? { ...plot, y: bounds.y + bounds.height - STRIP.height - 1, height: STRIP.height } : undefined,
    buttons: names ? nameButtons(frame, plot, names, room, options) : legend.buttons,
  };
}
