import type { Guide } from '../liquid/frame';
import { surfaceOf, type Tank } from './tank';

function contour(tank: Tank): number[][] {
  const { cuts } = tank;
  const points = [cuts[0], 0];
  surfaceOf(tank).forEach((level, i) => points.push(cuts[i], level, cuts[i + 1], level));
  points.push(cuts[cuts.length - 1], 0);
  return [points];
}

/** The old contour, light, and the new one, dark, which come and go at the ends of a stage (Aquanims, figure 5). */
export function outlines(from: Tank, to: Tank): (t: number) => Guide[] {
  let contours: number[][][] | undefined;
  return (t) => {
    const presence = Math.min(12 * t, 12 * (1 - t), 1);
    if (!(presence > 0)) return [];
    const [old, next] = (contours ??= [from, to].map(contour));
    return [
      { key: 'old', paths: old, opacity: 0.35 * presence },
      { key: 'new', paths: next, opacity: 0.85 * presence, strokeWidth: 1.25 },
    ];
  };
}
