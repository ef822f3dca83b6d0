export { AnimatedHistogram, type AnimatedHistogramProps } from './animated-histogram';
export type { HistogramDatum } from './bins';
export type { HistogramAxis } from './reading';
export type { HistogramStrings } from './strings';
