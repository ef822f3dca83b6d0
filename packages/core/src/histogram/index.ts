export { bin, type BinOptions, type Bins } from './bin';
export type { CalendarUnit } from './calendar';
export type { HistogramFrame, HistogramLiquid, HistogramPart } from './frame';
export type { HistogramFlow } from './rebin';
export type { BinRule } from './rules';
export type { Histogram, HistogramGroup, HistogramSelection, HistogramState } from './state';
export { histogramTransition, type HistogramTransitionOptions } from './transition';
