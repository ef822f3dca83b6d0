export { confusion, type Confusion } from './confusion';
export { confusionTransition, type ConfusionState } from './confusion-transition';
export { exampleFinder, type Examples } from './examples';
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
export type { ConfusionClass, ConfusionOrder } from './order';
export { AISLE } from './pour';
export { route } from './route';
export { accuracyOf, ratio, residualOf, scoresOf, type ConfusionScores } from './scores';
export {
  checkOptions,
  otherSide,
  VIEWS,
  type ConfusionNormalize,
  type ConfusionOptions,
  type ConfusionShade,
  type ConfusionView,
  type TallyState,
} from './settings';
export { largest } from './sheet';
export { grouping, MOST_COLORS, tableOf, type ConfusionGroups } from './table';
export {
  keepClasses,
  MOST_CELLS,
  SIDES,
  tally,
  type ConfusionInput,
  type ConfusionLabel,
  type ConfusionList,
  type ConfusionSide,
} from './tally';
