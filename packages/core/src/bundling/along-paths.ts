import { each, type Work } from '../graph';
import { distance, POINTS, straightLines, type Drawing, type Lines } from './lines';

/** A path may be so many times as long as the edge that follows it. */
const DETOUR = 2;
/** A search gives up after so many nodes. */
const PATIENCE = 2000;

/** Edge-path bundling (Wallinger et al., 2022): a long edge bends along a path of shorter ones between its ends. */
export function* alongPaths(drawing: Drawing): Work<Lines> {
  const { size, sources, targets, offsets, neighbors } = drawing;
  const lines = straightLines(drawing);
  const lengths = new Float64Array(sources.length).map((_, e) => distance(drawing, sources[e], targets[e]));
  const order = sources.map((_, e) => e).sort((a, b) => lengths[b] - lengths[a]);
  yield;
  const pairOf = (i: number, j: number): number => Math.min(i, j) * size + Math.max(i, j);
  const locked = new Set<number>();
  const paths = new Map<number, number[]>();
  /** For each entry of `neighbors`, the square of its length, or Infinity while it is out of the graph. */
  const costs = new Float64Array(neighbors.length);
  yield* each(size, 4 + (8 * neighbors.length) / (size || 1), (i) => {
    for (let at = offsets[i]; at < offsets[i + 1]; at++) costs[at] = distance(drawing, i, neighbors[at]) ** 2;
  });
  const setCost = (i: number, j: number, cost: number): void => {
    costs[neighbors.indexOf(j, offsets[i])] = costs[neighbors.indexOf(i, offsets[j])] = cost;
  };
  const search = searcher(drawing, costs);

  yield* each(order.length, 3000, (k) => {
    const e = order[k];
    const [i, j] = [sources[e], targets[e]];
    const pair = pairOf(i, j);
    if (!lengths[e] || locked.has(pair)) return;
    if (!paths.has(pair)) {
      setCost(i, j, Infinity);
      const found = search(i, j, DETOUR * lengths[e]);
      if (!found) return setCost(i, j, lengths[e] ** 2);
      found.forEach((node, at) => at && locked.add(pairOf(found[at - 1], node)));
      paths.set(pair, found);
    }
    const path = paths.get(pair)!;
    const nodes = path[0] === i ? path : path.toReversed();
    for (const axis of ['xs', 'ys'] as const)
      curve(
        nodes.map((node) => drawing[axis][node]),
        lines[axis].subarray(e * POINTS, (e + 1) * POINTS),
      );
  });
  return lines;
}

/** Makes a function that finds the cheapest path between two nodes (Dijkstra), if it is shorter than `most`. */
function searcher(
  drawing: Drawing,
  costs: Float64Array,
): (from: number, to: number, most: number) => number[] | undefined {
  const { size, offsets, neighbors } = drawing;
  const [spent, walked] = [new Float64Array(size).fill(Infinity), new Float64Array(size)];
  const before = new Int32Array(size);
  return (from, to, most) => {
    const [open, seen] = [[from], [from]];
    spent[from] = walked[from] = 0;
    while (open.length > 0 && seen.length < PATIENCE) {
      // The frontier of so local a search is too small for a heap to pay.
      let best = 0;
      for (let at = 1; at < open.length; at++) if (spent[open[at]] < spent[open[best]]) best = at;
      const i = open[best];
      if (i === to) break;
      open[best] = open[open.length - 1];
      open.pop();
      for (let at = offsets[i]; at < offsets[i + 1]; at++) {
        const j = neighbors[at];
        const length = walked[i] + Math.sqrt(costs[at]);
        if (spent[i] + costs[at] >= spent[j] || length + distance(drawing, j, to) >= most) continue;
        if (spent[j] === Infinity) for (const list of [seen, open]) list.push(j);
        spent[j] = spent[i] + costs[at];
        walked[j] = length;
        before[j] = i;
      }
    }
    const path = spent[to] < Infinity ? [to] : undefined;
    while (path && path[0] !== from) path.unshift(before[path[0]]);
    for (const i of seen) spent[i] = Infinity;
    return path;
  };
}

/** Writes the inner points of the Bézier curve of some controls. Midpoints among them draw it nearer to the path. */
function curve(given: number[], points: Float64Array): void {
  const controls = given.flatMap((value, k) =>
    k && given.length < 40 ? [(given[k - 1] + value) / 2, value] : [value],
  );
  const values = new Float64Array(controls.length);
  for (let k = 1; k < POINTS - 1; k++) {
    values.set(controls);
    for (let count = values.length - 1; count > 0; count--)
      for (let at = 0; at < count; at++) values[at] += ((values[at + 1] - values[at]) * k) / (POINTS - 1);
    points[k] = values[0];
  }
}
