import type { Rect } from '../liquid/rect';
import { clamp01 } from '../transition/transition';

/** How far a place is from a polygon of pixels: 0 inside it, by the non-zero rule. */
export function distanceTo(points: readonly number[], x: number, y: number): number {
  let [least, winding] = [Infinity, 0];
  for (let i = 0; i < points.length; i += 2) {
    const j = (i + 2) % points.length;
    const [px, py] = [x - points[i], y - points[i + 1]];
    const [dx, dy] = [points[j] - points[i], points[j + 1] - points[i + 1]];
    const t = clamp01((px * dx + py * dy) / (dx * dx + dy * dy));
    least = Math.min(least, (px - t * dx) ** 2 + (py - t * dy) ** 2);
    if (py >= 0 !== y >= points[j + 1] && (dx * py - dy * px) * dy > 0) winding += Math.sign(dy);
  }
  return winding && points.length > 4 ? 0 : Math.sqrt(least);
}

/** Whether any of a polygon of pixels lies in a box. */
export function touches(points: readonly number[], { x, y, width, height }: Rect): boolean {
  for (let i = 0; i < points.length; i += 2) {
    // The part of the edge that is within the box's columns, and then within its rows.
    let [enter, leave] = [0, 1];
    for (let axis = 0; axis < 2; axis++) {
      const start = points[i + axis] - (axis ? y : x);
      const run = points[((i + 2) % points.length) + axis] - points[i + axis] || 1e-12;
      const [near, far] = [-start / run, ((axis ? height : width) - start) / run];
      enter = Math.max(enter, Math.min(near, far));
      leave = Math.min(leave, Math.max(near, far));
    }
    if (enter <= leave) return true;
  }
  return points.length > 4 && distanceTo(points, x, y) === 0;
}
