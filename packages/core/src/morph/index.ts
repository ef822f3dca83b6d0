export {
  axesOf,
  type MorphBackdrop,
  type MorphFrame,
  type MorphLook,
  type MorphPaint,
  type MorphPolygons,
  type MorphRail,
} from './frame';
export { distanceTo, touches } from './hit';
export { checkMorphOptions, morphFrom, morphTransition, type MorphOptions } from './morph-transition';
export type { MatchRule } from './pairing';
export { alongPath, sharesAxis } from './rails';
export type {
  Depiction,
  MorphAxis,
  MorphPoint,
  MorphPolygon,
  Representation,
  RepresentationName,
  RepresentationStrings,
} from './representation';
export { REPRESENTATION_STRINGS } from './representations';
export { cssOf, morphShapes, palettes, projectAll, projector, squared, type MorphShape } from './shapes';
export { depict, morphState, type DepictOptions, type MorphState } from './state';
export {
  morphTable,
  placeOn,
  type FieldScale,
  type MorphField,
  type MorphTable,
  type MorphTableOptions,
  type Sampler,
} from './table';
export { alongTrend, trendSlopes, type AlongTrendOptions, type MarkOrientation, type TrendFit } from './trend';
