import { binAt, fillOf, spanOf, type Histogram, type HistogramFrame } from '@aquanim/core/histogram';
import type { Rect } from '@aquanim/core/liquid';
import type { Mark } from '@aquanim/core/marks';
import { AXIS, BACKGROUND, mix, MUTED } from '@aquanim/core/paint';
import { clamp01 } from '@aquanim/core/transition';
import { boxOf, guideMark, hatch, liquidMark, within } from '@aquanim/engine/marks';
import { CHANGES, type PlacedHistogram } from './axis-marks';
import { binOf } from './describe';
import type { Look } from './layout';

/** How much room bins leave for lines: 0 up to 5 pixels a bin, and 1 from 8. */
function roominess({ plot, frame }: PlacedHistogram, { cuts, counts }: Histogram): number {
  return clamp01(((plot.width * spanOf(cuts)) / frame.view.width / counts.length - 5) / 3);
}

/** Translucent lines between neighbouring bars. They lie over the liquid, and take none of its area. */
function separators({ frame, x, y }: PlacedHistogram, { cuts: edges }: Histogram): number[][] {
  const { cuts, levels } = frame.surface;
  return edges.slice(1, -1).flatMap((edge) => {
    const cell = binAt(cuts, edge);
    const level = Math.min(levels[cell], levels[cell - 1]);
    return level > 0 ? [[x(edge), y(0), x(edge), y(level)]] : [];
  });
}

/** Bins that hold something but are too small to see: a dash on the axis for a run of them, or a spike for a lone one. */
function traces({ frame, plot, x, y }: PlacedHistogram, { cuts: edges, counts }: Histogram): number[][] {
  const base = y(0);
  const runs: { left: number; right: number; top: number }[] = [];
  const [halfPixel, leastDensity] = [frame.view.width / plot.width / 2, frame.view.height / plot.height];
  for (let i = 0; i < counts.length; i++) {
    const width = edges[i + 1] - edges[i];
    const density = counts[i] / frame.total / width;
    if (!counts[i] || (width > halfPixel && density > leastDensity)) continue;
    const left = x(edges[i]);
    const right = x(edges[i + 1]);
    const top = y(density);
    const last = runs.at(-1);
    if (!last || left > last.right + 0.01) runs.push({ left, right, top });
    else [last.right, last.top] = [right, Math.min(last.top, top)];
  }
  return runs.map(({ left, right, top }) =>
    right - left < 1 ? [left, base + 1, left, Math.max(Math.min(top, base - 1), plot.y)] : [left, base, right, base],
  );
}

/** The colour of a group in one cell. A function of the bin is asked of each state that the frame lies between. */
export function cellColor(placed: PlacedHistogram, look: Look, { x, width }: Rect, group?: string): string {
  const usual = look.baseColor(group, placed);
  let [color, sum] = [usual, 0];
  for (const { histogram, weight } of look.binColor ? placed.frame.blend : []) {
    const index = binAt(histogram.cuts, x + width / 2);
    const own = look.binColor!(binOf(histogram, index, look.wording, look.sourceOf(histogram), group));
    if (weight) color = mix(color, own ?? usual, weight / (sum += weight));
  }
  return color;
}

/** One shape for each liquid, or for each of its colours. */
export function liquidMarks(placed: PlacedHistogram, look: Look): Mark[] {
  const { frame } = placed;
  return frame.liquids.flatMap((liquid) => {
    const { key, datum } = liquid;
    if (!look.binColor) return liquidMark(liquid, placed, fillOf(datum, frame, look.baseColor(datum.group, placed)));
    const parts = new Map<string, Rect[]>();
    for (const rect of liquid.rects) {
      const color = cellColor(placed, look, rect, datum.group);
      (parts.get(color) ?? parts.set(color, []).get(color)!).push(rect);
    }
    return Array.from(parts, ([color, rects], i) =>
      liquidMark({ ...liquid, key: i ? `${key} ${i}` : key, rects }, placed, fillOf(datum, frame, color)),
    );
  });
}

function hatching(placed: PlacedHistogram, { liquids, marked }: HistogramFrame): Mark[] {
  return liquids.flatMap(({ key, rects, datum: { change } }): Mark[] => {
    if (!change) return [];
    // Across a sliver, a hatch is a dot that costs as much as a line.
    const boxes = rects.map((rect) => within(boxOf(rect, placed), placed.plot)).filter(({ width }) => width > 2);
    const paths = hatch(boxes, CHANGES[change].slope, 7);
    return [{ type: 'line', role: 'guide', key: `hatch ${key}`, paths, stroke: BACKGROUND, opacity: 0.6 * marked }];
  });
}

/** The old and the new contour. They are drawn under the liquids and again faintly over them, so they hide no area. */
export function outlineMarks(placed: PlacedHistogram, strength: number): Mark[] {
  const { blend, guides = [] } = placed.frame;
  // The contour of narrow bins is a scribble that hides them.
  const room = Math.min(1, ...blend.map(({ histogram }) => roominess(placed, histogram)));
  return (room ? guides : []).map((guide) => ({
    ...guideMark(guide, placed),
    key: `${guide.key} ${strength}`,
    opacity: guide.opacity! * room * strength,
  }));
}

/** All that is drawn over the liquids. */
export function overMarks(placed: PlacedHistogram, look: Look): Mark[] {
  const { frame, plot } = placed;
  const line = { type: 'line', role: 'guide' } as const;
  const base = plot.y + plot.height + 0.5;
  const marks = hatching(placed, frame);
  if (!placed.xAxis.isHidden)
    marks.push({
      ...line,
      role: 'axis',
      key: 'base',
      paths: [[plot.x, base, plot.x + plot.width, base]],
      stroke: AXIS,
    });
  frame.blend.forEach(({ histogram, weight }, i) => {
    const room = roominess(placed, histogram);
    const presence = weight * (1 - frame.levelled);
    if (room * presence > 0) {
      const paths = separators(placed, histogram);
      marks.push({ ...line, key: `separators ${i}`, paths, stroke: BACKGROUND, opacity: 0.48 * room * presence });
    }
    const paths = traces(placed, histogram);
    const stroke = histogram.groups ? MUTED : look.baseColor(undefined, placed);
    if (paths.length) marks.push({ ...line, key: `traces ${i}`, paths, stroke, strokeWidth: 2, opacity: presence });
  });
  return marks.concat(outlineMarks(placed, 0.42));
}
