import { lerp } from '../transition/transition';

/** An upright rectangle. `x` and `y` are its least coordinates, and its sizes are never negative. */
export interface Rect {
  /** The least x. */
  x: number;
  /** The least y: the bottom in data units, the top in pixels. */
  y: number;
  /** The extent along x. */
  width: number;
  /** The extent along y. */
  height: number;
}

/** The summed area of some rectangles. */
export function areaOf(rects: readonly Rect[]): number {
  return rects.reduce((sum, rect) => sum + rect.width * rect.height, 0);
}

/** Moves every edge linearly. This keeps area only where the two agree in width or in height. */
export function lerpRect(a: Rect, b: Rect, t: number): Rect {
  return {
    x: lerp(a.x, b.x, t),
    y: lerp(a.y, b.y, t),
    width: lerp(a.width, b.width, t),
    height: lerp(a.height, b.height, t),
  };
}

/** The least rectangle that holds all of `rects`, of which there must be one. */
export function boundsOf(rects: readonly Rect[]): Rect {
  let [left, bottom, right, top] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y, width, height } of rects) {
    left = Math.min(left, x);
    bottom = Math.min(bottom, y);
    right = Math.max(right, x + width);
    top = Math.max(top, y + height);
  }
  return { x: left, y: bottom, width: right - left, height: top - bottom };
}

/** Whether two rectangles differ by no more than rounding. */
export function sameRect(a: Rect, b: Rect): boolean {
  const across = Math.abs(a.x - b.x) + Math.abs(a.width - b.width);
  const up = Math.abs(a.y - b.y) + Math.abs(a.height - b.height);
  return across <= 1e-12 * a.width && up <= 1e-12 * a.height;
}

/** Whether a point is inside a rectangle or on its edge. */
export function contains(rect: Rect, x: number, y: number): boolean {
  return x >= rect.x && x <= rect.x + rect.width && y >= rect.y && y <= rect.y + rect.height;
}
