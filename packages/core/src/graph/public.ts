export type { GraphEdge, GraphInput } from './graph';
export { layoutGraph, type GraphLayoutOptions, type GraphModel } from './models';
export type { GraphLayout, GraphPlacement } from './steps';
export type { GraphForce } from './taurus';
