import type { Positions } from './align';
import type { Adjacency } from './graph';
import { shortestPaths } from './paths';
import { each, type Work } from './work';

/** A node that stands in for those nearest to it: its region (Ortmann, Klimenta and Brandes, 2016). */
export interface Pivot {
  node: number;
  /** The shortest path to every node. */
  distances: Float32Array;
  /** Entry floor(d * `perUnit`) is how many nodes of the region lie within d / 2. */
  counts: Float32Array;
  perUnit: number;
}

/** Draws `count` pivots of a connected graph, each likelier the farther it is from those before. */
export function* choosePivots(graph: Adjacency, count: number, random: () => number): Work<Pivot[]> {
  const { size } = graph;
  const bins = count < size ? 512 : 1;
  const table = new Float32Array(count * (size + bins));
  const found = new Float64Array(size);
  const queue = new Int32Array(2 * size);
  const nearest = new Float64Array(size).fill(Infinity);
  const owners = new Int32Array(size);
  const pivots: Pivot[] = [];
  let node = Math.floor(random() * size);
  const record = (p: number) => {
    const at = p * (size + bins);
    let [total, farthest] = [0, 0];
    for (let i = 0; i < size; i++) {
      if (found[i] < nearest[i]) {
        nearest[i] = found[i];
        owners[i] = p;
      }
      total += nearest[i];
      if (found[i] > farthest) farthest = found[i];
    }
    table.set(found, at);
    const counts = table.subarray(at + size, at + size + bins);
    pivots.push({ node, distances: table.subarray(at, at + size), counts, perUnit: (bins - 1) / farthest });
    total *= 1 - random();
    for (let i = 0; i < size && total > 0; i++) {
      if (nearest[i]) node = i;
      total -= nearest[i];
    }
  };
  for (let p = 0; p < count; p++) {
    yield* shortestPaths(graph, node, false, found, queue);
    record(p);
    yield p / count;
  }
  yield* each(size, 4, (i) => {
    const { counts, perUnit } = pivots[owners[i]];
    const bin = Math.floor(2 * nearest[i] * perUnit);
    if (bin < bins) counts[bin]++;
  });
  for (const { counts } of pivots) for (let bin = 1; bin < bins; bin++) counts[bin] += counts[bin - 1];
  return pivots;
}

/** Pivot MDS (Brandes and Pich, 2006): the two main axes of the squared distances to the pivots, at no set scale. */
export function* pivotMds(pivots: readonly Pivot[], random: () => number): Work<Positions> {
  const k = pivots.length;
  const size = pivots[0].distances.length;
  const means = new Float64Array(k);
  yield* each(k, size, (p) => {
    let sum = 0;
    for (const d of pivots[p].distances) sum += d * d;
    means[p] = sum / size;
  });
  const row = new Float64Array(k);
  const center = (i: number) => {
    let mean = 0;
    for (let p = 0; p < k; p++) mean += (row[p] = pivots[p].distances[i] ** 2 - means[p]) / k;
    for (let p = 0; p < k; p++) row[p] -= mean;
  };
  const dot = (a: Float64Array, b: Float64Array) => {
    let sum = 0;
    for (let p = 0; p < k; p++) sum += a[p] * b[p];
    return sum;
  };

  // A few thousand rows settle the axes as well as all would.
  const stride = Math.ceil(size / 3000);
  const products = pivots.map(() => new Float64Array(k));
  yield* each(Math.floor(size / stride), k * k, (i) => {
    center(i * stride);
    for (let p = 0; p < k; p++) for (let q = 0, line = products[p]; q < k; q++) line[q] += row[p] * row[q];
  });
  const axes = [new Float64Array(k), new Float64Array(k)];
  for (const axis of axes) {
    const next = row.map(random);
    yield* each(Math.min(100, 4 * k), k * k, () => {
      const shared = axis === axes[0] ? 0 : dot(next, axes[0]);
      for (let p = 0; p < k; p++) next[p] -= shared * axes[0][p];
      const norm = Math.sqrt(dot(next, next)) || 1;
      for (let p = 0; p < k; p++) axis[p] = next[p] / norm;
      for (let p = 0; p < k; p++) next[p] = dot(products[p], axis);
    });
  }
  const [xs, ys] = [new Float64Array(size), new Float64Array(size)];
  yield* each(size, 4 * k, (i) => {
    center(i);
    xs[i] = dot(row, axes[0]);
    ys[i] = dot(row, axes[1]);
  });
  return { xs, ys };
}
