import type { CheckedAxis } from '@aquanim/core/axis';
import type { Mark } from '@aquanim/core/marks';
import type { Layout, PlacedFrame, Room } from '../drawing/drawing';
import { plotIn } from '../drawing/framing';
import {
  AXIS_ROW,
  axisMarks,
  axisTitle,
  layoutTicks,
  TICK_GAP,
  widest,
  type Side,
  type Tick,
  type TickOptions,
} from './axis';
import type { Projection } from './liquid-marks';

/** What a chart asks of one axis. The user's `xAxis` and `yAxis` are laid over it. */
export interface AxisPlan extends Omit<TickOptions, 'side' | 'length' | 'axis'> {
  label?: string;
  grid?: boolean;
  /** The chart's own ticks and format, where it has them in the user's form. */
  own?: CheckedAxis;
}

interface AxisLayout {
  ticks: Tick[];
  label?: string;
  grid?: boolean;
}

/** The axes on the left and at the bottom of a plot, and the pixels that they leave it. */
export interface AxesLayout extends Layout {
  x: AxisLayout;
  y: AxisLayout;
}

/** Room for the half of a tick label that overhangs the plot. */
const OVERHANG = 10;

/** Lays out a plain pair of axes in the room. One with no plan is left out. For `Drawing.layout`. */
export function layoutAxes(plans: { x?: AxisPlan; y?: AxisPlan }, room: Room, padding = 0): AxesLayout {
  const { bounds } = room;
  const [x, y] = (['x', 'y'] as const).map((name) => {
    const [plan, given] = [plans[name], room[`${name}Axis`]];
    const { ticks = plan?.own?.ticks, format = plan?.own?.format, label = plan?.label, grid = plan?.grid } = given;
    const ticksOf = (side: Side, length: number): Tick[] =>
      layoutTicks({ ...plan!, side, length, axis: { ticks, format } }, room);
    return plan && !given.isHidden ? { label, grid, ticksOf } : undefined;
  });
  const overhang = x || y ? OVERHANG : room.isSparkline ? Math.min(padding, 2) : padding;
  const top = overhang + (y?.label ? AXIS_ROW : 0);
  const bottom = x ? AXIS_ROW + 2 + (x.label ? AXIS_ROW : 0) : overhang;
  const tall = { ...bounds, y: bounds.y + top, height: bounds.height - top - bottom };
  const yTicks = y?.ticksOf('left', plotIn(room, tall).height) ?? [];
  const left = y ? widest(yTicks) + TICK_GAP + 2 : overhang;
  const plot = plotIn(room, { ...tall, x: bounds.x + left, width: bounds.width - left - overhang });
  return {
    x: { label: x?.label, grid: x?.grid, ticks: x?.ticksOf('bottom', plot.width) ?? [] },
    y: { label: y?.label, grid: y?.grid, ticks: yTicks },
    plot,
  };
}

/** The grid, ticks and titles of those axes in the current frame. The y axis has a grid by default. */
export function axesMarks(placed: PlacedFrame<unknown, AxesLayout>, scales: Projection = placed): Mark[] {
  const { from, to, t, plot, bounds } = placed;
  const { x, y } = t < 0.5 ? from : to;
  const below = { x: plot.x + plot.width / 2, y: plot.y + plot.height + AXIS_ROW + 13, anchor: 'middle' } as const;
  return [
    ...axisMarks({ side: 'left', from: from.y.ticks, to: to.y.ticks, scale: scales.y, grid: y.grid ?? true }, placed),
    ...axisMarks({ side: 'bottom', from: from.x.ticks, to: to.x.ticks, scale: scales.x, grid: x.grid }, placed),
    ...(x.label ? [axisTitle('x', x.label, below, plot.width, placed)] : []),
    ...(y.label ? [axisTitle('y', y.label, { x: bounds.x, y: plot.y - AXIS_ROW }, bounds.width, placed)] : []),
  ];
}
