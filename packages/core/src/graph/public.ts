export type { GraphEdge, GraphInput } from './graph';
export { layoutGraph, type GraphLayoutOptions } from './layout-graph';
export type { GraphModel } from './models';
export type { GraphConstraint, GraphRings } from '../constraints';
export type { GraphLayout, GraphPlacement } from './steps';
export type { GraphForce } from './taurus';
export { bundleEdges, type BundledEdges, type Bundling, type BundlingCosts, type BundlingRegion } from '../bundling';
export { fisheyeLayout, type Fisheye, type FisheyeFocus } from '../fisheye';
