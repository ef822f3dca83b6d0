export { endReader, keyReader, readNetwork, type Network, type NetworkFields, type NetworkNode } from './read';
export { sceneOf, type Pins, type Scene } from './scene';
export { FAINT, lightsOf, networkState, type NetworkState, type NetworkZoom, type Reading } from './state';
export { NETWORK_TOOLS } from './tools/all';
export { toolsFor } from './tools/load';
export { LAYOUT_PROPS, TOOL_PROPS, type Toolbox, type ToolProps } from './tools/tool';
export { fitted, networkTransition, type FullFrame, type NetworkFrame } from './transition';
