import { statisticOf, type Asked } from '@aquanim/core/axis';
import { crowdOf, snapped, spansOf, type FullFrame, type LineState } from '@aquanim/core/line';
import type { Mark } from '@aquanim/core/marks';
import { AXIS, BACKGROUND, TEXT } from '@aquanim/core/paint';
import { seek } from '@aquanim/core/series';
import { lerp } from '@aquanim/core/transition';
import type { Drawing } from '@aquanim/engine/drawing';
import { axesMarks, legendMarks } from '@aquanim/engine/marks';
import { layoutLines, type LayoutOptions, type LineLayout, type PlacedLines } from './layout';
import { dot, lineMarks } from './line-marks';
import { nameMarks } from './name-marks';
import type { LineDatum } from './props';
import { stripMarks } from './strip-marks';
import { sampleOf, sampleTargets, type DatumOf } from './targets';

interface DrawingOptions extends LayoutOptions {
  lineWidth?: number;
  datumOf: DatumOf;
  /** The screen's pixels to each of the layout's. */
  pixelRatio(): number;
  /** The pixels across that the reader is dragging over. */
  brush(): readonly number[] | undefined;
}

/** Above this many samples in view, a chart in motion is faster on a canvas. */
const MOST_MOVING = 300;
/** Above this many points it is at rest too. */
const MOST_POINTS = 5000;

/** A line through the hovered sample, and a dot on each series that has one there. */
function crosshair(placed: PlacedLines, colorOf: (key: string) => string): Mark[] {
  const [line, i] = sampleOf(placed, placed.active) ?? [];
  if (!line) return [];
  const { plot, frame } = placed;
  const at = line.series.xs[i!];
  const x = placed.x(at);
  const marks: Mark[] = [{ type: 'line', key: 'hair', paths: [[x, plot.y, x, plot.y + plot.height]], stroke: AXIS }];
  for (const { key, series } of frame.state.lines) {
    const isOwn: boolean = key === line.key;
    const k = isOwn ? i! : seek(series.xs, at);
    const y = placed.y(frame.place(series.value(k)));
    if (series.xs[k] !== at || !(y > plot.y - 1 && y < plot.y + plot.height + 1)) continue;
    const pen = { type: 'line', paths: [dot(x, y)], round: true } as const;
    marks.push(
      { ...pen, key: `${key} halo`, stroke: BACKGROUND, strokeWidth: isOwn ? 12 : 9 },
      { ...pen, key: `${key} dot`, stroke: colorOf(key), strokeWidth: isOwn ? 8 : 6 },
    );
  }
  return [{ type: 'group', role: 'focus', key: 'crosshair', marks }];
}

function marksOf(placed: PlacedLines, options: DrawingOptions): Mark[] {
  const { frame, from, to, t, plot, x, y } = placed;
  const { view, state } = frame;
  const colorOf = (key: string): string => to.colors.get(key) ?? from.colors.get(key) ?? TEXT;
  const base = state.isLog ? plot.y + plot.height : y(frame.place(0));
  const crowd = lerp(...([frame.from, frame.to].map((state) => crowdOf({ ...frame, state })) as [number, number]), frame.t);
  const lines = lineMarks(frame.trace({ ...plot, pixelRatio: options.pixelRatio() }), {
    ...{ x, y, base, colorOf },
    crowd: crowd / plot.width,
    lineWidth: options.lineWidth,
    datumOf: (series) => ({ series }),
  });
  // Where the line ends inside the plot, the pen may overhang it.
  const [left, right] = [state.limits[0] >= view.x, state.limits[1] <= view.x + view.width].map((isEnd) => (isEnd ? 4 : 0));
  const above = state.isCropped ? 1 : 4;
  const clip = { x: plot.x - left, y: plot.y - above, width: plot.width + left + right, height: plot.height + 2 * above };
  const [start, end] = options.brush() ?? [];
  const brush: Mark = { ...plot, type: 'rect', role: 'focus', key: 'brush', x: start, width: end - start, fill: TEXT, opacity: 0.12 };
  return [
    ...axesMarks(placed, { x, y: (value) => y(frame.place(value)) }),
    { type: 'group', key: 'plot', clip, marks: lines },
    ...(from.names || to.names ? nameMarks(frame, plot, [from.names, to.names], colorOf) : []),
    ...legendMarks(from.legend, to.legend, t),
    ...stripMarks(placed, colorOf),
    ...(end > start ? [brush] : crosshair(placed, colorOf)),
  ];
}

const sorted = /* @__PURE__ */ new WeakMap<object, Map<string, number>>();

/** The mean or a quantile of all the samples of the lines that are shown. */
function statisticIn({ data, lines }: LineState, side: 'x' | 'y', asked: Asked): number {
  const known = sorted.get(data) ?? sorted.set(data, new Map()).get(data)!;
  const key = JSON.stringify([side, asked, lines.map((line) => line.key)]);
  if (!known.has(key)) {
    const values = new Float64Array(lines.reduce((sum, { series }) => sum + series.xs.length - series.missing, 0));
    let count = 0;
    for (const { series } of lines)
      for (let i = 0; i < series.xs.length; i++)
        if (!Number.isNaN(series.value(i))) values[count++] = series[`${side}s`][i];
    known.set(key, statisticOf(asked === 'mean' ? values : values.sort(), asked));
  }
  return known.get(key)!;
}

export function lineDrawing(options: DrawingOptions): Drawing<FullFrame, LineLayout, LineDatum> {
  return {
    layout: (frame, room) => layoutLines(frame, room, options),
    fit: (frame, _, to) => snapped(frame, Math.round(to.plot.width * options.pixelRatio())),
    marks: (placed) => marksOf(placed, options),
    targets: sampleTargets(options.datumOf),
    spans: spansOf,
    statistic({ frame: { from, to, t } }, side, asked) {
      const [a, b] = [from, to].map((state) => statisticIn(state, side, asked));
      return a !== a ? b : b !== b ? a : lerp(a, b, t);
    },
    prefersCanvas(frame, animating) {
      const { mark, isHeld, lines } = frame.state;
      const most = animating || isHeld ? MOST_MOVING : mark === 'scatter' || mark === 'auto' ? MOST_POINTS : Infinity;
      return crowdOf(frame) * lines.length > most;
    },
  };
}
