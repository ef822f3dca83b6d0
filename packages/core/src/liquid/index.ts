export type { Frame, Guide, Label, Liquid } from './frame';
export { checkLaws, type LawOptions } from './laws';
export { differingArea } from './overlap';
export { areaOf, boundsOf, contains, lerpRect, sameRect, type Rect } from './rect';
export { zoom } from './zoom';
