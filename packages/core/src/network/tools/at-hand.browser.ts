import type { Toolbox } from '../types';

/** A page starts with no tools, and fetches those that its props need. */
export const AT_HAND: Toolbox = {};
