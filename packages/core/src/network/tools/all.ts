import { tool as models } from './models';
import type { Toolbox } from './tool';

/** Every tool, for code that cannot wait for one to load. */
export const NETWORK_TOOLS: Toolbox = { models };
