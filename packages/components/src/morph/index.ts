export { MorphChart, type MorphChartProps } from './morph-chart';
export type { MorphDatum } from './rows';
export type { MorphStrings } from './words';
