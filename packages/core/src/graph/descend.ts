import type { Part } from './begin';
import { nodeCost } from './graph';
import type { Pivot } from './pivots';
import { each, SLICE, type Work } from './work';

/** How much nearer a step of size `step` brings two nodes that are drawn `r` apart, with a path of `d` between them. */
export type Law = (r: number, d: number, step: number) => number;

export interface Descent {
  /** Every node is paired with each of these. Their distances to their own neighbours are overwritten. */
  pivots: readonly Pivot[];
  sweeps: number;
  /** The step falls geometrically from the first to the last. */
  firstStep: number;
  lastStep: number;
  /** The laws for linked nodes and for the rest. Both are stress by default. */
  linked?: Law;
  unlinked?: Law;
  /** Runs after each sweep. */
  after?: (step: number) => Work;
}

/**
 * Stochastic gradient descent over pairs of nodes (Zheng, Pawar and Goodman, 2019; Xue et al., 2022). If every node is a
 * pivot, all pairs are visited. Pairs are taken pivot by pivot, which reads memory in order and needs no list of them.
 */
export function* descend(part: Part, descent: Descent): Work {
  const { size, offsets, neighbors, lengths, xs, ys, random } = part;
  const { sweeps, firstStep, lastStep, linked, unlinked, after } = descent;
  const pivots = [...descent.pivots];
  const isSparse = pivots.length > 0 && pivots.length < size;
  const order = new Int32Array(size).map((_, i) => i);
  const seenFrom = new Int32Array(size).fill(-1);
  yield* each(pivots.length, nodeCost(part), (p) => {
    const { node, distances } = pivots[p];
    for (let e = offsets[node]; e < offsets[node + 1]; e++) distances[neighbors[e]] = 0;
  });

  const pull = (i: number, j: number, d: number, step: number, law?: Law) => {
    const dx = xs[i] - xs[j];
    const dy = ys[i] - ys[j];
    const r = Math.sqrt(dx * dx + dy * dy) || 1e-9;
    const share = (law ? law(r, d, step) : Math.min(step / (d * d), 1) * (r - d)) / (2 * r);
    xs[i] -= share * dx;
    ys[i] -= share * dy;
    xs[j] += share * dx;
    ys[j] += share * dy;
  };
  const pullNear = (i: number, step: number) => {
    // Every edge is met from both ends, so each takes half a step.
    for (let e = offsets[i]; e < offsets[i + 1]; e++) {
      seenFrom[neighbors[e]] = i;
      pull(i, neighbors[e], lengths[e], step / 2, linked);
    }
    // Pivots cannot tell siblings apart, so some nodes two edges away are drawn as well.
    for (let e = offsets[i]; isSparse && e < offsets[i + 1]; e++) {
      const via = neighbors[e];
      const others = offsets[via + 1] - offsets[via];
      const onward = offsets[via] + Math.floor(random() * others);
      const j = neighbors[onward];
      if (j !== i && seenFrom[j] !== i)
        pull(i, j, lengths[e] + lengths[onward], (step * Math.min(others, 8)) / 2, unlinked);
    }
  };

  const rounds = pivots.length || 1;
  const cost = 4 * nodeCost(part);
  let spent = 0;
  for (let sweep = 0; sweep < sweeps; sweep++) {
    const step = firstStep * (lastStep / firstStep) ** (sweep / (sweeps - 1 || 1));
    shuffle(pivots, random);
    shuffle(order, random);
    for (let round = 0, at = 0; round < rounds; round++) {
      if (pivots.length) pullToPivot(part, pivots[round], step, unlinked);
      spent += size;
      do {
        for (; at * rounds < (round + 1) * size && spent < SLICE; spent += cost) pullNear(order[at++], step);
        if (spent < SLICE) break;
        spent = 0;
        yield (sweep + round / rounds) / sweeps;
      } while (at < size);
    }
    if (after) yield* after(step);
  }
}

function pullToPivot({ size, xs, ys }: Part, { node, distances, counts, perUnit }: Pivot, step: number, law?: Law) {
  const x = xs[node];
  const y = ys[node];
  for (let i = 0; i < size; i++) {
    const d = distances[i];
    if (d === 0) continue;
    const dx = xs[i] - x;
    const dy = ys[i] - y;
    const r = Math.sqrt(dx * dx + dy * dy) + 1e-12;
    const stride = step * counts[(d * perUnit) | 0];
    const square = d * d;
    const share = law
      ? law(r, d, stride) / (2 * r)
      : ((stride < square ? stride : square) * (r - d)) / (2 * r * square);
    xs[i] -= share * dx;
    ys[i] -= share * dy;
  }
}

function shuffle<T>(items: { length: number; [i: number]: T }, random: () => number) {
  for (let i = items.length - 1; i > 0; i--) {
    const j = Math.floor(random() * (i + 1));
    const item = items[i];
    items[i] = items[j];
    items[j] = item;
  }
}
