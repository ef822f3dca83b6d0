import { begin, fitEdges, type Part } from './begin';
import { descend, type Descent } from './descend';
import { during, each, type Work } from './work';

/** Every node is a pivot up to 500 nodes. Then they thin out to 200, and further where memory would run short. */
const pivotCount = (size: number): number => Math.floor(Math.min(Math.max(200, 250_000 / size), 3e7 / size));

/** Begins a layout that follows shortest paths, and plans its descent. */
export function* planDescent(part: Part, count = pivotCount(part.size)): Work<Descent & { isWarm: boolean }> {
  const { pivots, isWarm } = yield* begin(part, count);
  const farthest = pivots[0].distances.reduce((a, b) => Math.max(a, b));
  let shortest = 1;
  yield* each(part.lengths.length, 1, (e) => (shortest = Math.min(shortest, part.lengths[e])));
  return {
    pivots,
    isWarm,
    // Small parts are cheap, and their every flaw shows.
    sweeps: part.size < 300 ? 100 : 30,
    firstStep: isWarm ? 1 : farthest ** 2,
    lastStep: 0.01 * Math.max(shortest, 0.05) ** 2,
  };
}

/** Draws every pair of nodes as far apart as the shortest path between them, as nearly as a plane allows. */
export function* stress(part: Part): Work {
  const descent = yield* during(0, 0.25, planDescent(part));
  yield* during(0.25, 1, descend(part, descent));
}

/** A rough stress layout, for other models to start from, unless the part has a start. Returns whether it has. */
export function* sketch(part: Part): Work<boolean> {
  const descent = yield* planDescent(part, 40);
  if (!descent.isWarm) yield* during(1, 1, descend(part, { ...descent, sweeps: 20 }));
  yield* fitEdges(part);
  return descent.isWarm;
}
