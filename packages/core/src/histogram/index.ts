export { bin, type BinOptions, type Bins } from './bin';
export type { BinEdgeOptions, BinScale } from './edges';
export { fillOf, selectionColor } from './fills';
export {
  nearest,
  type HistogramFrame,
  type HistogramLiquid,
  type HistogramLook,
  type HistogramPart,
  type HistogramShareLabel,
} from './frame';
export { histogramSpans, readFrame, sameReading } from './reading';
export type { HistogramFlow } from './rebin';
export type { BinRule } from './rules';
export { binAt } from './search';
export { sources, type Source } from './source';
export {
  binsIn,
  centreOf,
  compareNames,
  placeIn,
  greatest,
  histogramOf,
  selectionOf,
  sum,
  type Histogram,
  type HistogramGroup,
  type HistogramSelection,
  type HistogramState,
  type Recount,
} from './state';
export { tally, type HistogramData, type Tally } from './tally';
export {
  checkedFlow,
  histogramTransition,
  planHistogram,
  resumeHistogram,
  type HistogramTransitionOptions,
} from './transition';
export { spanOf, unitOf, type HistogramAxis, type Reading } from './units';
