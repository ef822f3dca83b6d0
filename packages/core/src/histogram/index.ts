export { bin, type BinOptions, type Bins } from './bin';
export type { CalendarUnit } from './calendar';
export type { BinEdgeOptions } from './edges';
export type { HistogramFrame, HistogramLiquid, HistogramLook, HistogramPart, HistogramShareLabel } from './frame';
export type { HistogramFlow } from './rebin';
export type { BinRule } from './rules';
export type { Histogram, HistogramGroup, HistogramSelection, HistogramState } from './state';
export type { HistogramData } from './tally';
export { histogramTransition, type HistogramTransitionOptions } from './transition';
