export { LiquidChart } from './chart';
export type { LiquidChartProps } from './props';
export type { LiquidChartStrings } from './strings';
