import { nodeCost, type Adjacency } from './graph';
import { each, type Work } from './work';

export interface Components {
  /** The nodes of each connected part, breadth first from its lowest. Parts are in the order of their lowest nodes. */
  parts: Int32Array[];
  /** Each node's place within its part. */
  places: Int32Array;
}

export function* components(graph: Adjacency): Work<Components> {
  const { size, offsets, neighbors } = graph;
  const order = new Int32Array(size);
  const places = new Int32Array(size).fill(-1);
  const parts: Int32Array[] = [];
  let [first, tail, root] = [0, 0, 0];
  const add = (node: number) => {
    places[node] = tail - first;
    order[tail++] = node;
  };
  yield* each(size, 20 + nodeCost(graph), (head) => {
    if (head === tail) {
      while (places[root] >= 0) root++;
      add(root);
    }
    const node = order[head];
    for (let e = offsets[node]; e < offsets[node + 1]; e++) if (places[neighbors[e]] < 0) add(neighbors[e]);
    if (head + 1 === tail) {
      parts.push(order.subarray(first, tail));
      first = tail;
    }
  });
  return { parts, places };
}

/** One connected part as a graph of its own, with its lengths in `unit`, which is their mean. */
export function* subgraph(graph: Adjacency, nodes: Int32Array, places: Int32Array): Work<Adjacency & { unit: number }> {
  const size = nodes.length;
  const offsets = new Int32Array(size + 1);
  nodes.forEach((node, i) => (offsets[i + 1] = offsets[i] + graph.offsets[node + 1] - graph.offsets[node]));
  const count = offsets[size];
  const neighbors = new Int32Array(count);
  const lengths = new Float64Array(count);
  let unit = 0;
  yield* each(size, 4 + (4 * count) / size, (i) => {
    for (let e = offsets[i], from = graph.offsets[nodes[i]]; e < offsets[i + 1]; e++, from++) {
      neighbors[e] = places[graph.neighbors[from]];
      lengths[e] = graph.lengths[from];
      unit += lengths[e] / count;
    }
  });
  // A length far below the mean would vanish in the solvers' single precision.
  yield* each(count, 1, (e) => (lengths[e] = graph.isUniform ? 1 : Math.max(lengths[e] / unit, 1e-6)));
  return { size, offsets, neighbors, lengths, isUniform: graph.isUniform, unit };
}
