import { seededRandom } from '../random/seeded';
import type { Dot } from './neighbours';

/** Three corners in turn, and the circle through them. */
interface Triangle {
  corners: number[];
  x: number;
  y: number;
  radius: number;
}

/** As a share of the dots' extent. It parts dots that coincide, or share a line or a circle, as rounded data does. */
const NUDGE = 1e-6;
/** How far away the first triangle's corners are. Only slivers along the hull have circles that reach them. */
const FAR = 100;

/**
 * Links the dots that share an edge of their Delaunay triangulation, by Bowyer and Watson's method from left to right.
 * d3-delaunay would do, but needs an ES module that stock Jest cannot load.
 */
export function triangulated(dots: readonly Dot[]): number[][] {
  const count = dots.length;
  const random = seededRandom(0);
  const extent =
    dots.reduce((most, { x, y }) => Math.max(most, Math.abs(x - dots[0].x), Math.abs(y - dots[0].y)), 0) || 1;
  const xs = [...dots.map(({ x }) => (x - dots[0].x) / extent + random() * NUDGE), -2 * FAR, 2 * FAR, 0];
  const ys = [...dots.map(({ y }) => (y - dots[0].y) / extent + random() * NUDGE), -FAR, -FAR, 2 * FAR];
  const triangle = (a: number, b: number, c: number): Triangle => {
    const [bx, by, cx, cy] = [xs[b] - xs[a], ys[b] - ys[a], xs[c] - xs[a], ys[c] - ys[a]];
    const [bb, cc, scale] = [bx * bx + by * by, cx * cx + cy * cy, 2 * (bx * cy - by * cx)];
    const [x, y] = [(cy * bb - by * cc) / scale, (bx * cc - cx * bb) / scale];
    return { corners: [a, b, c], x: xs[a] + x, y: ys[a] + y, radius: Math.hypot(x, y) };
  };

  const open = [triangle(count, count + 1, count + 2)];
  const done: Triangle[] = [];
  const stride = count + 3;
  for (const dot of [...dots.keys()].sort((a, b) => xs[a] - xs[b])) {
    // The triangles whose circles hold the dot go, and the edges that only one of them had are the rim of the hole.
    const rim = new Set<number>();
    let kept = 0;
    for (let t = 0; t < open.length; t++) {
      const { corners, x, y, radius } = open[t];
      if (xs[dot] - x > radius) done.push(open[t]);
      else if ((xs[dot] - x) ** 2 + (ys[dot] - y) ** 2 > radius * radius) open[kept++] = open[t];
      else {
        for (let i = 0; i < 3; i++) {
          if (!rim.delete(corners[(i + 1) % 3] * stride + corners[i]))
            rim.add(corners[i] * stride + corners[(i + 1) % 3]);
        }
      }
    }
    open.length = kept;
    for (const edge of rim) open.push(triangle(dot, Math.floor(edge / stride), edge % stride));
  }

  const neighbours = dots.map((): number[] => []);
  for (const { corners } of done.concat(open)) {
    corners.forEach(
      (from, i) => from < count && corners[(i + 1) % 3] < count && neighbours[from].push(corners[(i + 1) % 3]),
    );
  }
  return neighbours;
}
