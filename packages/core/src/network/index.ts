export { endReader, keyReader, readNetwork, type Network, type NetworkFields, type NetworkNode } from './read';
export { NODE_SHARE, sceneOf, type Pins, type Scene } from './scene';
export { FAINT, lightsOf, networkState, type NetworkState, type NetworkZoom, type Reading } from './state';
export { NETWORK_TOOLS } from './tools/all';
export { toolsFor } from './tools/load';
export { LAYOUT_PROPS, TOOL_PROPS, type ToolProps } from './tools/props';
export type { Attention, Reader, RingStrings, Toolbox } from './tools/tool';
export { fitted, seenThrough, networkTransition, type FullFrame, type NetworkFrame } from './transition';
