export { confusion, type Confusion } from './confusion';
export { confusionTransition, type ConfusionState } from './confusion-transition';
export type {
  ConfusionCell,
  ConfusionFrame,
  ConfusionLane,
  ConfusionLiquid,
  ConfusionLook,
  ConfusionMargin,
  ConfusionPanel,
  ConfusionPose,
} from './frame';
export { confusionMetrics, type ConfusionMetrics } from './metrics';
export type { ConfusionOrder } from './order';
export type { ConfusionScores } from './scores';
export type { ConfusionNormalize, ConfusionOptions, ConfusionShade, ConfusionView } from './settings';
export type { ConfusionClass, ConfusionGroups } from './table';
export type { ConfusionInput, ConfusionLabel, ConfusionList, ConfusionSide } from './tally';
