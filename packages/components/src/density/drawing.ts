import { statisticOf } from '@aquanim/core/axis';
import {
  spansOf,
  unwarp,
  warp,
  WHOLE,
  type DensitySeries,
  type DensityState,
  type FullFrame,
} from '@aquanim/core/density';
import type { Mark } from '@aquanim/core/marks';
import { BACKGROUND, TEXT } from '@aquanim/core/paint';
import { lerp } from '@aquanim/core/transition';
import type { Drawing, PlacedFrame } from '@aquanim/engine/drawing';
import { axesMarks } from '@aquanim/engine/marks';
import { peakOf } from './describe';
import { keyMarks } from './key-marks';
import { layoutDensity, type DensityLayout, type LayoutOptions } from './layout';
import { lineMarks } from './line-marks';
import { pictureOf } from './picture';
import type { DensityDatum } from './props';
import { gripAt, queryMarks } from './query-marks';
import type { LineDensityStrings } from './strings';
import { sampleAt, sampleTargets } from './targets';
import type { Editor } from './use-editor';

interface DrawingOptions extends LayoutOptions {
  strings: LineDensityStrings;
  editor?: Editor;
  datumOf(series: DensitySeries, index: number): DensityDatum;
  colorOf(datum: DensityDatum, rank: number): string;
}

function densityMarks(placed: PlacedFrame<FullFrame, DensityLayout>, options: DrawingOptions): Mark[] {
  const { frame, plot, to } = placed;
  const { editor } = options;
  const [isLogX, isLogY] = frame.to.bundle.logs;
  const { mark, middle } = pictureOf(placed);
  const data = frame.lines.map((line) => options.datumOf(line, peakOf(line)));
  const colors = frame.lines.map(({ rank }, i) => options.colorOf(data[i], rank));
  // The most typical is on top.
  const lines = frame.lines
    .map((line, i) => lineMarks(line, placed, { stroke: colors[i], opacity: line.opacity, datum: data[i] }))
    .reverse()
    .flat();
  const [queries, handles] = queryMarks(placed, Boolean(editor) && !placed.isSparkline, editor?.chosen);
  const [active, i] = placed.active ? sampleAt(placed, placed.active) : [];
  if (active) {
    const dot = { x: placed.x(active.xs[i!]) - 4, y: placed.y(active.ys[i!]) - 4, width: 8, height: 8, radius: 4 };
    lines.push(...lineMarks(active, placed, { stroke: TEXT, role: 'focus' }));
    handles.push({ ...dot, type: 'rect', role: 'focus', key: 'sample', fill: TEXT, stroke: BACKGROUND });
  }
  // The clip leaves room for half a pen.
  const clip = { x: plot.x - 1, y: plot.y - 1, width: plot.width + 2, height: plot.height + 2 };
  return [
    ...axesMarks(placed, { x: (x) => placed.x(warp(x, isLogX)), y: (y) => placed.y(warp(y, isLogY)) }),
    mark,
    { type: 'group', key: 'lines', clip, marks: [...lines, ...queries] },
    ...handles,
    ...(to.hasKey ? keyMarks(placed, middle, colors, options.strings) : []),
  ];
}

const sorted = /* @__PURE__ */ new WeakMap<DensityState, { x?: Float64Array; y?: Float64Array }>();

/** The x or the y of every sample of the matching series, ascending, in the axis's units. */
function samplesOf(state: DensityState, side: 'x' | 'y'): Float64Array {
  const known = sorted.get(state) ?? {};
  sorted.set(state, known);
  if (known[side]) return known[side];
  const { series, logs } = state.bundle;
  const isLog = logs[+(side === 'y')];
  const values: number[] = [];
  for (const s of state.matches) {
    const { ys, [`${side}s` as const]: list } = series[s];
    for (let i = 0; i < ys.length; i++) if (!Number.isNaN(ys[i])) values.push(isLog ? unwarp(list[i], isLog) : list[i]);
  }
  return (known[side] = new Float64Array(values).sort());
}

export function densityDrawing(options: DrawingOptions): Drawing<FullFrame, DensityLayout, DensityDatum> {
  const { editor } = options;
  return {
    drag: editor?.drag,
    press: editor?.press,
    key: editor?.key,
    layout: (frame, room) => layoutDensity(frame, room, options),
    marks: (placed) => densityMarks(placed, options),
    // A tooltip would hide the handle that the reader is reaching for.
    targets: sampleTargets(
      options.datumOf,
      (placed, point) => !!editor && (gripAt(placed, point)?.sides ?? WHOLE) !== WHOLE,
    ),
    spans: spansOf,
    statistic({ frame: { from, to, t } }, side, asked) {
      const [a, b] = [from, to].map((state) => statisticOf(samplesOf(state, side), asked));
      return lerp(a, b, t);
    },
    // In SVG each new picture would be encoded, and then decoded again.
    prefersCanvas: () => true,
  };
}
