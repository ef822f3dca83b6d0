export { endReader, keyReader, readNetwork, type Network, type NetworkFields, type NetworkNode } from './read';
export { NODE_SHARE, sceneOf, type Pins } from './scene';
export { FAINT, lightsOf, networkState, type NetworkZoom, type Reading } from './state';
export { NETWORK_TOOLS } from './tools/all';
export { toolsFor } from './tools/load';
export { LAYOUT_PROPS, TOOL_PROPS, type ToolProps } from './tools/props';
export type { Attention, Reader, RingStrings } from './tools/reader';
export { fitted, seenThrough, networkTransition } from './transition';
export type { FullFrame, NetworkFrame, NetworkState, Scene, Toolbox } from './types';
