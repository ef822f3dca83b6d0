import { boundsOf, type Rect } from '../liquid/rect';
import type { GroupMark, Mark, TextMark } from './mark';

/** Any mark but a group. */
export type Leaf = Exclude<Mark, GroupMark>;

/** The width of a text in pixels. */
export type MeasureText = (text: string, size: number, weight?: number, tabular?: boolean) => number;

/** How far ink may lie outside a text's box: its halo, its accents, and an error in its measure. */
const TEXT_BLEED = 3;

export function cornersOf({ x, y, width, height }: Rect): number[] {
  return [x, y, x + width, y, x + width, y + height, x, y + height];
}

export function middleOf({ x, y, width, height }: Rect): { x: number; y: number } {
  return { x: x + width / 2, y: y + height / 2 };
}

export function padded({ x, y, width, height }: Rect, by: number): Rect {
  return { x: x - by, y: y - by, width: width + 2 * by, height: height + 2 * by };
}

function boundsOfPoints(paths: readonly ArrayLike<number>[]): Rect {
  const dots: Rect[] = [];
  for (const points of paths) {
    for (let i = 0; i < points.length; i += 2) dots.push({ x: points[i], y: points[i + 1], width: 0, height: 0 });
  }
  return boundsOf(dots);
}

function textBox({ text, size, weight, tabular, anchor, angle = 0, x, y }: TextMark, measure: MeasureText): Rect {
  const width = measure(text, size, weight, tabular);
  const left = anchor === 'end' ? -width : anchor === 'middle' ? -width / 2 : 0;
  const flat = cornersOf({ x: left, y: -0.6 * size, width, height: 1.2 * size });
  const [cos, sin] = [Math.cos((angle * Math.PI) / 180), Math.sin((angle * Math.PI) / 180)];
  const turn = (value: number, i: number) =>
    i % 2 ? y + flat[i - 1] * sin + value * cos : x + value * cos - flat[i + 1] * sin;
  return boundsOfPoints([flat.map(turn)]);
}

/** The pixels that a mark's geometry spans. Undefined for one with no points. */
export function markBox(mark: Leaf, measure: MeasureText): Rect | undefined {
  if (mark.type === 'text') return textBox(mark, measure);
  if ('paths' in mark) return mark.paths.some((points) => points.length > 0) ? boundsOfPoints(mark.paths) : undefined;
  return { x: mark.x, y: mark.y, width: mark.width, height: mark.height };
}

/** How far a mark's ink may lie outside its box. */
export function bleedOf(mark: Leaf): number {
  if (mark.type === 'text') return TEXT_BLEED;
  return mark.type !== 'image' && mark.stroke ? (mark.strokeWidth ?? 1) / 2 : 0;
}
