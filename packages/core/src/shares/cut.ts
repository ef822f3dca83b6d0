import { lerp } from '../transition/transition';
import { LEVEL } from './tree';

/** A rectangle's outline, clockwise from its top left corner. */
export const box = (left: number, top: number, right: number, bottom: number): number[] =>
  // prettier-ignore
  [left, top, right, top, right, bottom, left, bottom];

/** The area of a convex outline, and its centre of mass. */
export function massOf(points: readonly number[]): [area: number, x: number, y: number] {
  const [x0, y0] = points;
  let [area, x, y] = [0, 0, 0];
  for (let i = 4; i < points.length; i += 2) {
    const part = Math.abs((points[i - 2] - x0) * (points[i + 1] - y0) - (points[i] - x0) * (points[i - 1] - y0)) / 2;
    area += part;
    x += part * (points[i - 2] + points[i] - 2 * x0);
    y += part * (points[i - 1] + points[i + 1] - 2 * y0);
  }
  return [area, x0 + (x / area / 3 || 0), y0 + (y / area / 3 || 0)];
}

/**
 * Cuts a convex outline in two, with `share` of its area in the first. That is on the left at angle 0, and on top at
 * `LEVEL`. `isBox` promises an upright rectangle and one of those two angles.
 */
export function cut(points: number[], angle: number, share: number, isBox?: boolean): number[][] {
  if (isBox) {
    const [left, top, right, , , bottom] = points;
    const at = angle ? lerp(top, bottom, share) : lerp(left, right, share);
    return angle
      ? [box(left, top, right, at), box(left, at, right, bottom)]
      : [box(left, top, at, bottom), box(at, top, right, bottom)];
  }
  const [cos, sin] = [Math.sin(LEVEL - angle), Math.sin(angle)];
  const depths: number[] = [];
  for (let i = 0; i < points.length; i += 2) depths.push(points[i] * cos - points[i + 1] * sin);
  function side(offset: number, sign = 1): number[] {
    const kept: number[] = [];
    depths.forEach((depth, i) => {
      const j = (i + 1) % depths.length;
      const t = (offset - depth) / (depths[j] - depth);
      if (sign * depth <= sign * offset) kept.push(points[2 * i], points[2 * i + 1]);
      if ((depth - offset) * (depths[j] - offset) < 0)
        kept.push(lerp(points[2 * i], points[2 * j], t), lerp(points[2 * i + 1], points[2 * j + 1], t));
    });
    return kept.length ? kept : points.slice(0, 2);
  }
  const behind = (offset: number): number => massOf(side(offset))[0];
  const wanted = share * massOf(points)[0];
  const stops = [...depths].sort((a, b) => a - b);
  let [i, high] = [0, 0];
  let low: number;
  do [low, high] = [high, behind(stops[++i] ?? stops[0])];
  while (high < wanted && i < stops.length - 1);
  // Between two corners the area is a quadratic in the offset, which three of its values fix.
  const [start, end = start] = stops.slice(i - 1);
  const slope = 4 * behind((start + end) / 2) - 3 * low - high;
  const root = Math.sqrt(Math.max(slope * slope + 4 * (high - low - slope) * (wanted - low), 0));
  const offset = lerp(start, end, Math.min(Math.max((2 * (wanted - low)) / (slope + root), 0), 1) || 0);
  return [side(offset), side(offset, -1)];
}
