import type { Positions } from '../graph';

/** The proportions of a tidy drawing. */
export interface Proportions {
  /** The mean length of an edge. */
  unit: number;
  /** The least space between two nodes. */
  room: number;
  /** The most that an edge may go sideways for each unit forward. */
  lean: number;
}

/**
 * A drawing in levels of edges that form a forest, or nearly: x runs across and y along the edges. Each leaf has a column.
 * `edges` are in an order in which every edge into a node comes before those out of it. `closing` counts
 * other edges, which close cycles.
 */
export function tidy(
  size: number,
  edges: readonly (readonly [number, number])[],
  { unit, room, lean }: Proportions,
  closing: number,
): Positions | undefined {
  const [levels, parents] = [new Int32Array(size), new Int32Array(size).fill(-1)];
  for (const [i, j] of edges) if (levels[i] >= levels[j]) [levels[j], parents[j]] = [levels[i] + 1, i];
  const children = Array.from(parents.keys()).filter((i) => parents[i] >= 0);
  const leaves = children.length + 1 - new Set(parents).size;
  if (edges.length + closing - children.length > leaves / 4) return undefined;
  children.sort((a, b) => levels[a] - levels[b]);

  const columns = new Float64Array(size);
  for (const i of children.toReversed()) columns[parents[i]] += columns[i] ||= 1;
  const [xs, taken] = [new Float64Array(size), new Float64Array(size)];
  let widest = 0;
  for (let i = 0, left = 0; i < size; i++) {
    if (parents[i] >= 0) continue;
    xs[i] = (left += columns[i]) - columns[i] / 2;
    widest = Math.max(widest, columns[i]);
  }
  const steps = new Float64Array(levels[children.at(-1) ?? 0] + 1);
  for (const i of children) {
    const parent = parents[i];
    const aside = (taken[parent] += columns[i]) - (columns[i] + columns[parent]) / 2;
    xs[i] = xs[parent] + aside;
    steps[levels[i]] = Math.max(steps[levels[i]], 1.5, widest / (2.5 * steps.length), Math.abs(aside) / lean);
  }
  for (let level = 1; level < steps.length; level++) steps[level] += steps[level - 1];
  const ys = xs.map((_, i) => steps[levels[i]]);
  const total = children.reduce((sum, i) => sum + Math.hypot(xs[i] - xs[parents[i]], ys[i] - ys[parents[i]]), 0);
  const scale = Math.max(room, (unit * children.length) / total);
  return { xs: xs.map((x) => x * scale), ys: ys.map((y) => y * scale) };
}
