import { refuse } from '../input';
import { seededRandom } from '../random/seeded';
import { align, level, scale, type Positions } from './align';
import { meanEdge, type Solver } from './begin';
import { components, subgraph } from './components';
import type { Graph } from './graph';
import { pack } from './pack';
import { during, each, finish, type Work } from './work';

/** Where each node of a network lies. */
export interface GraphLayout {
  /** The nodes' keys. */
  keys: string[];
  /** Each node's x, in the order of `keys`. */
  xs: Float64Array;
  /** Each node's y. */
  ys: Float64Array;
}

/** What every model takes. */
export interface GraphPlacement {
  /** A whole number, 1 by default. Another seed gives another layout of the same kind. */
  seed?: number;
  /** Positions to start from and stay near, such as an earlier layout. New nodes start beside their neighbours. */
  start?: { keys: readonly string[]; xs: ArrayLike<number>; ys: ArrayLike<number> };
  /** The width / height of the space that unconnected parts are packed into, 1.5 by default. */
  aspect?: number;
}

/** Lays out each connected part with `solver`, and packs them. Yields its progress, which never falls. */
export function layoutSteps(
  graph: Graph,
  solver: Solver,
  options: GraphPlacement = {},
): Generator<number, GraphLayout, void> {
  return during(0, 1, layOut(graph, solver, options));
}

function* layOut(graph: Graph, solver: Solver, { seed = 1, start, aspect = 1.5 }: GraphPlacement): Work<GraphLayout> {
  if (!(Number.isFinite(aspect) && aspect > 0)) refuse('aspect', 'a positive number', aspect);
  seededRandom(seed);
  const { size, keys } = graph;
  const old = yield* positionsIn(graph, start);
  const whole = { xs: new Float64Array(size), ys: new Float64Array(size) };
  const { parts, places } = yield* components(graph);
  let [done, gap] = [0, 0];
  for (const nodes of parts) {
    const from = done;
    done += nodes.length;
    if (nodes.length < 2) continue;
    const own = yield* subgraph(graph, nodes, places);
    const before = { xs: new Float64Array(own.size), ys: new Float64Array(own.size) };
    yield* each(own.size, 4, (i) => {
      before.xs[i] = old.xs[nodes[i]];
      before.ys[i] = old.ys[nodes[i]];
    });
    // Each part has numbers of its own, so that a change to one leaves the others as they were.
    const part = { ...own, nodes, xs: before.xs.slice(), ys: before.ys.slice(), random: seededRandom(seed) };
    yield* during(from / size, done / size, solver(part));
    gap += ((yield* meanEdge(part)) * own.unit * own.neighbors.length) / graph.neighbors.length;
    level(part);
    scale(part, own.unit);
    yield;
    align(part, before);
    yield* each(own.size, 4, (i) => {
      whole.xs[nodes[i]] = part.xs[i];
      whole.ys[nodes[i]] = part.ys[i];
    });
    yield done / size;
  }
  if (!Number.isFinite(gap)) refuse('The layout', 'finite: give milder forces or lengths', gap);
  if (parts.length > 1) yield* pack(whole, parts, gap || 1, aspect);
  yield;
  if (!align(whole, old, false)) align(whole, { xs: new Float64Array(size), ys: new Float64Array(size) }, false);
  return { keys, ...whole };
}

/** The positions in a layout that must place every node. */
export function placesIn(graph: Graph, layout: GraphPlacement['start']): Positions {
  if (!layout?.keys) refuse('layout', '{ keys, xs, ys }', layout);
  const positions = finish(positionsIn(graph, layout));
  const missing = positions.xs.findIndex(Number.isNaN);
  return missing < 0 ? positions : refuse('Each node', 'in the layout', graph.keys[missing]);
}

/** The positions that `layout` gives to the nodes of `graph`, NaN where it has none. */
export function* positionsIn({ size, index }: Graph, layout: GraphPlacement['start']): Work<Positions> {
  const xs = new Float64Array(size).fill(NaN);
  const ys = xs.slice();
  if (layout == null) return { xs, ys };
  if (!(Array.isArray(layout.keys) && layout.xs && layout.ys)) refuse('start', '{ keys, xs, ys }', layout);
  yield* each(layout.keys.length, 50, (at) => {
    const i = index.get(String(layout.keys[at]));
    if (i === undefined || !Number.isFinite(layout.xs[at]) || !Number.isFinite(layout.ys[at])) return;
    xs[i] = layout.xs[at];
    ys[i] = layout.ys[at];
  });
  return { xs, ys };
}
