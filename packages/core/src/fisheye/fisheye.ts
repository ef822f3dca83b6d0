import {
  boxOf,
  buildGraph,
  finish,
  nearPairs,
  placesIn,
  Terms,
  type GraphInput,
  type GraphLayout,
  type Positions,
} from '../graph';
import { refuse } from '../input';
import type { Rect } from '../liquid';
import { focusOf, magnificationOf, type FisheyeFocus, type Focus } from './focus';
import { plainLens, within } from './lens';

/** A lens that magnifies part of a network, and keeps its edges' directions as far as it can. */
export interface Fisheye {
  /** What it magnifies. */
  focus?: FisheyeFocus | null;
  /** About how many times longer edges grow at the focus, from 1 to 20. 3 by default. */
  magnification?: number;
}

/** Nodes and the edges between them. */
interface Linked extends Positions {
  sources: Int32Array;
  targets: Int32Array;
}

/** A layout as it looks through a structure-aware fisheye. Nodes stay within `frame`, by default the box round them. */
export function fisheyeLayout(
  input: GraphInput,
  layout: GraphLayout,
  { focus, magnification, frame }: Fisheye & { frame?: Rect },
): GraphLayout {
  const graph = finish(buildGraph(input));
  const positions = placesIn(graph, layout);
  if (
    frame &&
    !(Number.isFinite(frame.x + frame.y + frame.width + frame.height) && frame.width >= 0 && frame.height >= 0)
  )
    refuse('frame', '{ x, y, width, height }', frame);
  const found = focusOf(graph, focus!)(positions);
  const { xs, ys } = fisheye(
    { ...graph, ...positions },
    frame ?? boxOf(positions),
    found,
    magnificationOf(magnification),
  );
  return { keys: graph.keys, xs, ys };
}

/** Holding directions costs some growth, which a stronger lens makes up. */
const BOOST = 1.5;
const ROUNDS = 3;

/**
 * The structure-aware fisheye (Wang et al., 2019): each edge asks for its old direction and its length under a plain
 * lens. With `radii`, magnified nodes also ask not to overlap. The result depends on nothing but the arguments.
 */
