export type { StackedDatum, StackedFrame, StackedLiquid, StackedScope } from './frame';
export type { StackedOrder } from './order';
export type { StackedLayout, StackedState } from './state';
export type { StackedFields } from './tabulate';
export { stackedTransition } from './transition';
