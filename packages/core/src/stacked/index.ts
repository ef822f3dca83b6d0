export type { StackedDatum, StackedFrame, StackedLiquid } from './frame';
export type { StackedOrder } from './order';
export type { StackedLayout, StackedState } from './state';
export { stackedTransition } from './transition';
