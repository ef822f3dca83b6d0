export type { NetworkNode } from './read';
export type { NetworkZoom } from './state';
export type { NetworkFrame } from './transition';
