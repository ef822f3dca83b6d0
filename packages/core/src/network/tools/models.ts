import { layoutSteps, solverOf } from '../../graph';
import type { NetworkTool } from '../types';

/** Every layout but the default one. */
export const tool: NetworkTool = {
  layOut: (graph, { layout }, placement) => layoutSteps(graph, solverOf(layout), placement),
};
