import { fisheye, type Focus } from '../../fisheye';
import { NODE_SHARE } from '../scene';
import type { FullFrame } from '../types';

/**
 * What a lens does to a frame: each node's move in x, then in y, then the share by which it grows, and last how far
 * the lens is on. No lens is all zeros, so shifts can be mixed.
 */
export type Shift = Float64Array;

export const noShift = ({ xs }: FullFrame): Shift => new Float64Array(3 * xs.length + 1);

export function shiftOf(frame: FullFrame, focus: Focus, magnification: number): Shift {
  const { xs, ys, sizes, sources, targets, view, to } = frame;
  const { bounds, network } = to.scene;
  const count = xs.length;
  const shift = noShift(frame);
  if (magnification === 1 || focus.points.length === 0) return shift;
  const unit = (NODE_SHARE * Math.sqrt((bounds.width * bounds.height) / count)) / to.scale ** 0.25;
  const radii = sizes.map((size) => size * unit);
  const seen = fisheye(frame, view, focus, magnification, radii);
  const [before, after] = [new Float64Array(count), new Float64Array(count)];
  // Where a node's area stands for a value, it must not change.
  for (let e = 0; e < sources.length && !network.amounts; e++) {
    const a = sources[e];
    const b = targets[e];
    const old = Math.sqrt((xs[a] - xs[b]) ** 2 + (ys[a] - ys[b]) ** 2);
    const now = Math.sqrt((seen.xs[a] - seen.xs[b]) ** 2 + (seen.ys[a] - seen.ys[b]) ** 2);
    before[a] += old;
    before[b] += old;
    after[a] += now;
    after[b] += now;
  }
  for (let i = 0; i < count; i++) {
    shift[i] = seen.xs[i] - xs[i];
    shift[count + i] = seen.ys[i] - ys[i];
    shift[2 * count + i] = before[i] && Math.max(0.7, Math.min(Math.sqrt(after[i] / before[i]), 2)) - 1;
  }
  shift[3 * count] = Math.min(1, 4 * (magnification - 1));
  return shift;
}

export function shifted(frame: FullFrame, shift: Shift): FullFrame {
  const count = frame.xs.length;
  const warp = Math.max(0, Math.min(shift[3 * count], 1));
  if (!warp) return frame;
  return {
    ...frame,
    xs: frame.xs.map((x, i) => x + shift[i]),
    ys: frame.ys.map((y, i) => y + shift[count + i]),
    sizes: frame.sizes.map((size, i) => size * (1 + shift[2 * count + i])),
    rings: frame.rings?.map((ring) => ({ ...ring, opacity: ring.opacity * (1 - warp) })),
    warp,
  };
}
