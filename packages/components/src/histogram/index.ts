export type { HistogramAxis } from '@aquanim/core/histogram';
export { AnimatedHistogram } from './chart';
export type { HistogramDatum } from './describe';
export type { AnimatedHistogramProps } from './props';
export type { HistogramStrings } from './strings';
