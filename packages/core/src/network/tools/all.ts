import { tool as bundling } from './bundling';
import { tool as constraints } from './constraints';
import { tool as fisheye } from './fisheye';
import { tool as models } from './models';
import { tool as radial } from './radial';
import type { Toolbox } from '../types';

/** Every tool, for code that cannot wait for one to load. */
export const NETWORK_TOOLS: Toolbox = { models, constraints, radial, bundling, fisheye };