export function fisheye(
  network: Linked,
  frame: Rect,
  focus: Focus,
  magnification: number,
  radii?: ArrayLike<number>,
): Positions {
  const { xs, ys, sources, targets } = network;
  const { points, shape = [] } = focus;
  const side = Math.max(frame.width, frame.height);
  if (magnification === 1 || points.length === 0 || !side) return { xs, ys };
  const lenses = points.map((point) => plainLens(network, frame, point, 1 + BOOST * (magnification - 1)));
  const [aimXs, aimYs] = (['xs', 'ys'] as const).map((axis) =>
    xs.map((_, i) => lenses.reduce((sum, lens) => sum + lens[axis][i], 0) / lenses.length),
  );
  const apart = (at: Positions, i: number, j: number) =>
    Math.sqrt((at.xs[i] - at.xs[j]) ** 2 + (at.ys[i] - at.ys[j]) ** 2);
  const lengths = new Float64Array(sources.length).map((_, e) => apart(network, sources[e], targets[e]));
  const edge = lengths.reduce((a, b) => a + b, 0) / lengths.length || side / 20;
  const growths = lengths.map(
    (length, e) =>
      length && lenses.reduce((most, lens) => Math.max(most, apart(lens, sources[e], targets[e])), 0) / length,
  );

  // Every node is loosely tied to its place under the plain lens, and those nearest to a lone focus firmly.
  const nearness = xs.map((x, i) =>
    points.reduce(
      (sum, point) => sum + 1 / (1 + (16 * ((x - point.x) ** 2 + (ys[i] - point.y) ** 2)) / edge ** 2) ** 2,
      0,
    ),
  );
  const firm = (points.length > 1 ? 0.02 : 4) / nearness.reduce((a, b) => a + b, 1e-300);
  const loose = 1.5 * Math.max(1, sources.length / xs.length) * (edge / side) ** 2;
  const isInside = xs.map(
    (x, i) =>
      +(
        Math.abs(within(frame.x, frame.width, x) - x) + Math.abs(within(frame.y, frame.height, ys[i]) - ys[i]) <
        1e-9 * side
      ),
  );
  const walls = new Float64Array(2 * xs.length);

  const seen = { xs: aimXs.slice(), ys: aimYs.slice() };
  const terms = new Terms(seen);
  const link = (i: number, j: number, weight: number, growth: number, slack?: number) =>
    terms.link(i, j, weight, growth * (xs[j] - xs[i]), growth * (ys[j] - ys[i]), slack);
  const spread = (at: Positions) =>
    shape.reduce((sum, i) => sum + Math.hypot(at.xs[i] - points[0].x, at.ys[i] - points[0].y), 0);
  const box = boxOf({ xs: Float64Array.from(shape, (i) => xs[i]), ys: Float64Array.from(shape, (i) => ys[i]) });
  const scale = Math.min(
    spread(lenses[0]) / spread(network) || 1,
    Math.max(1, 0.9 * Math.min(frame.width / box.width, frame.height / box.height)),
  );
  const steps = Math.max(8, Math.min(40, 4e5 / (sources.length + xs.length)));
  for (let round = 0; round < ROUNDS; round++) {
    for (let e = 0; e < sources.length; e++) {
      // A turn costs far more than a wrong length, above all where the picture shrinks.
      const growth = growths[e];
      link(
        sources[e],
        targets[e],
        (edge / (growth * lengths[e] + edge / 10)) ** 2,
        growth,
        Math.max(0, 1 - 0.02 * growth * growth * (points.length > 1 ? growth * growth : 1)),
      );
    }
    for (const i of shape) link(shape[0], i, 30, scale);
    if (radii && round > 0)
      separate(
        terms,
        radii,
        magnification,
        (i) => points.reduce((least, { x, y }) => Math.min(least, Math.hypot(xs[i] - x, ys[i] - y)), side) / side,
      );
    for (let i = 0; i < xs.length; i++) {
      terms.anchor(i, loose + firm * nearness[i], aimXs[i], aimYs[i]);
      const x = within(frame.x, frame.width, seen.xs[i]);
      const y = within(frame.y, frame.height, seen.ys[i]);
      // A node that passes the frame is pressed back, and may slide along it.
      walls[2 * i] += (30 * isInside[i] * Math.abs(x - seen.xs[i])) / side;
      walls[2 * i + 1] += (30 * isInside[i] * Math.abs(y - seen.ys[i])) / side;
      terms.anchor(i, walls[2 * i], x, y, walls[2 * i + 1]);
    }
    finish(terms.solve(steps));
  }
  return {
    xs: seen.xs.map((x, i) => (isInside[i] ? within(frame.x, frame.width, x) : x)),
    ys: seen.ys.map((y, i) => (isInside[i] ? within(frame.y, frame.height, y) : y)),
  };
}

/** Asks nodes near a focus to clear each other. The weights fade to nothing, so that no node jumps as the focus moves. */
function separate(
  terms: Terms,
  radii: ArrayLike<number>,
  magnification: number,
  distance: (i: number) => number,
): void {
  const closeness = terms.positions.xs.map((_, i) => 1 - distance(i) / 0.1);
  const nodes = Array.from(closeness.keys()).filter((i) => closeness[i] > 0);
  const reach = nodes.reduce((most, i) => Math.max(most, 2.4 * radii[i]), 0);
  if (!reach || nodes.length > 2000) return;
  finish(
    nearPairs(terms.positions, nodes, reach, (i, j, x, y) => {
      const share = Math.hypot(x, y) / (1.2 * (radii[i] + radii[j]));
      const weight = 20 * Math.min(1, magnification - 1) * closeness[i] * closeness[j] * (1 - share);
      if (share > 0 && share < 1) terms.link(i, j, weight, x / share, y / share);
    }),
  );
}
