import { rangeOf, type StackedFrame } from '@aquanim/core/stacked';
import type { Layout, Room } from '@aquanim/engine/drawing';
import { AXIS_ROW, layoutLegend, layoutTicks, TICK_GAP, widest, type Legend, type Tick } from '@aquanim/engine/marks';
import { layoutNames, nameStyle, type Names } from './name-marks';

export interface StackedChartLayout extends Layout {
  ticks: Tick[];
  names: Names;
  legend: Legend;
}

export interface LayoutOptions {
  legend?: boolean;
  xLabel?: string;
  yLabel?: string;
  formatValue?(value: number): string;
  baseline: string | null;
  setBaseline(baseline: string | null): void;
}

/** Room for the half of a tick label that overhangs the plot's top or right. */
const OVERHANG = 9;

export function layoutStacked(frame: StackedFrame, room: Room, options: LayoutOptions): StackedChartLayout {
  const { view, unit, series, scope, isShare } = frame;
  const { xLabel, yLabel, formatValue, baseline, setBaseline, legend: hasLegend = series.length > 1 } = options;
  const present = new Set(frame.liquids.flatMap(({ datum }) => (datum.value ? datum.series : [])));
  const entries = series.map(({ name, fill }) => ({
    name,
    color: fill,
    priority: +present.has(name),
    // Every entry gets its underline here, and each frame says how much of it shows.
    isChosen: true,
    pressed: name === baseline,
    onPress: () => setBaseline(name === baseline ? null : name),
  }));
  const legend = layoutLegend(hasLegend ? entries : [], room);

  const top = room.bounds.y + legend.height + (yLabel ? AXIS_ROW : 0) + OVERHANG;
  const bounds = { ...room.bounds, height: room.bounds.height - (xLabel ? AXIS_ROW : 0) };
  const style = nameStyle(frame, room);
  const isUpright = frame.orientation === 'vertical';
  const height = Math.max(bounds.y + bounds.height - top - (isUpright ? style.margin : AXIS_ROW + 2), 1);
  const write = isShare ? room.formats.percent : formatValue;
  const ticksOf = ([low, high]: readonly number[], length: number): Tick[] =>
    layoutTicks({ side: isUpright ? 'left' : 'bottom', low, high, length, format: write && (() => write) }, room);

  const left = isUpright
    ? widest(scope.ranges.flatMap((range) => ticksOf(range, height))) + TICK_GAP + 2
    : style.margin;
  const width = Math.max(bounds.width - left - (isUpright ? 2 : 2 * OVERHANG), 1);
  const plot = { x: bounds.x + left, y: top, width, height };
  const [start, length] = isUpright ? [view.y, view.height] : [view.x, view.width];
  const ticks = ticksOf(rangeOf(start, length, unit), isUpright ? height : width);
  return { plot, ticks, legend, buttons: legend.buttons, names: layoutNames(frame, style, plot, room) };
}
