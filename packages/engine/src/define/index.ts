export { defineChart } from './define-chart';
export type { ChartDefinition, DefinedAxis, DefinedChartProps, DefinedChartStrings, DrawContext } from './definition';
