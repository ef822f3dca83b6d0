export { MorphChart } from './chart';
export type { MorphChartProps, MorphReference } from './props';
export type { MorphDatum } from './rows';
export type { MorphStrings } from './strings';
