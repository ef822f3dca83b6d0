import { finish, nodeOf, nodesOf, shortestPaths, type Graph, type Positions } from '../graph';
import { refuse } from '../input';
import type { Point } from './lens';

/**
 * What a fisheye magnifies: a point in the layout's units or a node's key, a list of up to 12 of these, the shortest path
 * through some nodes, or a cluster of nodes, which keeps its shape exactly.
 */
export type FisheyeFocus =
  | string
  | number
  | { x: number; y: number }
  | readonly (string | number | { x: number; y: number })[]
  | { path: readonly (string | number)[] }
  | { cluster: readonly (string | number)[] };

/** A focus, in a layout. */
export interface Focus {
  points: Point[];
  /** Nodes that grow as one. */
  shape?: readonly number[];
  /** All the nodes that it names or passes. */
  nodes?: readonly number[];
  isPath?: boolean;
}

const MOST = 12;

export const magnificationOf = (value: number = 3): number =>
  typeof value === 'number' && value >= 1 && value <= 20 ? value : refuse('magnification', 'from 1 to 20', value);

/** The path with the fewest edges that visits some nodes in turn. */
function pathThrough(graph: Graph, stops: readonly number[]): number[] {
  const { offsets, neighbors, keys } = graph;
  const around = (i: number): Int32Array => neighbors.subarray(offsets[i], offsets[i + 1]);
  const path = stops.slice(0, 1);
  for (const stop of stops.slice(1)) {
    let at = path[path.length - 1];
    const hops = around(at).includes(stop) ? undefined : finish(shortestPaths(graph, stop, true));
    if (hops?.[at] === Infinity) refuse('Each node of focus.path', 'connected to the one before', keys[stop]);
    while (at !== stop) path.push((at = hops ? around(at).find((i) => hops[i] < hops[at])! : stop));
  }
  return path;
}

/** Checks a focus, and makes a function that finds it in a layout. */
export function focusOf(graph: Graph, focus: FisheyeFocus): (positions: Positions) => Focus {
  const at = ({ xs, ys }: Positions, i: number): Point => ({ x: xs[i], y: ys[i] });
  const { path, cluster } = Object(focus);
  if (cluster) {
    const shape = nodesOf(graph, 'focus.cluster', cluster);
    const mean = (values: Float64Array) => shape.reduce((sum, i) => sum + values[i], 0) / shape.length;
    return ({ xs, ys }) => ({ points: shape.length > 0 ? [{ x: mean(xs), y: mean(ys) }] : [], shape, nodes: shape });
  }
  const along = path && pathThrough(graph, nodesOf(graph, 'focus.path', path));
  const list: unknown[] = Array.isArray(focus) ? focus : [focus];
  if (list.length > MOST) refuse('The number of foci', `at most ${MOST}`, list.length);
  const items: (number | Point)[] = along
    ? Array.from(
        { length: Math.min(along.length, MOST) },
        (_, k) => along[Math.round(k * Math.max(1, (along.length - 1) / (MOST - 1)))],
      )
    : list.map((item) => {
        if (typeof item !== 'object') return nodeOf(graph, 'focus', item);
        const { x, y } = Object(item);
        return [x, y].every(Number.isFinite)
          ? { x, y }
          : refuse('focus', 'a key, { x, y }, a list of these, { path } or { cluster }', item);
      });
  const nodes: number[] = along ?? items.filter((item) => typeof item === 'number');
  return (positions) => ({
    points: items.map((item) => (typeof item === 'number' ? at(positions, item) : item)),
    nodes,
    isPath: Boolean(along),
  });
}
