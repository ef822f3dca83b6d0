import { refuse, toName } from '../input';
import { each, type Work } from './work';

/** A link between two nodes. A layout ignores its direction. */
export interface GraphEdge {
  /** The key of the node that it leaves. A number stands for its text. */
  source: string | number;
  /** The key of the node that it reaches. */
  target: string | number;
  /** How long it should be drawn: a positive number, 1 by default. */
  length?: number | null;
}

/** A network, as a list of edges. */
export interface GraphInput {
  /** The edges, at most 5 million. Loops and repeats are allowed. */
  edges: readonly GraphEdge[];
  /** Every node, as a key or an object with one, at most a million. By default the ends of the edges, in order of appearance. */
  nodes?: readonly (string | number | { key: string | number })[];
}

/** Who is linked to whom, both ways, without loops. Of repeated edges the shortest is kept. */
export interface Adjacency {
  size: number;
  /** Node i's entries in `neighbors` and `lengths` run from `offsets[i]` up to `offsets[i + 1]`. */
  offsets: Int32Array;
  neighbors: Int32Array;
  lengths: Float64Array;
  /** Whether all edges have one length. */
  isUniform: boolean;
}

export interface Graph extends Adjacency {
  keys: string[];
  index: Map<string, number>;
  /** The ends of every edge as it was given, loops and repeats included. */
  sources: Int32Array;
  targets: Int32Array;
}

/** What a visit to one node's neighbours costs, for `each`. */
export const nodeCost = ({ size, neighbors }: Adjacency): number => 4 + (4 * neighbors.length) / (size || 1);

/** The index of the node with a key. Throws, under `name`, if there is none. */
export const nodeOf = ({ index }: Graph, name: string, key: unknown): number =>
  index.get(toName(key)!) ?? refuse(name, 'one of the nodes', key);

/** The same for a list of keys. */
export const nodesOf = (graph: Graph, name: string, keys: unknown): number[] =>
  Array.isArray(keys)
    ? keys.map((key, k) => nodeOf(graph, `${name}[${k}]`, key))
    : refuse(name, 'a list of keys', keys);

/** Checks a network and puts it in typed arrays. */
export function* buildGraph(input: GraphInput): Work<Graph> {
  const edges = input?.edges;
  const nodes = input?.nodes;
  if (!Array.isArray(edges)) refuse('edges', 'a list of { source, target }', edges);
  if (nodes != null && !Array.isArray(nodes)) refuse('nodes', 'a list of keys', nodes);
  const count = edges.length;
  const limitNodes = (got: number) => got > 1e6 && refuse('The number of nodes', 'at most a million', got);
  if (count > 5e6) refuse('The number of edges', 'at most 5 million', count);
  limitNodes(nodes?.length ?? 0);

  const keys: string[] = [];
  const index = new Map<string, number>();
  const place = (value: unknown, i: number, end?: string): number => {
    const key = typeof value === 'object' ? undefined : toName(value);
    const known = index.get(key!);
    if (known !== undefined) return known;
    if (!key || (end && nodes))
      refuse(end ? `edges[${i}].${end}` : `nodes[${i}]`, key ? 'one of nodes' : 'a name or a number', value);
    index.set(key, keys.length);
    limitNodes(keys.push(key));
    return keys.length - 1;
  };
  if (nodes) yield* each(nodes.length, 50, (i) => place((nodes[i] as { key?: unknown })?.key ?? nodes[i], i));

  const sources = new Int32Array(count);
  const targets = new Int32Array(count);
  const given = new Float64Array(count);
  let isUniform = true;
  yield* each(count, 100, (e) => {
    sources[e] = place(edges[e]?.source, e, 'source');
    targets[e] = place(edges[e].target, e, 'target');
    const length = edges[e].length ?? 1;
    if (!(Number.isFinite(length) && length > 0)) refuse(`edges[${e}].length`, 'a positive number', length);
    given[e] = length;
    isUniform &&= length === given[0];
  });

  // Each node's half-edges are chained, then copied out without their repeats.
  const size = keys.length;
  const first = new Int32Array(size).fill(-1);
  const next = new Int32Array(2 * count);
  yield* each(2 * count, 4, (i) => {
    const half = 2 * count - 1 - i;
    const node = (half & 1 ? targets : sources)[half >> 1];
    next[half] = first[node];
    first[node] = half;
  });
  const offsets = new Int32Array(size + 1);
  const neighbors = new Int32Array(2 * count);
  const lengths = new Float64Array(2 * count);
  const slots = new Int32Array(size).fill(-1);
  let end = 0;
  yield* each(size, 4 + (40 * count) / (size || 1), (node) => {
    for (let half = first[node]; half >= 0; half = next[half]) {
      const other = (half & 1 ? sources : targets)[half >> 1];
      if (other === node) continue;
      if (slots[other] < offsets[node]) {
        slots[other] = end;
        neighbors[end] = other;
        lengths[end++] = Infinity;
      }
      lengths[slots[other]] = Math.min(lengths[slots[other]], given[half >> 1]);
    }
    offsets[node + 1] = end;
  });
  return {
    keys,
    index,
    sources,
    targets,
    size,
    offsets,
    neighbors: neighbors.subarray(0, end),
    lengths: lengths.subarray(0, end),
    isUniform,
  };
}
