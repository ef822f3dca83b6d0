export { crowdOf, snapped, stillFrame, type FullFrame, type LineFrame } from './frame';
export { readLines, UNNAMED, type Line, type LineData, type LineFields, type Reading } from './read';
export {
  checkedDomain,
  extentOf,
  lineState,
  reachOf,
  spansOf,
  type LineSettings,
  type LineState,
  type Range,
  type Steering,
} from './state';
export { markOf, type LineTrace } from './trace';
export { lineTransition } from './transition';
