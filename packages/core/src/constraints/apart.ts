import { each, nearPairs } from '../graph';
import { HARD, meanOf, type Rule } from './rule';

/** Keeps a gap between each two groups, along the line through their middles. A group moves as a whole. */
export function clusters(groups: number[][], gap: number): Rule {
  return {
    ties: groups.flat(),
    *ask(terms) {
      const { xs, ys } = terms.positions;
      const middles = groups.map((nodes) => [meanOf(nodes, (i) => xs[i]), meanOf(nodes, (i) => ys[i])]);
      const reach = (g: number, x: number, y: number): number => {
        let most = 0;
        for (const i of groups[g]) most = Math.max(most, (xs[i] - middles[g][0]) * x + (ys[i] - middles[g][1]) * y);
        return most;
      };
      const isMoved = new Set<number>();
      let worst = 0;
      yield* each(groups.length, 2 * xs.length, (a) => {
        for (let b = 0; b < a; b++) {
          const [dx, dy] = [0, 1].map((axis) => middles[b][axis] - middles[a][axis]);
          const apart = Math.hypot(dx, dy);
          const [x, y] = apart ? [dx / apart, dy / apart] : [Math.cos(a + b), Math.sin(a + b)];
          const short = reach(a, x, y) + reach(b, -x, -y) + gap - apart;
          if (short <= 0) continue;
          worst = Math.max(worst, short);
          const [i, j] = [groups[a][0], groups[b][0]];
          const push = short + gap / 50;
          const weight = HARD * Math.min(groups[a].length, groups[b].length);
          terms.link(i, j, weight, xs[j] - xs[i] + push * x, ys[j] - ys[i] + push * y);
          isMoved.add(a).add(b);
        }
      });
      for (const g of isMoved) for (const i of groups[g]) terms.keep(groups[g][0], i, HARD * 4);
      return worst;
    },
  };
}

/** Keeps discs from overlapping. */
export function noOverlap(radii: Float64Array): Rule {
  const nodes = new Int32Array(radii.length).map((_, i) => i).filter((i) => radii[i]);
  return {
    *ask(terms) {
      const widest = 2 * radii.reduce((a, b) => Math.max(a, b));
      let worst = 0;
      yield* nearPairs(terms.positions, nodes, 1.04 * widest, (i, j, x, y) => {
        const least = radii[i] + radii[j];
        const apart = Math.sqrt(x * x + y * y);
        // Discs that nearly touch are held too, so that a push passes through a crowd in one solve.
        if (apart > 1.04 * least) return;
        worst = Math.max(worst, least - apart);
        // A slight turn lets a straight row buckle, rather than stretch.
        const angle = apart ? Math.atan2(y, x) + +(apart < least) * (i % 2 ? 0.05 : -0.05) : i + j;
        terms.link(i, j, HARD / 10, 1.04 * least * Math.cos(angle), 1.04 * least * Math.sin(angle));
      });
      // Any overlap at all is worth another round.
      return worst && worst + widest;
    },
  };
}
