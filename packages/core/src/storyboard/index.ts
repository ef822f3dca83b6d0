export type { StoryboardMark } from './cast';
export { checkStoryboard } from './check';
export {
  compileStoryboard,
  type CompiledStoryboard,
  type CompileOptions,
  type TimelineGroup,
  type TimelineUnit,
} from './compile';
export { completeKeyframe, completeSequence, type SequenceCandidate, type SequenceCompletion } from './complete';
export { checkSteps, holdOf, moveAt, moveShare, stateOf, stepAt, type StoryStep } from './story';
export type {
  Storyboard,
  StoryboardEffect,
  StoryboardGrouping,
  StoryboardScale,
  StoryboardSelector,
  StoryboardSide,
  StoryboardStart,
  StoryboardUnit,
  StoryboardValue,
} from './storyboard';
