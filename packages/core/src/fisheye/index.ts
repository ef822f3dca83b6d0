export { fisheye, fisheyeLayout, type Fisheye } from './fisheye';
export { focusOf, magnificationOf, type FisheyeFocus, type Focus } from './focus';
export { type Point } from './lens';
