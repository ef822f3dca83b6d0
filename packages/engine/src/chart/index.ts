export { createChart } from './create-chart';
export { createLeanChart } from './create-lean-chart';
export type { ChartContext, ChartSpec } from './spec';
