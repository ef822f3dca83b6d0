import { oneOf, refuse } from '../input';
import { scale } from './align';
import { barnesHut } from './barnes-hut';
import type { Part, Solver } from './begin';
import { descend, type Descent, type Law } from './descend';
import { planDescent, sketch } from './stress';
import { during, each, type Work } from './work';

/**
 * A force of `weight` × r ^ `alpha` / d ^ `beta` between two nodes, where r is their distance in the drawing and d the
 * length of the shortest path between them. Both are in mean edge lengths.
 */
export interface GraphForce {
  /** Whether it acts between the ends of each edge, or between all pairs of nodes. */
  on: 'edges' | 'pairs';
  /** Positive attracts, and negative repels. */
  weight: number;
  /** The power of the distance in the drawing, from -8 to 8. */
  alpha: number;
  /** The power of the shortest path, from -8 to 8. 0 by default. */
  beta?: number;
}

type Force = Required<GraphForce>;

/** The solver for a list of forces (Taurus: Xue et al., 2022). */
export function taurus(list: readonly GraphForce[]): Solver {
  const forces = list.map((force, i): Force => {
    const { on, weight, alpha, beta = 0 } = force ?? {};
    oneOf(`model[${i}].on`, on, ['edges', 'pairs']);
    if (!Number.isFinite(weight)) refuse(`model[${i}].weight`, 'a number', weight);
    for (const [name, value] of Object.entries({ alpha, beta }))
      if (!(Number.isFinite(value) && Math.abs(value) <= 8)) refuse(`model[${i}].${name}`, 'from -8 to 8', value);
    return { on, weight, alpha, beta };
  });
  if (!forces.some(({ weight }) => weight > 0) || !forces.some(({ weight }) => weight < 0))
    refuse('model', 'a list with a force that attracts and one that repels', list);
  // Repulsion that needs no paths is summed for all pairs at once.
  const field = forces.filter(({ on, weight, beta }) => on === 'pairs' && weight < 0 && !beta);
  const onEdges = forces.filter((force) => !field.includes(force));
  const onPairs = onEdges.filter(({ on }) => on === 'pairs');

  return function* (part) {
    const descent = yield* during(0, 0.2, onPairs.length ? planDescent(part) : planWithoutPaths(part));
    const edge = onPairs.length ? 1 : balancedScale(part, onEdges, field);
    scale(part, edge);
    // Steps are measured against the stiffness of a typical edge, so that only the ratios of the weights matter.
    const stiffness = onEdges.reduce((sum, { weight, alpha }) => sum + Math.abs(weight) * edge ** (alpha - 1), 0) / 2;
    yield* during(
      0.2,
      1,
      descend(part, {
        ...descent,
        firstStep: descent.firstStep / stiffness,
        lastStep: descent.lastStep / stiffness,
        linked: lawOf(onEdges, edge),
        unlinked: lawOf(onPairs, edge),
        after: field.length ? repel(part, field, edge) : undefined,
      }),
    );
  };
}

function* planWithoutPaths(part: Part): Work<Descent> {
  const isWarm = yield* sketch(part);
  return { pivots: [], sweeps: part.size < 2000 ? 200 : 100, firstStep: isWarm ? 0.2 : 1, lastStep: 0.005 };
}

// The operator takes several times as long as the rest of a step.
const power = (x: number, n: number): number =>
  n === 0 ? 1 : n === 1 ? x : n === -1 ? 1 / x : n === 2 ? x * x : n === 3 ? x * x * x : x ** n;

/** A step that is damped by the forces' slope, so that however large it is, it stops near their balance. */
function lawOf(forces: readonly Force[], edge: number): Law {
  return (drawn, d, step) => {
    const r = Math.max(drawn, 1e-3 * d);
    let sum = 0;
    let slope = 0;
    for (let f = 0; f < forces.length; f++) {
      const { weight, alpha, beta } = forces[f];
      const force = (weight * power(r, alpha)) / power(d, beta);
      sum += force;
      slope += Math.abs(alpha * force);
    }
    return Math.max(-d * edge, Math.min(drawn / 2, (step * sum * r) / (r + step * slope)));
  };
}

function repel(part: Part, field: readonly Force[], edge: number): (step: number) => Work {
  const { size, xs, ys } = part;
  const forces = { xs: new Float64Array(size), ys: new Float64Array(size) };
  const floor = (edge / 100) ** 2;
  const sum = barnesHut(
    part,
    (square) => {
      let push = 0;
      for (let f = 0; f < field.length; f++)
        push -= field[f].weight * power(square > floor ? square : floor, (field[f].alpha - 1) / 2);
      return push;
    },
    forces,
  );
  return function* (step) {
    yield* sum();
    yield* each(size, 8, (i) => {
      const share = Math.min(step / 2, edge / Math.sqrt(forces.xs[i] ** 2 + forces.ys[i] ** 2));
      xs[i] += share * forces.xs[i];
      ys[i] += share * forces.ys[i];
    });
  };
}

/** The factor at which the drawing as a whole would neither swell nor shrink, from a sample of edges and pairs. */
function balancedScale(part: Part, onEdges: readonly Force[], field: readonly Force[]): number {
  const { size, offsets, neighbors, lengths, xs, ys, random } = part;
  const samples = Math.min(8 * size, 1000);
  const pick = (count: number) => Math.floor(random() * count);
  const works = [...onEdges, ...field].map((force) => {
    let work = 0;
    for (let s = 0; s < samples; s++) {
      const i = pick(size);
      const degree = offsets[i + 1] - offsets[i];
      const e = offsets[i] + pick(degree);
      const [j, count] = force.on === 'edges' ? [neighbors[e], degree] : [(i + 1 + pick(size - 1)) % size, size - 1];
      const r = Math.max(0.01, Math.hypot(xs[i] - xs[j], ys[i] - ys[j]));
      work += (count * force.weight * power(r, force.alpha + 1)) / power(lengths[e], force.beta);
    }
    return (factor: number) => work * factor ** force.alpha;
  });
  let factor = 1;
  for (let stride = 8; stride > 0.001; stride /= 2)
    factor *= Math.exp(works.reduce((sum, work) => sum + work(factor), 0) > 0 ? -stride : stride);
  return factor;
}
