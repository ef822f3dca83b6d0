import type { Leaf } from '../marks/bounds';
import type { Points } from '../marks/mark';
import { lerp } from '../transition/transition';

/** The first share of a polyline's length. */
function trimmed(points: Points, share: number): number[] {
  const lengthAt = (i: number) => Math.hypot(points[i] - points[i - 2], points[i + 1] - points[i - 1]);
  let left = 0;
  for (let i = 2; i < points.length; i += 2) left += share * lengthAt(i);
  const kept = [points[0], points[1]];
  for (let i = 2; i < points.length && left >= 0; i += 2) {
    const t = left < lengthAt(i) ? left / lengthAt(i) : 1;
    kept.push(lerp(points[i - 2], points[i], t), lerp(points[i - 1], points[i + 1], t));
    left -= lengthAt(i);
  }
  return kept;
}

/** A mark at a share of its size. It is scaled about `origin`, along the axes that that names; a line is drawn out. */
export function grown(mark: Leaf, share: number, origin: { x?: number; y?: number }): Leaf {
  // A point is drawn as a short, round stroke, whose width is all its size.
  if ('round' in mark && mark.round) mark = { ...mark, strokeWidth: (mark.strokeWidth ?? 1) * share };
  if (mark.type === 'line') return { ...mark, paths: mark.paths.map((points) => trimmed(points, share)) };
  const x = (value: number) => lerp(origin.x ?? value, value, share);
  const y = (value: number) => lerp(origin.y ?? value, value, share);
  if (mark.type === 'text') return { ...mark, x: x(mark.x), y: y(mark.y), size: mark.size * share };
  if (mark.type === 'shape') {
    return { ...mark, paths: mark.paths.map((points) => Array.from(points, (value, i) => (i % 2 ? y : x)(value))) };
  }
  const [left, top] = [x(mark.x), y(mark.y)];
  return { ...mark, x: left, y: top, width: x(mark.x + mark.width) - left, height: y(mark.y + mark.height) - top };
}
