import { refuse } from '../input';
import type { FullFrame, NetworkFrame } from './types';

/** The points of one of a frame's edges, from its source to its target: two, or more where edges are bundled. */
export function edgeLine(frame: NetworkFrame, edge: number): { xs: Float64Array; ys: Float64Array } {
  const { sources, targets, xs, ys, bends = [] } = frame as FullFrame;
  const [a, b] = [sources[edge] ?? refuse('edge', "a place in the frame's sources", edge), targets[edge]];
  const inner = bends.length / sources.length / 2;
  const [dx, dy] = [xs[b] - xs[a], ys[b] - ys[a]];
  const line = { xs: new Float64Array(inner + 2).fill(xs[a]), ys: new Float64Array(inner + 2).fill(ys[a]) };
  for (let k = 1, at = 2 * edge * inner; k <= inner; k++, at += 2) {
    const [along, left] = [k / (inner + 1) + bends[at], bends[at + 1]];
    line.xs[k] += along * dx - left * dy;
    line.ys[k] += along * dy + left * dx;
  }
  [line.xs[inner + 1], line.ys[inner + 1]] = [xs[b], ys[b]];
  return line;
}
