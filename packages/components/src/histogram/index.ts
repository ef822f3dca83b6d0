export { AnimatedHistogram } from './chart';
export type { HistogramDatum } from './describe';
export type { AnimatedHistogramProps } from './props';
export type { HistogramAxis } from './reading';
export type { HistogramStrings } from './strings';
