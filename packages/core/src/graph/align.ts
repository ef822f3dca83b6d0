import type { Rect } from '../liquid';

/** A position for each node, by its index. */
export interface Positions {
  xs: Float64Array;
  ys: Float64Array;
}

/**
 * Turns, mirrors and shifts `positions`, in place, to lie as near to `to` as they can (Procrustes, without scaling).
 * A node that is NaN in `to` moves along and has no say. Returns how many had a say.
 */
export function align({ xs, ys }: Positions, to: Positions, canTurn = true): number {
  let [count, x0, y0, u0, v0, xu, xv, yu, yv] = [0, 0, 0, 0, 0, 0, 0, 0, 0];
  for (let i = 0; i < xs.length; i++) {
    if (Number.isNaN(to.xs[i] + to.ys[i])) continue;
    // Running means keep the sums exact enough far from the origin.
    const x = xs[i] - x0;
    const y = ys[i] - y0;
    x0 += x / ++count;
    y0 += y / count;
    u0 += (to.xs[i] - u0) / count;
    v0 += (to.ys[i] - v0) / count;
    xu += x * (to.xs[i] - u0);
    xv += x * (to.ys[i] - v0);
    yu += y * (to.xs[i] - u0);
    yv += y * (to.ys[i] - v0);
  }
  const flip = canTurn && xu * yv - xv * yu < -1e-9 * Math.abs(xu * yv) ? -1 : 1;
  const angle = canTurn ? Math.atan2(xv - flip * yu, xu + flip * yv) : 0;
  move({ xs, ys }, x0, y0, angle, flip, u0, v0);
  return count;
}

/** Centres `positions` on the origin and turns their longest axis level, in place. A square is set on its side. */
export function level({ xs, ys }: Positions): void {
  let [x0, y0, spread, along, across, sides, tilt] = [0, 0, 0, 0, 0, 0, 0];
  for (let i = 0; i < xs.length; i++) {
    x0 += xs[i] / xs.length;
    y0 += ys[i] / xs.length;
  }
  // With each position a complex number z, these are the sums of |z|², z² and -z⁴.
  for (let i = 0; i < xs.length; i++) {
    const re = (xs[i] - x0) ** 2 - (ys[i] - y0) ** 2;
    const im = 2 * (xs[i] - x0) * (ys[i] - y0);
    spread += Math.sqrt(re * re + im * im);
    along += re;
    across += im;
    sides += im * im - re * re;
    tilt -= 2 * re * im;
  }
  const isLong = Math.hypot(along, across) > spread / 20;
  move({ xs, ys }, x0, y0, isLong ? -Math.atan2(across, along) / 2 : -Math.atan2(tilt, sides) / 4, 1, 0, 0);
}

function move({ xs, ys }: Positions, x0: number, y0: number, angle: number, flip: number, x1: number, y1: number) {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  for (let i = 0; i < xs.length; i++) {
    const x = xs[i] - x0;
    const y = (ys[i] - y0) * flip;
    xs[i] = x1 + x * cos - y * sin;
    ys[i] = y1 + x * sin + y * cos;
  }
}

/** Multiplies `positions` by `factor`, in place. */
export function scale({ xs, ys }: Positions, factor: number): void {
  for (let i = 0; i < xs.length; i++) {
    xs[i] *= factor;
    ys[i] *= factor;
  }
}

/** The least box that holds `positions`. */
export function boxOf({ xs, ys }: Positions): Rect {
  const [[x, width], [y, height]] = [xs, ys].map((values) => {
    const least = values.reduce((a, b) => Math.min(a, b), values[0] ?? 0);
    return [least, values.reduce((a, b) => Math.max(a, b), least) - least];
  });
  return { x, y, width, height };
}
