import type { Mark } from '@aquanim/core/marks';
import { AXIS, swatchOf } from '@aquanim/core/paint';
import { stackedSpans, type StackedFrame } from '@aquanim/core/stacked';
import type { Drawing, PlacedFrame } from '@aquanim/engine/drawing';
import { AXIS_ROW, axisMarks, axisTitle, cropped, frameMarks, legendMarks, type Legend } from '@aquanim/engine/marks';
import { layoutStacked, type Look, type Segment, type StackedChartLayout } from './layout';
import { nameMarks } from './name-marks';
import { REFERENCES } from './references';
import { segmentTargets } from './targets';
import { totalMarks, valueMarks } from './value-marks';

type PlacedStacked = PlacedFrame<StackedFrame, StackedChartLayout>;

/** A legend with the frame's colours, and the baseline's underline as strong as the frame has it. */
function dressed(legend: Legend, { series }: StackedFrame): Legend {
  const byName = new Map(series.map((each) => [each.name, each]));
  const marks = legend.marks.map((mark): Mark => {
    const now = byName.get(mark.key);
    if (mark.type === 'line') return { ...mark, stroke: now?.fill ?? mark.stroke, opacity: now?.emphasis ?? 0 };
    return mark.type === 'rect' && mark.fill && now ? { ...mark, fill: now.fill } : mark;
  });
  return { ...legend, marks };
}

function titleMarks(placed: PlacedStacked, look: Look): Mark[] {
  const { frame, plot, bounds } = placed;
  const { xLabel, yLabel } = placed.to;
  const above = AXIS_ROW + (look.showTotals && frame.orientation === 'vertical' ? 8 : 0);
  const below = { x: plot.x + plot.width / 2, y: bounds.y + bounds.height - 9, anchor: 'middle' } as const;
  return [
    ...(xLabel ? [axisTitle('x title', xLabel, below, plot.width, placed)] : []),
    ...(yLabel ? [axisTitle('y title', yLabel, { x: bounds.x, y: plot.y - above }, bounds.width, placed)] : []),
  ];
}

/** A frame in the colours that a function gives its segments. */
function recoloured(frame: StackedFrame, { segmentColor, segmentOf }: Look): StackedFrame {
  if (!segmentColor) return frame;
  const liquids = frame.liquids.map((each) => ({ ...each, fill: segmentColor(segmentOf(each.datum)) ?? each.fill }));
  const own = new Map(frame.series.map(({ name }): [string, string[]] => [name, []]));
  for (const { datum, fill } of liquids) if (datum.value) own.get(datum.series)?.push(fill);
  const series = frame.series.map((each) => ({ ...each, fill: swatchOf(each.fill, own.get(each.name)!) }));
  return { ...frame, liquids, series };
}

function stackedMarks(given: PlacedStacked, look: Look): Mark[] {
  const placed = { ...given, frame: recoloured(given.frame, look) };
  const { frame, from, to, t, plot, bounds, isSparkline } = placed;
  const isUpright = frame.orientation === 'vertical';
  const scale = (value: number): number => (isUpright ? placed.y : placed.x)(value * frame.unit);
  const zero = scale(0);
  const line = isUpright ? [plot.x, zero, plot.x + plot.width, zero] : [zero, plot.y, zero, plot.y + plot.height];
  const [start, length] = isUpright ? [plot.y, plot.height] : [plot.x, plot.width];
  const hasZero = !isSparkline && Math.abs(zero - start - length / 2) < length / 2 + 0.5;
  const { grid = true } = isUpright ? placed.yAxis : placed.xAxis;
  const aboveTitle = { ...bounds, height: bounds.height - (to.xLabel ? AXIS_ROW : 0) };
  return [
    ...axisMarks({ side: isUpright ? 'left' : 'bottom', from: from.ticks, to: to.ticks, scale, grid }, placed),
    ...cropped(frameMarks(frame, placed), placed),
    ...(hasZero ? [{ type: 'line', role: 'axis', key: 'zero', paths: [line], stroke: AXIS } as const] : []),
    ...nameMarks(from.names, to.names, { ...placed, bounds: aboveTitle }),
    ...titleMarks(placed, look),
    {
      type: 'group',
      role: 'legend',
      key: 'legend',
      marks: legendMarks(dressed(from.legend, frame), dressed(to.legend, frame), t),
    },
    ...(look.showValues ? valueMarks(placed, look) : []),
    ...(look.showTotals && !isSparkline ? totalMarks(placed, look) : []),
  ];
}

export function stackedDrawing(look: Look): Drawing<StackedFrame, StackedChartLayout, Segment> {
  return {
    ...REFERENCES,
    spans: stackedSpans,
    layout: (frame, room) => layoutStacked(frame, room, look),
    marks: (placed) => stackedMarks(placed, look),
    targets: segmentTargets(look),
  };
}
