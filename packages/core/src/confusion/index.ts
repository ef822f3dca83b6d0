export { confusion, type Confusion } from './confusion';
export { confusionTransition, type ConfusionState } from './confusion-transition';
export type { ConfusionCell, ConfusionFrame } from './frame';
export { confusionMetrics, type ConfusionMetrics } from './metrics';
export type { ConfusionOptions, ConfusionView } from './settings';
export type { ConfusionInput } from './tally';
