import { scale, type Positions } from './align';
import { nodeCost, type Adjacency } from './graph';
import { choosePivots, pivotMds, type Pivot } from './pivots';
import { each, type Work } from './work';

/**
 * A connected part of two nodes or more, to be laid out. Its edges' lengths have a mean of 1.
 * Its positions come in as the start, NaN where there is none, and go out as the layout.
 */
export interface Part extends Adjacency, Positions {
  /** Each node's index in the whole graph. */
  nodes: Int32Array;
  random: () => number;
}

/** Lays out one part, in place. */
export type Solver = (part: Part) => Work;

/** The mean length at which the edges are drawn. */
export function* meanEdge(part: Adjacency & Positions): Work<number> {
  const { size, offsets, neighbors, xs, ys } = part;
  let sum = 0;
  yield* each(size, nodeCost(part), (i) => {
    for (let e = offsets[i]; e < offsets[i + 1]; e++)
      sum += Math.sqrt((xs[i] - xs[neighbors[e]]) ** 2 + (ys[i] - ys[neighbors[e]]) ** 2);
  });
  return sum / neighbors.length;
}

/** Scales a part so that its edges are drawn at a mean length of `length`. */
export function* fitEdges(part: Part, length = 1): Work {
  scale(part, length / ((yield* meanEdge(part)) || 1));
}

/** Gives every node a first position, with edges about 1 long: from the start if it is of use, else by pivot MDS. */
export function* begin(part: Part, pivotCount: number): Work<{ pivots: Pivot[]; isWarm: boolean }> {
  const { size, xs, ys, random } = part;
  const pivots = yield* choosePivots(part, Math.min(size, pivotCount), random);
  const some = pivots.slice(0, 40);
  const cold = yield* pivotMds(some, random);
  // A start that says little about this graph, as when another graph had the same keys, would only tangle it.
  const isWarm = (yield* placeNew(part)) && !(likeness(part, some) < 0.6 * likeness(cold, some));
  if (!isWarm) {
    xs.set(cold.xs);
    ys.set(cold.ys);
  }
  yield* fitEdges(part);
  // Nodes on one spot or one line would never leave it.
  yield* each(size, 8, (i) => {
    xs[i] += (random() - 0.5) / 50;
    ys[i] += (random() - 0.5) / 50;
  });
  return { pivots, isWarm };
}

/** Puts each new node amid its placed neighbours, spreading outward. False if most are new, or all share a spot. */
function* placeNew(part: Part): Work<boolean> {
  const { size, offsets, neighbors, xs, ys } = part;
  const queue: number[] = [];
  let isSpread = false;
  yield* each(size, 4, (i) => {
    if (Number.isNaN(xs[i])) return;
    queue.push(i);
    isSpread ||= xs[i] !== xs[queue[0]] || ys[i] !== ys[queue[0]];
  });
  if (!isSpread || queue.length < size / 2) return false;
  yield* each(size, 2 * nodeCost(part), (head) => {
    for (let e = offsets[queue[head]]; e < offsets[queue[head] + 1]; e++) {
      const i = neighbors[e];
      if (!Number.isNaN(xs[i])) continue;
      let [x, y, count] = [0, 0, 0];
      for (const j of neighbors.subarray(offsets[i], offsets[i + 1])) {
        if (Number.isNaN(xs[j])) continue;
        x += xs[j];
        y += ys[j];
        count++;
      }
      xs[i] = x / count;
      ys[i] = y / count;
      queue.push(i);
    }
  });
  return true;
}

/** The correlation between drawn distances and shortest paths, on a sample. NaN where either does not vary. */
function likeness({ xs, ys }: Positions, pivots: readonly Pivot[]): number {
  let [n, sumR, sumD, rr, dd, rd] = [0, 0, 0, 0, 0, 0];
  for (const { node, distances } of pivots) {
    for (let i = 0; i < xs.length; i += Math.ceil(xs.length / 200)) {
      const r = Math.hypot(xs[i] - xs[node], ys[i] - ys[node]);
      const d = distances[i];
      n++;
      sumR += r;
      sumD += d;
      rr += r * r;
      dd += d * d;
      rd += r * d;
    }
  }
  return (n * rd - sumR * sumD) / Math.sqrt((n * rr - sumR * sumR) * (n * dd - sumD * sumD));
}
