import type { Frame, Guide, Label, Liquid, Rect } from '@aquanim/core/liquid';
import type { LineMark, Mark, ShapeMark, TextMark } from '@aquanim/core/marks';
import { BACKGROUND, seriesColor, TEXT } from '@aquanim/core/paint';

/** From data units to pixels. A `PlacedFrame` is one. */
export interface Projection {
  x(value: number): number;
  y(value: number): number;
}

/** A rectangle in data units, as a box of pixels. */
export function boxOf(rect: Rect, { x, y }: Projection): Rect {
  const [x0, x1, y0, y1] = [x(rect.x), x(rect.x + rect.width), y(rect.y), y(rect.y + rect.height)];
  return { x: Math.min(x0, x1), y: Math.min(y0, y1), width: Math.abs(x1 - x0), height: Math.abs(y1 - y0) };
}

/** Rectangles as polygons of pixels. A run that stands side by side becomes one: no seams, and far cheaper to fill. */
function outline(rects: readonly Rect[], { x, y }: Projection): number[][] {
  const polygons: number[][] = [];
  let tops: number[] = [];
  let bottoms: number[] = [];
  let edge = NaN;
  const extend = (side: number[], left: number, right: number, level: number) => {
    if (side[side.length - 1] === level) side[side.length - 2] = right;
    else side.push(left, level, right, level);
  };
  const close = () => {
    if (tops.length === 0) return;
    for (let i = bottoms.length - 2; i >= 0; i -= 2) tops.push(bottoms[i], bottoms[i + 1]);
    polygons.push(tops);
    [tops, bottoms] = [[], []];
  };
  for (const rect of rects) {
    if (!(rect.width > 0 && rect.height > 0)) continue;
    const left = x(rect.x);
    if (!(Math.abs(left - edge) < 1e-4)) {
      close();
      edge = left;
    }
    const right = x(rect.x + rect.width);
    extend(tops, edge, right, y(rect.y + rect.height));
    extend(bottoms, edge, right, y(rect.y));
    edge = right;
  }
  close();
  return polygons;
}

/** One liquid as one shape. */
export function liquidMark(liquid: Liquid, projection: Projection, fill = liquid.fill): ShapeMark {
  const { key, datum, opacity, rects } = liquid;
  return { type: 'shape', role: 'liquid', key, datum, opacity, fill, paths: outline(rects, projection) };
}

export function guideMark({ paths, stroke = TEXT, ...rest }: Guide, { x, y }: Projection): LineMark {
  const project = (points: readonly number[]) => points.map((value, i) => (i % 2 ? y(value) : x(value)));
  return { ...rest, type: 'line', role: 'guide', stroke, paths: paths.map(project) };
}

function labelMark(label: Label, { x, y }: Projection): TextMark {
  const paint = label.fill ? { fill: label.fill } : { fill: TEXT, halo: BACKGROUND };
  return {
    ...label,
    ...paint,
    type: 'text',
    role: 'label',
    x: x(label.x),
    y: y(label.y),
    size: 13,
    weight: 600,
    anchor: 'middle',
  };
}

/** A frame's liquids, then its guides, then its labels. `fillOf` colours the liquids that bring no fill. */
export function frameMarks(
  { liquids, guides = [], labels = [] }: Frame,
  projection: Projection,
  fillOf: (liquid: Liquid, index: number) => string = (_, index) => seriesColor(index),
): Mark[] {
  return [
    ...liquids.map((liquid, i) => liquidMark(liquid, projection, liquid.fill ?? fillOf(liquid, i))),
    ...guides.map((guide) => guideMark(guide, projection)),
    ...labels.map((label) => labelMark(label, projection)),
  ];
}
