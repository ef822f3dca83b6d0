export type { StackedDatum, StackedFrame, StackedLiquid, StackedScope } from './frame';
export { stackedSpans } from './framing';
export { compareNames, ordered, totalOf, type StackedOrder } from './order';
export { fullState, massOf, seriesColors, type FullState, type StackedLayout, type StackedState } from './state';
export { tabulate, type StackedFields, type Table } from './tabulate';
export { resumeStacked, stackedTransition } from './transition';
