import { firstFrom, type DensitySeries, type FullFrame } from '@aquanim/core/density';
import type { LineMark, Mark } from '@aquanim/core/marks';
import { BACKGROUND } from '@aquanim/core/paint';
import type { PlacedFrame } from '@aquanim/engine/drawing';

type Placed = PlacedFrame<FullFrame, unknown>;

/** A series in pixels, cut at its gaps. Of the samples in one column, the first, the last and the extremes are kept. */
function pathsOf({ xs, ys }: DensitySeries, { frame: { view }, x, y }: Placed): number[][] {
  const paths: number[][] = [];
  const end = Math.min(firstFrom(xs, view.x + view.width) + 1, xs.length);
  let points: number[] | undefined;
  for (let i = Math.max(firstFrom(xs, view.x) - 1, 0); i < end; i++) {
    if (Number.isNaN(ys[i])) {
      points = undefined;
      continue;
    }
    const [first, column] = [i, Math.floor(x(xs[i]))];
    let [low, high] = [i, i];
    while (i + 1 < end && x(xs[i + 1]) < column + 1 && !Number.isNaN(ys[i + 1])) {
      if (ys[++i] < ys[low]) low = i;
      if (ys[i] > ys[high]) high = i;
    }
    // With a round pen, this short lead makes a sample between two gaps a dot.
    if (!points) paths.push((points = [x(xs[first]) - 0.02, y(ys[first])]));
    for (const at of new Set([first, Math.min(low, high), Math.max(low, high), i])) points.push(x(xs[at]), y(ys[at]));
  }
  return paths;
}

/** A series over a halo, which parts it from the density. A crowded one gets a fine pen, so as not to hide it. */
export function lineMarks(series: DensitySeries, placed: Placed, more: Partial<LineMark> & { stroke: string }): Mark[] {
  const paths = pathsOf(series, placed);
  const line = { type: 'line', key: series.key, paths, round: true } as const;
  const isFine = placed.isSparkline || series.xs.length > placed.plot.width / 2;
  return [
    { ...line, role: 'edge', stroke: BACKGROUND, strokeWidth: 4, opacity: isFine ? 0 : 0.75 * (more.opacity ?? 1) },
    { ...line, role: 'line', strokeWidth: isFine ? 1 : 2, ...more },
  ];
}
