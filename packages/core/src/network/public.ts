export type { NetworkNode } from './read';
export type { NetworkZoom } from './state';
export type { NetworkFrame } from './transition';
export { edgeLine } from './edge-line';
export type { NetworkBundling, NetworkConstraint, NetworkFisheye } from './tools/props';
export type { NetworkRing } from './tools/rings';
