import { nearest, placeIn, readFrame, sameReading, unitOf, type HistogramFrame } from '@aquanim/core/histogram';
import type { Mark } from '@aquanim/core/marks';
import { ADDED, BACKGROUND, MUTED, REMOVED } from '@aquanim/core/paint';
import type { PlacedFrame } from '@aquanim/engine/drawing';
import { AXIS_ROW, axisMarks, axisTitle, hatch, TICK_SIZE } from '@aquanim/engine/marks';
import { fitText } from '@aquanim/engine/text';
import { HEADER_ROW, type HistogramLayout, type Look } from './layout';

export type PlacedHistogram = PlacedFrame<HistogramFrame, HistogramLayout>;

/** Added and removed liquid differ in their hatching as well as their hue. */
export const CHANGES = {
  added: { color: ADDED, slope: 'rising' },
  removed: { color: REMOVED, slope: 'falling' },
} as const;

const SWATCH = 11;
const headerY = ({ plot }: PlacedHistogram): number => plot.y - HEADER_ROW + 8;

/** Says what red and blue mean while they are shown. Gives its marks, and the pixels that it leaves to its left. */
function changeKey(placed: PlacedHistogram, { wording }: Look): [Mark[], number] {
  const { frame, to, bounds, measure } = placed;
  const y = headerY(placed);
  let right = bounds.x + bounds.width;
  const marks = [...((frame.marked && to.hasHeader && frame.changes) || [])].reverse().flatMap((key): Mark[] => {
    const text = fitText(wording.strings[key], bounds.width / 4, measure, TICK_SIZE);
    const x = right - measure(text, TICK_SIZE) - 2;
    const swatch = { x: x - SWATCH - 5, y: y - SWATCH / 2, width: SWATCH, height: SWATCH };
    const mark = { key, role: 'legend', opacity: frame.marked };
    right = swatch.x - 10;
    return [
      { ...mark, ...swatch, type: 'rect', fill: CHANGES[key].color },
      { ...mark, type: 'line', paths: hatch([swatch], CHANGES[key].slope), stroke: BACKGROUND },
      { ...mark, type: 'text', text, x, y, size: TICK_SIZE, fill: MUTED },
    ];
  });
  return [marks, right - bounds.x];
}

/** The grid, both axes and their titles. */
export function axesMarks(placed: PlacedHistogram, look: Look): Mark[] {
  const { frame, from, to, plot, bounds } = placed;
  const [reading, clarity] = readFrame(frame, look.axis);
  const unit = unitOf(reading, frame.total);
  // Where the two ends read differently, the frame's clarity does the fading.
  const [first, last] = [from, to].map((layout, i) =>
    layout.yTicks.length && sameReading(layout.reading, reading) ? layout : [to, from][i],
  );
  const scale = (value: number) => placed.y(value / unit);
  const yAxis = axisMarks(
    { side: 'left', from: first.yTicks, to: last.yTicks, scale, grid: placed.yAxis.grid ?? true },
    placed,
  );
  const [key, titleWidth] = changeKey(placed, look);
  const titleOpacity = from.yTitle === to.yTitle ? 1 : clarity;
  const title = axisTitle(
    'y',
    last.yTitle,
    { x: bounds.x, y: headerY(placed), opacity: titleOpacity },
    titleWidth,
    placed,
  );

  const histogram = nearest(frame);
  const across = (value: number) => placed.x(placeIn(histogram, value));
  const xAxis = axisMarks(
    { side: 'bottom', from: from.xTicks, to: to.xTicks, scale: across, grid: placed.xAxis.grid },
    placed,
  );
  if (placed.xAxis.label ?? look.xLabel) {
    const place = { x: plot.x + plot.width / 2, y: plot.y + plot.height + AXIS_ROW + 13, anchor: 'middle' } as const;
    xAxis.push(axisTitle('x', histogram?.label ?? look.xLabel!, place, plot.width, placed));
  }
  // Once the liquid has levelled out, its place along x means nothing.
  const presence = frame.blend.reduce((sum, { weight }) => sum + weight, 0) * (1 - frame.levelled);
  return [
    { type: 'group', role: 'axis', key: 'left', marks: yAxis, opacity: clarity },
    ...(last.yTitle ? [title] : []),
    { type: 'group', role: 'axis', key: 'bottom', marks: xAxis, opacity: presence },
    ...key,
  ];
}
