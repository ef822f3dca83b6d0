import { each, finish, Terms, type Graph, type Positions, type Work } from '../graph';
import { rulesOf, type GraphConstraint, type Rules } from './constraint';
import { inRings, ringsOf, type GraphRings, type Rings } from './rings';
import { HARD, type Demand } from './rule';

export interface Holding extends GraphRings {
  model?: unknown;
  constraints?: readonly GraphConstraint[];
  /** The nodes' radii in a layout, for a `no-overlap` that gives none. */
  radiiIn?(positions: Positions): ArrayLike<number>;
}

export const meanLength = ({ lengths }: Graph): number => lengths.reduce((a, b) => a + b, 0) / lengths.length || 1;

/** Checks the constraints, and adds a radial layout's rings to them. */
export function allRules(graph: Graph, options: Holding): Rules & { rings?: Rings } {
  const rings = options.model === 'radial' ? ringsOf(graph, options) : undefined;
  const all = rulesOf(graph, options.constraints ?? [], rings ? 1 : meanLength(graph), options.radiiIn);
  if (rings) all.rules.push(inRings(rings));
  if (rings && rings.root >= 0) all.pins.set(rings.root, [0, 0]);
  return { ...all, rings };
}

/**
 * Moves the nodes toward keeping the rules, while each edge asks for the vector that it has. Returns how far they
 * were from keeping them, in edges.
 */
export function* project(graph: Graph, { rules, pins, unit }: Rules, terms: Terms, demand: Demand): Work<number> {
  const { size, offsets, neighbors } = graph;
  const { xs, ys } = terms.positions;
  let worst = 0;
  for (const [i, [x, y]] of pins) {
    terms.anchor(i, 1000 * HARD, x, y);
    worst = Math.max(worst, Math.hypot(x - xs[i], y - ys[i]));
  }
  for (const rule of rules) {
    const asked = rule.ask(terms, demand);
    worst = Math.max(worst, typeof asked === 'number' ? asked : yield* asked);
    yield;
  }
  yield* each(size, 10 + (10 * neighbors.length) / size, (i) => {
    terms.anchor(i, 0.5, xs[i], ys[i]);
    for (let e = offsets[i]; e < offsets[i + 1]; e++) if (neighbors[e] < i) terms.keep(i, neighbors[e], 1);
  });
  yield* terms.solve(40);
  return worst / unit;
}

/** Projects until the rules hold, or for `rounds` if they cannot all hold. Pins have the last word. */
export function* enforce(graph: Graph, all: Rules, terms: Terms, rounds: number): Work {
  const { xs, ys } = terms.positions;
  for (
    let round = 0;
    round < rounds && (yield* project(graph, all, terms, round < rounds / 2 ? 'firm' : 'least')) > 1e-3;
    round++
  )
    yield round / rounds;
  for (const rule of all.rules) rule.end?.(terms.positions);
  for (const [i, place] of all.pins) [xs[i], ys[i]] = place;
}

/** Makes a function that restores a layout's constraints, in place, around nodes that have been moved by hand. */
export function holdConstraints(
  graph: Graph,
  options: Holding,
): (positions: Positions, moved: readonly number[]) => void {
  const all = allRules(graph, options);
  const rounds = Math.max(2, Math.min(60, 1e5 / (graph.size + graph.neighbors.length)));
  return (positions, moved) => {
    all.resize(positions);
    // A hand can neither take a node from its ring, nor from its pin.
    for (const rule of all.rules) rule.end?.(positions);
    const held = moved.map((i) => [i, [positions.xs[i], positions.ys[i]]] as const);
    finish(enforce(graph, { ...all, pins: new Map([...held, ...all.pins]) }, new Terms(positions), rounds));
  };
}
