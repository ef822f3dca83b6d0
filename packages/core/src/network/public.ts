export type { NetworkNode } from './read';
export type { NetworkZoom } from './state';
export { edgeLine } from './edge-line';
export type { NetworkBundling, NetworkConstraint, NetworkFisheye } from './tools/props';
export type { NetworkFrame, NetworkRing } from './types';
