import type { Positions, Terms, Work } from '../graph';

/** The weight of a constraint's term, beside 1 for an edge. */
export const HARD = 300;

/** How much a rule asks for: all that looks well, what it promises, or the least that it must have. */
export type Demand = 'wish' | 'firm' | 'least';

/** A constraint, ready for one graph. */
export interface Rule {
  /** Nodes whose unconnected parts can no longer be moved one by one. */
  ties?: readonly number[];
  /** Whether it cares which way up the drawing is. */
  isOriented?: boolean;
  /** Readies a free layout, in place. Returns whether it has placed every node by a plan of its own. */
  begin?(positions: Positions): boolean;
  /** Adds its terms, and returns the farthest that a node is from keeping it. */
  ask(terms: Terms, demand: Demand): number | Work<number>;
  /** Makes it hold exactly, in place. */
  end?(positions: Positions): void;
}

/** Asks that `nodes` have the shape of the points that `place` gives, wherever it lies. Returns the farthest that one is off. */
export function askShape(terms: Terms, nodes: readonly number[], place: (k: number) => [number, number]): number {
  const { xs, ys } = terms.positions;
  const [x0, y0] = place(0);
  let worst = 0;
  nodes.forEach((i, k) => {
    const [x, y] = place(k);
    terms.link(nodes[0], i, HARD, x - x0, y - y0);
    worst = Math.max(worst, Math.hypot(x - xs[i], y - ys[i]));
  });
  return worst;
}

export const meanOf = (nodes: readonly number[], value: (i: number, k: number) => number): number =>
  nodes.reduce((sum, i, k) => sum + value(i, k), 0) / nodes.length;
