import { align, each, type Graph, type Positions } from '../graph';
import { HARD, type Rule } from './rule';
import { tidy } from './tidy';

/** A depth-first walk from the nodes that nothing leads to: when it leaves each node. */
function walk(size: number, sources: Int32Array, targets: Int32Array): Int32Array {
  const first = new Int32Array(size).fill(-1);
  const next = new Int32Array(sources.length);
  const isReached = new Uint8Array(size);
  for (let e = sources.length; e--;) {
    next[e] = first[sources[e]];
    first[sources[e]] = e;
    isReached[targets[e]] = 1;
  }
  const [isEntered, leaves] = [new Uint8Array(size), new Int32Array(size)];
  let clock = 0;
  for (let turn = 0; turn < 2 * size; turn++) {
    if (isEntered[turn % size] || (turn < size && isReached[turn])) continue;
    for (const stack = [turn % size]; stack.length > 0;) {
      const i = stack[stack.length - 1];
      const e = first[i];
      isEntered[i] = 1;
      if (e < 0) leaves[stack.pop()!] = ++clock;
      else {
        first[i] = next[e];
        if (!isEntered[targets[e]]) stack.push(targets[e]);
      }
    }
  }
  return leaves;
}

/** Keeps each edge within `spread` of `angle`. */
export function direction(
  graph: Graph,
  sources: Int32Array,
  targets: Int32Array,
  { angle, spread, unit, radii }: { angle: number; spread: number; unit: number; radii: Float64Array },
): Rule {
  const { size, isUniform } = graph;
  const leaves = walk(size, sources, targets);
  // An edge to a node that the walk leaves later closes a cycle.
  const edges = sources.map((_, e) => e).filter((e) => leaves[targets[e]] < leaves[sources[e]]);
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const limit = Math.cos(spread);

  /** Stress alone would press a tree's outer branches flat against the limit, so its edges ask for a tidy drawing's vectors. */
  const plan = (): Positions | null => {
    if (!isUniform || spread < 0.2) return null;
    const proportions = { unit, room: 2.2 * radii.reduce((a, b) => Math.max(a, b)), lean: Math.tan(0.95 * spread) };
    const pairs = Array.from(edges, (e) => [sources[e], targets[e]] as const).sort(([a], [b]) => leaves[b] - leaves[a]);
    const closing = sources.filter((i, e) => leaves[targets[e]] > leaves[i]).length;
    const outward = tidy(size, pairs, proportions, closing);
    if (outward) return outward;
    const inward = tidy(
      size,
      pairs.reverse().map(([i, j]) => [j, i]),
      proportions,
      closing,
    );
    return inward ? { xs: inward.xs, ys: inward.ys.map((y) => -y) } : null;
  };
  let guide: Positions | null | undefined;

  return {
    isOriented: true,
    begin(positions) {
      guide = plan();
      if (guide && sources === graph.sources) {
        positions.xs.set(guide.xs.map((across, i) => guide!.ys[i] * cos - across * sin));
        positions.ys.set(guide.xs.map((across, i) => guide!.ys[i] * sin + across * cos));
        return true;
      }
      const to = { xs: new Float64Array(size), ys: new Float64Array(size) };
      for (const e of edges) {
        to.xs[targets[e]] += cos;
        to.ys[targets[e]] += sin;
        to.xs[sources[e]] -= cos;
        to.ys[sources[e]] -= sin;
      }
      align(positions, to);
      return false;
    },
    *ask(terms, demand) {
      const { xs, ys } = terms.positions;
      const isWish = demand === 'wish';
      if (isWish && guide === undefined) guide = plan();
      const link = (i: number, j: number, weight: number, along: number, across: number) =>
        terms.link(i, j, weight, along * cos - across * sin, along * sin + across * cos);
      let worst = 0;
      yield* each(edges.length, 20, (k) => {
        const i = sources[edges[k]];
        const j = targets[edges[k]];
        if (isWish && guide) return link(i, j, HARD / 10, guide.ys[j] - guide.ys[i], guide.xs[j] - guide.xs[i]);
        const along = (xs[j] - xs[i]) * cos + (ys[j] - ys[i]) * sin;
        const across = (ys[j] - ys[i]) * cos - (xs[j] - xs[i]) * sin;
        const length = Math.sqrt(along * along + across * across) || unit;
        // Each edge would rather have a limit of its own, or those that lean most would lie on each other.
        const aim = spread * (isWish ? 0.72 + 0.25 * ((k * 0.618) % 1) : 0.97);
        if (along > (isWish ? Math.cos(aim) : limit) * length) return;
        const u = length * Math.cos(aim);
        const v = length * Math.sin(across < 0 ? -aim : aim);
        link(i, j, HARD, u, v);
        worst = Math.max(worst, Math.hypot(u - along, v - across));
      });
      return worst;
    },
  };
}
