import { ticks } from '@aquanim/core/format';
import type { Mark } from '@aquanim/core/marks';
import type { Axis } from '../drawing/axis-options';
import type { Layout, PlacedFrame, Room } from '../drawing/drawing';
import { AXIS_ROW, axisMarks, axisTitle, layoutTicks, TICK_GAP, widest, type Side, type Tick } from './axis';

/** The axes on the left and at the bottom of a plot, and the pixels that they leave it. */
export interface AxesLayout extends Layout {
  x: AxisLayout;
  y: AxisLayout;
}

interface AxisLayout extends Axis {
  labels: Tick[];
}

/** Room for the half of a tick label that overhangs the plot. */
const OVERHANG = 10;

/** Lays out a plain pair of axes in the room. One with no domain is left out. For `Drawing.layout`. */
export function layoutAxes({ x = {}, y = {} }: { x?: Axis; y?: Axis }, room: Room): AxesLayout {
  const { bounds } = room;
  const labelsOf = ({ domain, ticks: asked, format }: Axis, side: Side, length: number): Tick[] => {
    if (!domain) return [];
    const [low, high] = [Math.min(...domain), Math.max(...domain)];
    const values = (count: number): number[] =>
      typeof asked === 'object' ? [...asked] : ticks(low, high, Math.min(asked ?? count, 2 * count));
    return layoutTicks({ side, low, high, length, values, format: format && (() => format) }, room);
  };
  const overhang = x.domain || y.domain ? OVERHANG : 0;
  const top = overhang + (y.label ? AXIS_ROW : 0);
  const height = bounds.height - top - (x.domain ? AXIS_ROW + 2 : overhang) - (x.label ? AXIS_ROW : 0);
  const yLabels = labelsOf(y, 'left', height);
  const left = y.domain ? widest(yLabels) + TICK_GAP + 2 : overhang;
  const width = bounds.width - left - overhang;
  return {
    x: { ...x, labels: labelsOf(x, 'bottom', width) },
    y: { ...y, labels: yLabels },
    plot: { x: bounds.x + left, y: bounds.y + top, width, height },
  };
}

/** The grid, ticks and titles of those axes in the current frame. The y axis has a grid by default. */
export function axesMarks(placed: PlacedFrame<unknown, AxesLayout>): Mark[] {
  const { from, to, t, plot, bounds } = placed;
  const { x, y } = t < 0.5 ? from : to;
  const below = { x: plot.x + plot.width / 2, y: plot.y + plot.height + AXIS_ROW + 13, anchor: 'middle' } as const;
  return [
    ...axisMarks({ side: 'left', from: from.y.labels, to: to.y.labels, scale: placed.y, grid: y.grid ?? true }, placed),
    ...axisMarks({ side: 'bottom', from: from.x.labels, to: to.x.labels, scale: placed.x, grid: x.grid }, placed),
    ...(x.label ? [axisTitle('x', x.label, below, plot.width, placed)] : []),
    ...(y.label ? [axisTitle('y', y.label, { x: bounds.x, y: plot.y - AXIS_ROW }, bounds.width, placed)] : []),
  ];
}
