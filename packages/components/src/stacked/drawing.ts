import type { Mark } from '@aquanim/core/marks';
import { AXIS } from '@aquanim/core/paint';
import type { StackedDatum, StackedFrame } from '@aquanim/core/stacked';
import type { Drawing, PlacedFrame } from '@aquanim/engine/drawing';
import { AXIS_ROW, axisMarks, axisTitle, frameMarks, legendMarks, type Legend } from '@aquanim/engine/marks';
import { layoutStacked, type LayoutOptions, type StackedChartLayout } from './layout';
import { nameMarks } from './name-marks';
import { segmentTargets } from './targets';

type PlacedStacked = PlacedFrame<StackedFrame, StackedChartLayout>;

/** A legend with the frame's colours, and the baseline's underline as strong as the frame has it. */
function dressed(legend: Legend, { series }: StackedFrame): Legend {
  const byName = new Map(series.map((each) => [each.name, each]));
  const marks = legend.marks.map((mark): Mark => {
    const now = byName.get(mark.key);
    if (mark.type === 'line') return { ...mark, stroke: now?.fill ?? mark.stroke, opacity: now?.emphasis ?? 0 };
    return mark.type === 'rect' && now ? { ...mark, fill: now.fill } : mark;
  });
  return { ...legend, marks };
}

function titleMarks(placed: PlacedStacked, { xLabel, yLabel }: LayoutOptions): Mark[] {
  const { plot, bounds } = placed;
  const below = { x: plot.x + plot.width / 2, y: bounds.y + bounds.height - 9, anchor: 'middle' } as const;
  return [
    ...(xLabel ? [axisTitle('x title', xLabel, below, plot.width, placed)] : []),
    ...(yLabel ? [axisTitle('y title', yLabel, { x: bounds.x, y: plot.y - AXIS_ROW }, bounds.width, placed)] : []),
  ];
}

function stackedMarks(placed: PlacedStacked, options: LayoutOptions): Mark[] {
  const { frame, from, to, t, plot, bounds } = placed;
  const isUpright = frame.orientation === 'vertical';
  const scale = (value: number): number => (isUpright ? placed.y : placed.x)(value * frame.unit);
  const zero = scale(0);
  const line = isUpright ? [plot.x, zero, plot.x + plot.width, zero] : [zero, plot.y, zero, plot.y + plot.height];
  const aboveTitle = { ...bounds, height: bounds.height - (options.xLabel ? AXIS_ROW : 0) };
  return [
    ...axisMarks({ side: isUpright ? 'left' : 'bottom', from: from.ticks, to: to.ticks, scale, grid: true }, placed),
    ...frameMarks(frame, placed),
    { type: 'line', role: 'axis', key: 'zero', paths: [line], stroke: AXIS },
    ...nameMarks(from.names, to.names, { ...placed, bounds: aboveTitle }),
    ...titleMarks(placed, options),
    {
      type: 'group',
      role: 'legend',
      key: 'legend',
      marks: legendMarks(dressed(from.legend, frame), dressed(to.legend, frame), t),
    },
  ];
}

export function stackedDrawing(
  options: LayoutOptions,
  isGrouped: boolean,
): Drawing<StackedFrame, StackedChartLayout, StackedDatum> {
  return {
    layout: (frame, room) => layoutStacked(frame, room, options),
    marks: (placed) => stackedMarks(placed, options),
    targets: segmentTargets(isGrouped),
  };
}
