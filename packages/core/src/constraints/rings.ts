import { finish, nodeOf, shortestPaths, type Graph, type Positions } from '../graph';
import { refuse } from '../input';
import { lerp } from '../transition';
import { HARD, type Rule } from './rule';

/** The options of the `'radial'` model. Ring k is centred on the origin, with radius k. */
export interface GraphRings {
  /** The key of the node in the middle. Without `rings`, it is by default the one with the most neighbours. */
  root?: string | number;
  /**
   * Each node's ring, by its key: a whole number from 1. By default it is the number of edges between the node and
   * `root`. Nodes that have none share one more ring.
   */
  rings?: Readonly<Record<string, number>>;
  /** The share of the space between two rings that each fills, from 0, a circle, to 1. 0.8 by default. */
  ringWidth?: number;
}

export interface Rings {
  /** Each node's ring. */
  levels: Float64Array;
  /** The node in the middle, or -1. */
  root: number;
  width: number;
  /** The ring of the nodes that have no other. It may be empty. */
  rest: number;
}

export function ringsOf(graph: Graph, { root: key, rings, ringWidth: width = 0.8 }: GraphRings): Rings {
  if (!(typeof width === 'number' && width >= 0 && width <= 1)) refuse('ringWidth', 'from 0 to 1', width);
  if (rings != null && typeof rings !== 'object') refuse('rings', 'an object with a ring for each key', rings);
  const { size, offsets } = graph;
  let root = key == null || !size ? -1 : nodeOf(graph, 'root', key);
  const degree = (i: number): number => (i < 0 ? -1 : offsets[i + 1] - offsets[i]);
  if (key == null && !rings) for (let i = 0; i < size; i++) if (degree(i) > degree(root)) root = i;
  const levels = rings || !size ? new Float64Array(size).fill(Infinity) : finish(shortestPaths(graph, root, true));
  for (const [name, ring] of Object.entries(rings ?? {})) {
    if (!(Number.isInteger(ring) && ring > 0)) refuse(`rings.${name}`, 'a whole number from 1', ring);
    levels[nodeOf(graph, 'A key of rings', name)] = ring;
  }
  if (root >= 0) levels[root] = 0;
  const rest = 1 + levels.reduce((most, level) => (level < Infinity ? Math.max(most, level) : most), 0);
  return { levels: levels.map((level) => Math.min(level, rest)), root, width, rest };
}

/** Keeps each node in its ring (Target Netgrams: Xue et al., 2022). */
export function inRings({ levels, width }: Rings): Rule {
  /** Visits the nodes that are outside a share of their ring, with the nearest point inside it. */
  const strays = ({ xs, ys }: Positions, share: number, visit: (i: number, x: number, y: number) => void): void =>
    levels.forEach((level, i) => {
      const radius = Math.sqrt(xs[i] * xs[i] + ys[i] * ys[i]);
      const half = level && (share * width) / 2;
      const to = Math.min(level + half, Math.max(level - half, radius));
      if (to !== radius)
        visit(i, to * (radius ? xs[i] / radius : Math.cos(i)), to * (radius ? ys[i] / radius : Math.sin(i)));
    });
  return {
    ties: Array.from(levels, (_, i) => i),
    ask(terms) {
      const { xs, ys } = terms.positions;
      let worst = 0;
      strays(terms.positions, 0.95, (i, x, y) => {
        terms.anchor(i, HARD, x, y);
        worst = Math.max(worst, Math.abs(x - xs[i]) + Math.abs(y - ys[i]) - width / 50);
      });
      return worst;
    },
    end: ({ xs, ys }) => strays({ xs, ys }, 0.999, (i, x, y) => ([xs[i], ys[i]] = [x, y])),
  };
}

/** The positions on the way from `start` to `end` in polar coordinates, each node turning the shorter way (Yee et al., 2001). */
export function swing(start: Positions, end: Positions): (t: number) => Positions {
  const [a, b] = [start, end].map(({ xs, ys }) => ({
    radii: xs.map((x, i) => Math.hypot(x, ys[i])),
    angles: xs.map((x, i) => Math.atan2(ys[i], x)),
  }));
  // The middle has no angle, so a node goes straight to it or from it.
  const from = a.angles.map((angle, i) => (a.radii[i] ? angle : b.angles[i]));
  const turns = b.angles.map((angle, i) => b.radii[i] && ((angle - from[i] + 3 * Math.PI) % (2 * Math.PI)) - Math.PI);
  return (t) => {
    if (t === 0 || t === 1) return t ? end : start;
    const along = (part: (angle: number) => number) =>
      from.map((angle, i) => lerp(a.radii[i], b.radii[i], t) * part(angle + t * turns[i]));
    return { xs: along(Math.cos), ys: along(Math.sin) };
  };
}
