export { chain } from './chain';
export {
  clamp01,
  ease,
  lerp,
  mapFrames,
  reverse,
  stage,
  stageIndex,
  still,
  within,
  type Stage,
  type Transition,
} from './transition';
