import type { Rect } from '@aquanim/core/liquid';
import type { NetworkFrame } from '@aquanim/core/network';

/** A frame's nodes on the screen. */
export interface Pixels {
  xs: Float32Array;
  ys: Float32Array;
  radii: Float32Array;
  /** What shows. */
  clip: Rect;
}

/** `unit` is the usual node's radius. The frame's view must have the plot's shape. */
export function pixelsOf(frame: NetworkFrame, plot: Rect, clip: Rect, unit: number): Pixels {
  const { view, sizes } = frame;
  const scale = plot.width / view.width;
  const least = Math.min(0.6 * unit, 2);
  const [xs, ys, radii] = [0, 0, 0].map(() => new Float32Array(sizes.length));
  for (let i = 0; i < sizes.length; i++) {
    xs[i] = plot.x + (frame.xs[i] - view.x) * scale;
    ys[i] = plot.y + plot.height - (frame.ys[i] - view.y) * scale;
    radii[i] = Math.max(sizes[i] * unit, least);
  }
  return { xs, ys, radii, clip };
}

/** Whether any of a node shows. */
export function isInSight({ xs, ys, radii, clip }: Pixels, i: number): boolean {
  return (
    Math.abs(xs[i] - clip.x - clip.width / 2) < clip.width / 2 + radii[i] &&
    Math.abs(ys[i] - clip.y - clip.height / 2) < clip.height / 2 + radii[i]
  );
}

export function boxAround({ xs, ys, radii }: Pixels, i: number, gap = 0): Rect {
  const radius = radii[i] + gap;
  return { x: xs[i] - radius, y: ys[i] - radius, width: 2 * radius, height: 2 * radius };
}
