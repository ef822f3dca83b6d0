export { defineChart } from './define-chart';
export type { ChartDefinition, DefinedChartProps, DefinedChartStrings, DrawContext } from './definition';
