export type { StackedDatum, StackedFrame, StackedLiquid, StackedScope } from './frame';
export { rangeOf } from './framing';
export { compareNames, ordered, totalOf, type StackedOrder } from './order';
export { fullState, massOf, seriesColors, type FullState, type StackedLayout, type StackedState } from './state';
export { tabulate, type StackedFields } from './tabulate';
export { resumeStacked, stackedTransition } from './transition';
