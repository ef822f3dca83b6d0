import type { Point } from '../../fisheye';
import type { Mark } from '../../marks';
import { BACKGROUND, TEXT } from '../../paint';
import { clamp01 } from '../../transition';
import type { Drawn } from '../types';

/** How far from an edge, in pixels, the pointer finds it. */
const REACH = 5;

function distanceTo(path: readonly number[], { x, y }: Point): number {
  let least = Infinity;
  for (let k = 2; k < path.length; k += 2) {
    const [dx, dy, u, v] = [path[k] - path[k - 2], path[k + 1] - path[k - 1], x - path[k - 2], y - path[k - 1]];
    const share = clamp01((u * dx + v * dy) / (dx * dx + dy * dy || 1));
    least = Math.min(least, (u - share * dx) ** 2 + (v - share * dy) ** 2);
  }
  return Math.sqrt(least);
}

/** The edge that is drawn nearest to a point, or -1. */
function edgeAt({ frame, x, y, pathOf }: Drawn, point: Point): number {
  const { sources, targets, edgeOpacities, to } = frame;
  const [xs, ys] = [frame.xs.map(x), frame.ys.map(y)];
  const away = xs.map((u, i) => Math.hypot(u - point.x, ys[i] - point.y));
  let [best, least] = [-1, REACH];
  for (let e = 0; e < to.edgeOpacities.length; e++) {
    const [a, b] = [sources[e], targets[e]];
    // No bundle takes an edge this far round.
    if (!edgeOpacities[e] || away[a] + away[b] > 2.5 * Math.hypot(xs[a] - xs[b], ys[a] - ys[b]) + 60) continue;
    const distance = distanceTo(pathOf(e), point);
    if (distance < least) [best, least] = [e, distance];
  }
  return best;
}

/** The edge under the pointer, picked out of its bundle from end to end, and those ends. */
export function traceMarks(drawn: Drawn): [marks: Mark[], ends: number[]] {
  const { frame, pointer, active, pathOf } = drawn;
  const e = pointer && active === undefined ? edgeAt(drawn, pointer) : -1;
  if (e < 0) return [[], []];
  const path = pathOf(e);
  const line = { type: 'line', role: 'focus', paths: [path], round: true } as const;
  const dots = [0, path.length - 2].map((at, end): Mark => {
    const box = { x: path[at] - 3, y: path[at + 1] - 3, width: 6, height: 6, radius: 3 };
    return { type: 'rect', role: 'focus', key: `end ${end}`, ...box, fill: TEXT };
  });
  return [
    [
      { ...line, key: 'trace halo', stroke: BACKGROUND, strokeWidth: 5, opacity: 0.8 },
      { ...line, key: 'trace', stroke: TEXT, strokeWidth: 2 },
      ...dots,
    ],
    [frame.sources[e], frame.targets[e]],
  ];
}
