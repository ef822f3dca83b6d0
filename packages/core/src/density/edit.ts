import type { Rect } from '../liquid/rect';
import type { QueryShape } from './query';

/** The sides of a query that a handle moves: left, right, top and bottom, and `a` for the point of a wedge. */
export type Sides = string;
export const WHOLE: Sides = 'lrtba';

/** The y of a query's bottom and top, at its right end. */
export const endsOf = ({ start, end, low, high, at }: QueryShape): number[] =>
  at === undefined ? [low, high] : [low, high].map((slope) => at + (slope * (end - start) || 0));

/** Moves some sides of a query, which stay in the view's x. What moves is rounded to `grain`, in x and in y. */
export function edited(
  shape: QueryShape,
  sides: Sides,
  dx: number,
  dy: number,
  view: Rect,
  grain: number[],
): QueryShape {
  const [left, right] = [view.x, view.x + view.width];
  const clamp = (value: number, low: number, high: number): number => Math.max(Math.min(value, high), low);
  const moved = (side: string, value: number, by: number, unit: number): number =>
    by && sides.includes(side) ? Math.round((value + by) / unit) * unit : value;
  const ends = endsOf(shape);
  if (sides === WHOLE) {
    dx = clamp(dx, Math.min(left - shape.start, 0), Math.max(right - shape.end, 0));
    // Some of it always stays in reach.
    const [bottom, top] = shape.at === undefined ? ends : [shape.at, shape.at];
    dy = clamp(dy, Math.min(view.y - top, 0), Math.max(view.y + view.height - bottom, 0));
  }
  const across = (side: string, x: number): number =>
    dx && sides.includes(side) ? clamp(moved(side, x, dx, grain[0]), Math.min(left, x), Math.max(right, x)) : x;
  const [a, b] = [across('l', shape.start), across('r', shape.end)];
  // The handle of a side that is out of view, or infinite, waits at the view's edge, and a drag starts from there.
  const [p, q] = ends.map((y, i) =>
    dy && sides !== WHOLE && sides.includes('bt'[i])
      ? moved('bt'[i], clamp(y, view.y, view.y + view.height), dy, grain[1])
      : moved('bt'[i], y, dy, grain[1]),
  );
  if (shape.at === undefined) {
    // A side that is dragged alone stops at the view's edge.
    const [c, d] = [p, q].map((y, i) =>
      sides === WHOLE || y === ends[i] ? y : clamp(y, view.y, view.y + view.height),
    );
    return { start: Math.min(a, b), end: Math.max(a, b), low: Math.min(c, d), high: Math.max(c, d) };
  }
  const [low, high] = [Math.min(p, q), Math.max(p, q)];
  const at = moved('a', shape.at, dy, grain[1]);
  if (sides === WHOLE) return { ...shape, start: a, end: b, at };
  // A wedge cannot turn over, so its ends stop short of each other.
  const [start, end] = sides.includes('l') ? [Math.min(a, b - grain[0]), b] : [a, Math.max(b, a + grain[0])];
  const slope = (y: number): number => +((y - at) / (end - start)).toPrecision(3);
  return { start, end, low: slope(low), high: slope(high), at };
}
