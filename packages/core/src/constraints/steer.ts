import {
  align,
  components,
  descend,
  during,
  layoutSteps,
  pack,
  planDescent,
  scale,
  solverOf,
  stress,
  subgraph,
  Terms,
  type Components,
  type Graph,
  type GraphLayout,
  type GraphModel,
  type GraphPlacement,
  type Positions,
  type Work,
} from '../graph';
import { seededRandom } from '../random/seeded';
import type { Rules } from './constraint';
import { allRules, enforce, meanLength, project, type Holding } from './hold';
import type { Rings } from './rings';

export interface Steering extends Holding, GraphPlacement {
  model?: GraphModel;
}

/** Lays out a network freely, and then brings it to keep its constraints and rings. Yields its progress. */
export function* constrainedSteps(graph: Graph, options: Steering): Work<GraphLayout> {
  const solver = solverOf(options.model);
  const all = allRules(graph, options);
  const { rules, pins, rings } = all;
  if (!graph.size || (!rules.length && !pins.size)) return yield* layoutSteps(graph, solver, options);
  const layout = yield* during(0, 0.3, layoutSteps(graph, solver, options));
  const split = yield* components(graph);
  const zoom = rings ? intoRings(graph, layout, rings, split, !options.rings) : 1;
  const isPlanned = !rings && rules.some((rule) => rule.begin?.(layout));
  const canTurn = !rings && pins.size > 1 && !rules.some((rule) => rule.isOriented);
  const toPins = pinning(layout, all);
  toPins(canTurn);

  // Sweeps of stress, in ever smaller steps, take turns with the constraints. Other models keep the shape that they have.
  const terms = new Terms(layout);
  const relax =
    solver === stress && !isPlanned
      ? yield* during(0.3, 0.4, relaxing(graph, layout, split, zoom, options.seed))
      : undefined;
  const sweeps = !relax ? 10 : graph.size < 300 ? 150 : 40;
  const heat = rules.some((rule) => rule.ties || rule.isOriented) ? 10 : 1;
  for (let sweep = 0; sweep < sweeps; sweep++) {
    yield 0.4 + (0.5 * sweep) / sweeps;
    if (relax) yield* relax(heat * (0.005 / heat) ** (sweep / (sweeps - 1)));
    if (relax && !rings) toPins(false);
    all.resize(layout);
    yield* project(graph, all, terms, 'wish');
  }
  const rounds = graph.size < 2000 ? 200 : 50;
  yield* during(0.9, 0.98, enforce(graph, all, terms, rounds));

  const loose = looseParts(split, all);
  if (loose.length > 1) {
    yield* pack(
      layout,
      loose,
      Math.max(all.unit, 2.1 * all.radii.reduce((a, b) => Math.max(a, b))),
      options.aspect ?? 1.5,
    );
    if (!toPins(false)) align(layout, { xs: layout.xs.map(() => 0), ys: layout.xs.map(() => 0) }, false);
  }
  all.resize(layout);
  yield* during(0.98, 1, enforce(graph, all, terms, rounds));
  return layout;
}

/** Makes a function that shifts the whole layout toward its pins, and may turn it. It returns how many there are. */
function pinning(layout: Positions, { pins }: Rules): (canTurn: boolean) => number {
  const to = { xs: layout.xs.map(() => NaN), ys: layout.xs.map(() => NaN) };
  for (const [i, place] of pins) [to.xs[i], to.ys[i]] = place;
  return (canTurn) => align(layout, to, canTurn);
}

/** Makes a function that runs one sweep of stress over each part, with lengths multiplied by `zoom`. */
function* relaxing(
  graph: Graph,
  { xs, ys }: Positions,
  { parts, places }: Components,
  zoom: number,
  seed = 1,
): Work<(step: number) => Work> {
  const sweeps: ((step: number) => Work)[] = [];
  for (const nodes of parts.filter((part) => part.length > 1)) {
    const own = yield* subgraph(graph, nodes, places);
    const part = {
      ...own,
      nodes,
      xs: new Float64Array(own.size),
      ys: new Float64Array(own.size),
      random: seededRandom(seed),
    };
    const unit = own.unit * zoom;
    const { pivots } = yield* during(0, 0, planDescent(part));
    sweeps.push(function* (step) {
      nodes.forEach((node, i) => {
        part.xs[i] = xs[node] / unit;
        part.ys[i] = ys[node] / unit;
      });
      yield* during(0, 0, descend(part, { pivots, sweeps: 1, firstStep: step, lastStep: step }));
      nodes.forEach((node, i) => {
        xs[node] = part.xs[i] * unit;
        ys[node] = part.ys[i] * unit;
      });
      yield;
    });
  }
  return function* (step) {
    for (const sweep of sweeps) yield* sweep(step);
  };
}

/** Centres and scales a free layout for its rings, and returns the scale. Lesser parts are spread around the circle. */
function intoRings(
  graph: Graph,
  layout: Positions,
  { levels, root }: Rings,
  { parts }: Components,
  isHops: boolean,
): number {
  const { xs, ys } = layout;
  const main = parts.find((part) => part.includes(root)) ?? parts.reduce((a, b) => (b.length > a.length ? b : a));
  const mean = (value: (i: number) => number): number => Array.from(main, value).reduce((a, b) => a + b) / main.length;
  const [x, y] = root < 0 ? [mean((i) => xs[i]), mean((i) => ys[i])] : [xs[root], ys[root]];
  xs.forEach((_, i) => ([xs[i], ys[i]] = [xs[i] - x, ys[i] - y]));
  const radius = mean((i) => Math.hypot(xs[i], ys[i]));
  const zoom = isHops || !radius ? 1 / meanLength(graph) : mean((i) => levels[i]) / radius;
  scale(layout, zoom);
  let done = 0;
  for (const part of parts)
    for (const i of part === main ? [] : part) {
      const angle = (2 * Math.PI * done++) / (graph.size - main.length);
      [xs[i], ys[i]] = [levels[i] * Math.cos(angle), levels[i] * Math.sin(angle)];
    }
  return zoom;
}

/** The sets of nodes that can be moved without breaking a rule: the parts, joined where a rule or the pins tie them. */
function looseParts({ parts }: Components, { rules, pins }: Rules): Int32Array[] {
  const partOf: number[] = [];
  parts.forEach((part, p) => part.forEach((i) => (partOf[i] = p)));
  const heads = parts.map((_, p) => p);
  const headOf = (p: number): number => {
    while (heads[p] !== p) p = heads[p] = heads[heads[p]];
    return p;
  };
  for (const ties of [[...pins.keys()], ...rules.map((rule) => rule.ties ?? [])])
    for (const i of ties) heads[headOf(partOf[i])] = headOf(partOf[ties[0]]);
  const sets = parts.map((): number[] => []);
  partOf.forEach((p, i) => sets[headOf(p)].push(i));
  return sets.filter((set) => set.length > 0).map((set) => Int32Array.from(set));
}
