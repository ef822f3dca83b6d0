import { refuse } from '../input';
import { fitEdges, type Solver } from './begin';
import { stress } from './stress';
import { tFdp } from './t-fdp';
import { taurus, type GraphForce } from './taurus';

/** A way to lay out a network: a model's name, or a list of forces. */
export type GraphModel =
  'auto' | 'stress' | 'balanced' | 't-fdp' | 'force' | 'linlog' | 'maxent' | 'radial' | readonly GraphForce[];

const force = (on: GraphForce['on'], weight: number, alpha: number, beta = 0): GraphForce => ({
  on,
  weight,
  alpha,
  beta,
});

/** Forces that pull along edges alone, against a repulsion of 1 / r, swell with the graph: so the result is scaled. */
const springs = (pulls: GraphForce[], push: (size: number) => number = () => 1): Solver =>
  function* (part) {
    yield* taurus([...pulls, force('pairs', -push(part.size), -1)])(part);
    yield* fitEdges(part);
  };

// The powers of d in 'force' and 'linlog' let a lone edge rest at its length. At length 1 they are the usual models.
const MODELS: Record<Extract<GraphModel, string>, () => Solver> = {
  auto: () => stress,
  stress: () => stress,
  balanced: () => taurus([force('pairs', 1, 1, 1), force('pairs', -1, -1, -1)]),
  't-fdp': () => tFdp,
  force: () => springs([force('edges', 1, 2, 3)]),
  linlog: () => springs([force('edges', 1, 0, 1)]),
  maxent: () => springs([force('edges', 2, 1, 2), force('edges', -2, 0, 1)], (size) => 2 / size),
  // The rings are a constraint on this.
  radial: () => stress,
};

/** The solver of a model. Throws for one that is not known, or a faulty list of forces. */
export function solverOf(model: GraphModel = 'auto'): Solver {
  if (Array.isArray(model)) return taurus(model);
  if (typeof model === 'string' && Object.hasOwn(MODELS, model)) return MODELS[model]();
  return refuse('model', `one of "${Object.keys(MODELS).join('", "')}", or a list of forces`, model);
}
