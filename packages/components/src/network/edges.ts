import type { FullFrame } from '@aquanim/core/network';
import type { Pixels } from './pixels';

/** The pixels between two edges that join the same nodes, at their middles. */
const LANE = 9;
const STEPS = 12;

/** An edge as a polyline from the middle of its source to that of its target. A loop is a ring beside its node. */
export function pathOf(
  { sources, targets, lanes, bends }: FullFrame,
  { xs, ys, radii, clip }: Pixels,
  e: number,
): number[] {
  const [a, b] = [sources[e], targets[e]];
  const [x, y, dx, dy] = [xs[a], ys[a], xs[b] - xs[a], ys[b] - ys[a]];
  const path = [x, y];
  if (a === b) {
    const radius = Math.min(0.7 * radii[a] + 3 + 2.5 * lanes[e], clip.height / 4);
    for (let k = 1; k < 2 * STEPS; k++) {
      const angle = (k * Math.PI) / STEPS;
      path.push(x + radius * Math.sin(angle), y + (radius + radii[a] / 2) * (Math.cos(angle) - 1) * 0.8);
    }
  } else {
    const steps = bends ? bends.length / lanes.length / 2 + 1 : lanes[e] ? STEPS : 1;
    const bow = lanes[e] * Math.min(LANE / Math.hypot(dx, dy), 0.25);
    for (let k = 1, at = 2 * e * (steps - 1); k < steps; k++, at += 2) {
      const t = k / steps;
      const [along, left] = [t + (bends?.[at] ?? 0), 4 * t * (1 - t) * bow + (bends?.[at + 1] ?? 0)];
      path.push(x + along * dx + left * dy, y + along * dy - left * dx);
    }
  }
  path.push(xs[b], ys[b]);
  return path;
}

/** Shortens a path, in place, until it ends `radius` from (x, y). Returns that end. */
function cutBack(path: number[], x: number, y: number, radius: number): number[] {
  let inner = path.slice(-2);
  const distance = (point: number[]): number => Math.hypot(point[0] - x, point[1] - y);
  while (path.length > 2 && distance(path.slice(-2)) < radius) inner = path.splice(-2);
  const outer = path.slice(-2);
  const share = Math.min((radius - distance(inner)) / (distance(outer) - distance(inner)), 1) || 0;
  const end = inner.map((value, axis) => value + Math.max(share, 0) * (outer[axis] - value));
  path.push(...end);
  return end;
}

/** A triangle of `length` whose tip touches the node at the path's end. The path is cut back to its base. */
export function arrowAt(path: number[], radius: number, length: number): number[] {
  const [x, y] = path.slice(-2);
  const tip = cutBack(path, x, y, radius);
  const base = cutBack(path, x, y, radius + length);
  const [across, down] = [0.42 * (tip[1] - base[1]), 0.42 * (base[0] - tip[0])];
  return [...tip, base[0] + across, base[1] + down, base[0] - across, base[1] - down];
}
