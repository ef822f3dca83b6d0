import type { LineTrace } from '@aquanim/core/line';
import type { Mark } from '@aquanim/core/marks';
import { BACKGROUND, mix, TEXT } from '@aquanim/core/paint';
import { clamp01, lerp } from '@aquanim/core/transition';

export interface Pens {
  x(value: number): number;
  y(value: number): number;
  /** The y, in pixels, that an area is filled to. */
  base: number;
  /** The samples in view to each pixel across. */
  crowd: number;
  lineWidth?: number;
  colorOf(key: string): string;
  datumOf?(key: string): unknown;
}

/** Browsers draw nothing for a line with no length. */
export const dot = (x: number, y: number): number[] => [x, y, x + 0.02, y];

/** The stretches between a trace's gaps, in pixels. */
function runsOf({ xs, ys, mark }: LineTrace, { x, y }: Pens): number[][] {
  const runs: number[][] = [];
  let run: number[] | undefined;
  for (let i = 0; i < xs.length; i++) {
    if (Number.isNaN(ys[i])) run = undefined;
    else if (run && mark !== 'scatter') run.push(x(xs[i]), y(ys[i]));
    else runs.push((run = [x(xs[i]), y(ys[i])]));
  }
  return runs;
}

/** Areas under lines and points, and trends over all. */
export function lineMarks(traces: readonly LineTrace[], pens: Pens): Mark[] {
  const { base, crowd, colorOf, datumOf, lineWidth = lerp(2, 1, clamp01(2 * crowd - 0.5)) } = pens;
  const [under, marks, over]: Mark[][] = [[], [], []];
  const trend = traces.find(({ mark }) => mark === 'trend')?.strength ?? 0;
  const count = new Set(traces.map(({ key }) => key)).size;
  traces.forEach((trace, i) => {
    const { mark, strength, opacity } = trace;
    // What fades has a key of its own beside that of the series.
    const isExtra = traces[i - 1]?.key === trace.key && traces[i - 1].mark === mark;
    const key = isExtra ? `${trace.key} ${i}` : trace.key;
    const stroke = colorOf(trace.key);
    const runs = runsOf(trace, pens);
    const paths = runs.map((run) => (run.length > 2 ? run : dot(run[0], run[1])));
    const pen = { type: 'line', key, paths, stroke, round: true, opacity: opacity * (1 - 0.5 * trend) } as const;
    const datum = datumOf?.(trace.key);
    if (mark === 'area') {
      const outlines = paths.map((run) => [...run, run.at(-2)!, base, run[0], base]);
      const shade = (opacity * strength * 0.2) / Math.sqrt(count);
      under.push({ type: 'shape', role: 'mark', key: `${key} area`, datum, paths: outlines, fill: stroke, opacity: shade });
    } else if (mark === 'trend') {
      const curve = { ...pen, role: 'guide', opacity: opacity * strength };
      over.push(
        { ...curve, key: `${key} halo`, stroke: BACKGROUND, strokeWidth: 5, opacity: 0.7 * curve.opacity },
        { ...curve, key: `${key} trend`, stroke: mix(stroke, TEXT, 0.3), strokeWidth: 2.5 },
      );
    } else if (mark === 'scatter') {
      const strokeWidth = strength * lerp(6, 3, clamp01(Math.sqrt(crowd / 4)));
      marks.push({ ...pen, role: 'mark', datum, strokeWidth, opacity: 0.8 * pen.opacity });
    } else {
      marks.push({ ...pen, role: 'line', datum, strokeWidth: strength * lineWidth });
      // A sample alone between two gaps is a dot.
      const alone = paths.filter((_, r) => runs[r].length === 2);
      if (alone.length) marks.push({ ...pen, role: 'cue', paths: alone, strokeWidth: strength * 2.5 * lineWidth });
    }
  });
  return [...under, ...marks, ...over];
}
