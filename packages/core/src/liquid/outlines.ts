type Outline = ArrayLike<number>;

/** An edge from left to right. Its outline's inside is below it if `sign` is 1, and above it if -1. */
interface Edge {
  left: number;
  right: number;
  start: number;
  end: number;
  sign: number;
}

function signedArea(points: Outline): number {
  let sum = 0;
  for (let i = 0; i < points.length; i += 2) {
    const j = (i + 2) % points.length;
    sum += (points[j] - points[i]) * (points[i + 1] + points[j + 1] - 2 * points[1]);
  }
  return sum / 2;
}

/** The summed area of some outlines. */
export const outlineArea = (outlines: readonly Outline[]): number =>
  outlines.reduce((sum, points) => sum + Math.abs(signedArea(points)), 0);

/** The area between two edges, over the stretch of x that they share. */
function between(a: Edge, b: Edge): number {
  const [left, right] = [b.left, Math.min(a.right, b.right)];
  const height = (edge: Edge, x: number): number =>
    edge.start + ((edge.end - edge.start) * (x - edge.left)) / (edge.right - edge.left);
  const [p, q] = [height(a, left) - height(b, left), height(a, right) - height(b, right)];
  return ((right - left) / 2) * (p * q < 0 ? (p * p + q * q) / Math.abs(p - q) : Math.abs(p + q));
}

/**
 * The integral of the square of the number of `outlines` over a point, less the number of `others`. Where neither set
 * overlaps itself, that is the area which just one of them covers. On an upright line the count is a sum of steps, one
 * at each edge, so its square comes to a sum over pairs of edges, and no outline need be clipped.
 */
export function squaredCover(outlines: readonly Outline[], others: readonly Outline[] = []): number {
  const edges: Edge[] = [];
  [...outlines, ...others].forEach((points, index) => {
    const sign = Math.sign(signedArea(points)) * (index < outlines.length ? 1 : -1);
    for (let i = 0; i < points.length; i += 2) {
      const j = (i + 2) % points.length;
      const [l, r] = points[i] < points[j] ? [i, j] : [j, i];
      if (points[l] < points[r])
        edges.push({ left: points[l], right: points[r], start: points[l + 1], end: points[r + 1], sign: l === i ? sign : -sign });
    }
  });
  edges.sort((a, b) => a.left - b.left);
  let sum = 0;
  edges.forEach((a, i) => {
    for (let j = i + 1; edges[j]?.left < a.right; j++) sum -= a.sign * edges[j].sign * between(a, edges[j]);
  });
  return Math.abs(sum);
}
