import type { Sourced } from '@aquanim/core/input';
import { stackedSpans, type StackedDatum, type StackedFrame } from '@aquanim/core/stacked';
import { plotIn, type Layout, type Room } from '@aquanim/engine/drawing';
import {
  AXIS_ROW,
  hidingEntry,
  layoutLegend,
  layoutTicks,
  TICK_GAP,
  TICK_SIZE,
  widest,
  type Legend,
  type LegendEntry,
  type Tick,
} from '@aquanim/engine/marks';
import type { StackedBarsAnimation } from '@aquanim/hooks/stacked';
import { layoutNames, nameStyle, type Names } from './name-marks';

export type Segment = StackedDatum & Sourced;

export interface StackedChartLayout extends Layout {
  /** The frame that it was made for. */
  frame: StackedFrame;
  ticks: Tick[];
  names: Names;
  legend: Legend;
  xLabel?: string;
  yLabel?: string;
}

/** The props that decide how frames are drawn. */
export interface Look {
  legend?: boolean;
  xLabel?: string;
  yLabel?: string;
  showValues?: boolean;
  showTotals?: boolean;
  formatValue?(value: number): string;
  /** Writes a value or a total on the bars. */
  write(value: number): string;
  /** Whether a click on the legend hides a series, and does not choose the baseline. */
  hides: boolean;
  bars: Pick<StackedBarsAnimation, 'state' | 'legend' | 'baseline' | 'setBaseline' | 'hiddenGroups' | 'toggleGroup'>;
  segmentOf(datum: StackedDatum): Segment;
  segmentColor?(segment: Segment): string | undefined;
}

/** Room for the half of a tick label that overhangs the plot's top or right. */
const OVERHANG = 9;
/** The row above the tallest bar, for its total. */
const TOTAL_ROW = 17;

function legendOf(frame: StackedFrame, room: Room, { bars, hides, legend }: Look): Legend {
  const { baseline, setBaseline } = bars;
  const present = new Set(frame.liquids.flatMap(({ datum }) => (datum.value ? datum.series : [])));
  // A hidden series is in no frame, but keeps its place in the legend.
  const colors = new Map(hides ? bars.legend.map(({ name, color }) => [name, color]) : []);
  for (const { name, fill } of frame.series) colors.set(name, fill);
  const entries = Array.from(colors, ([name, color]): LegendEntry => ({
    ...(hides
      ? hidingEntry(name, color, bars)
      : { name, color, pressed: name === baseline, onPress: () => setBaseline(name === baseline ? null : name) }),
    priority: +(present.has(name) || bars.hiddenGroups.includes(name)),
    // Every entry gets its underline here, and each frame says how much of it shows.
    isChosen: true,
  }));
  return layoutLegend((legend ?? (entries.length > 1 || entries[0]?.isOff)) ? entries : [], room);
}

export function layoutStacked(frame: StackedFrame, room: Room, look: Look): StackedChartLayout {
  const { bounds, xAxis, yAxis } = room;
  const [xLabel, yLabel] = [xAxis.label ?? look.xLabel, yAxis.label ?? look.yLabel];
  const legend = legendOf(frame, room, look);
  const style = nameStyle(frame, room);
  const isUpright = frame.orientation === 'vertical';
  const hasTicks = !(isUpright ? yAxis : xAxis).isHidden;
  const overhang = hasTicks ? OVERHANG : 0;
  const hasTotals = look.showTotals && !room.isSparkline;

  const top = legend.height + (yLabel ? AXIS_ROW : 0) + (hasTotals && isUpright ? TOTAL_ROW : overhang);
  const below = (xLabel ? AXIS_ROW : 0) + (isUpright ? style.margin || overhang : hasTicks ? AXIS_ROW + 2 : 0);
  const tall = { ...bounds, y: bounds.y + top, height: bounds.height - top - below };
  const write = frame.isShare ? room.formats.percent : look.formatValue;
  const ticksOf = ([low, high]: readonly number[], length: number): Tick[] =>
    layoutTicks({ side: isUpright ? 'left' : 'bottom', low, high, length, format: write && (() => write) }, room);

  const { height } = plotIn(room, tall);
  const labels =
    isUpright && hasTicks && widest(frame.scope.ranges.flatMap((range) => ticksOf(range, height))) + TICK_GAP + 2;
  const left = isUpright ? labels || 0 : style.margin || overhang;
  let right = hasTicks ? (isUpright ? 2 : 2 * OVERHANG) : 0;
  if (hasTotals && !isUpright) {
    for (const total of new Set(frame.liquids.map(({ datum }) => datum.total)))
      right = Math.max(right, room.measure(look.write(total), TICK_SIZE, 600) + TICK_GAP);
  }
  const plot = plotIn(room, { ...tall, x: bounds.x + left, width: bounds.width - left - right });
  const { low, high } = stackedSpans(frame)[isUpright ? 'y' : 'x']!;
  const ticks = ticksOf([low, high], isUpright ? height : plot.width);
  const names = layoutNames(frame, style, plot, room);
  return { frame, plot, ticks, legend, buttons: legend.buttons, names, xLabel, yLabel };
}
