export { createChart } from './create-chart';
export type { ChartContext, ChartSpec } from './spec';
