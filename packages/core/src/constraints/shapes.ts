import { align, type Positions } from '../graph';
import { askShape, meanOf, type Rule } from './rule';

/** The centre of the circle that fits best, by Kåsa's least squares, or else the nodes' mean. */
function centerOf({ xs, ys }: Positions, nodes: readonly number[], fits: boolean): [number, number] {
  const [x0, y0] = [meanOf(nodes, (i) => xs[i]), meanOf(nodes, (i) => ys[i])];
  const moment = (a: number, b: number) => meanOf(nodes, (i) => (xs[i] - x0) ** a * (ys[i] - y0) ** b);
  if (!fits) return [x0, y0];
  const [xx, xy, yy] = [moment(2, 0), moment(1, 1), moment(0, 2)];
  const [u, v] = [moment(3, 0) + moment(1, 2), moment(2, 1) + moment(0, 3)];
  const area = xx * yy - xy * xy;
  if (!(area > 1e-4 * (xx + yy) ** 2)) return [x0, y0];
  return [x0 + (u * yy - v * xy) / (2 * area), y0 + (v * xx - u * xy) / (2 * area)];
}

/** Puts nodes on a circle that has room for them. */
export function circle(nodes: number[], radii: Float64Array, unit: number): Rule {
  return {
    ties: nodes,
    ask(terms, demand) {
      const { xs, ys } = terms.positions;
      const [x, y] = centerOf(terms.positions, nodes, demand === 'least');
      const angleOf = (i: number) => Math.atan2(ys[i] - y, xs[i] - x);
      let radius = meanOf(nodes, (i) => Math.hypot(xs[i] - x, ys[i] - y));
      let angles = nodes.map(angleOf);
      if (demand !== 'least') {
        const order = nodes.map((_, k) => k).sort((a, b) => angles[a] - angles[b]);
        const shares = order.map((k) => Math.max(unit / 3, 2.2 * radii[nodes[k]]));
        const total = shares.reduce((a, b) => a + b);
        let done = 0;
        const even = angles.slice();
        order.forEach((k, at) => (even[k] = (2 * Math.PI * ((done += shares[at]) - shares[at] / 2)) / total));
        const turn = meanOf(order, (k) => angles[k] - even[k]);
        angles = even.map((angle) => angle + turn);
        radius = Math.max(radius, total / nodes.length / (2 * Math.sin(Math.PI / nodes.length)));
      }
      return askShape(terms, nodes, (k) => [x + radius * Math.cos(angles[k]), y + radius * Math.sin(angles[k])]);
    },
  };
}

/** Mirrors each pair across a line at `angle`. */
export function symmetry(pairs: number[][], angle: number, unit: number): Rule {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const nodes = pairs.flat();
  return {
    ties: nodes,
    isOriented: true,
    begin(positions) {
      const { xs, ys } = positions;
      // Doubled angles let a pair count the same whichever comes first.
      const sum = (part: (x: number, y: number) => number) =>
        pairs.reduce((total, [i, j]) => total + part(xs[j] - xs[i], ys[j] - ys[i]), 0);
      const now =
        Math.atan2(
          sum((x, y) => 2 * x * y),
          sum((x, y) => x * x - y * y),
        ) / 2;
      const turn = Math.atan(Math.tan(angle + Math.PI / 2 - now));
      const [c, s] = [Math.cos(turn), Math.sin(turn)];
      align(positions, { xs: xs.map((x, i) => x * c - ys[i] * s), ys: xs.map((x, i) => x * s + ys[i] * c) });
      return false;
    },
    ask(terms, demand) {
      const { xs, ys } = terms.positions;
      const along = (i: number) => xs[i] * cos + ys[i] * sin;
      const across = (i: number) => ys[i] * cos - xs[i] * sin;
      const line = meanOf(nodes, across);
      return askShape(terms, nodes, (k) => {
        const [i, j] = pairs[k >> 1];
        const half = (across(i) - across(j)) / 2;
        const reach = demand === 'wish' && i !== j && Math.abs(half) < unit / 8 ? (half < 0 ? -unit : unit) / 8 : half;
        const [u, v] = [(along(i) + along(j)) / 2, line + (k & 1 ? -reach : reach)];
        return [u * cos - v * sin, u * sin + v * cos];
      });
    },
  };
}
