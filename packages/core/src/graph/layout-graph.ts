import { constrainedSteps, type GraphConstraint, type GraphRings } from '../constraints';
import { buildGraph, type GraphInput } from './graph';
import type { GraphModel } from './models';
import type { GraphLayout, GraphPlacement } from './steps';
import { finish } from './work';

/** The options of `layoutGraph`. */
export interface GraphLayoutOptions extends GraphPlacement, GraphRings {
  /** `'auto'` by default: stress, over all pairs of a small network and in its sparse form on a large one. */
  model?: GraphModel;
  /** What the layout must also do. They combine. */
  constraints?: readonly GraphConstraint[];
}

/** Finds a position for every node of a network. The same input gives the same result. */
export function layoutGraph(graph: GraphInput, options: GraphLayoutOptions = {}): GraphLayout {
  return finish(constrainedSteps(finish(buildGraph(graph)), options));
}
