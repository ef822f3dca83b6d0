import type { Positions } from '../graph';
import type { Rect } from '../liquid';

export interface Point {
  x: number;
  y: number;
}

export const within = (least: number, extent: number, value: number): number =>
  Math.max(least, Math.min(least + extent, value));

/** The graphical fisheye (Sarkar and Brown, 1992). The focus and the frame stay, and so does what is outside the frame. */
export function plainLens({ xs, ys }: Positions, frame: Rect, point: Point, magnification: number): Positions {
  const focus = { x: within(frame.x, frame.width, point.x), y: within(frame.y, frame.height, point.y) };
  const [left, low] = [frame.x - focus.x, frame.y - focus.y];
  const lensed = { xs: xs.slice(), ys: ys.slice() };
  for (let i = 0; i < xs.length; i++) {
    const x = xs[i] - focus.x;
    const y = ys[i] - focus.y;
    const share = Math.max(
      x && Math.abs(x / (x < 0 ? left : left + frame.width)),
      y && Math.abs(y / (y < 0 ? low : low + frame.height)),
    );
    if (share >= 1) continue;
    const growth = magnification / ((magnification - 1) * share + 1) - 1;
    lensed.xs[i] += growth * x;
    lensed.ys[i] += growth * y;
  }
  return lensed;
}
