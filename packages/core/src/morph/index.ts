export {
  axesOf,
  sideOf,
  spansOf,
  type MorphBackdrop,
  type MorphFrame,
  type MorphLook,
  type MorphPaint,
  type MorphPolygons,
  type MorphRail,
} from './frame';
export { settingsOf, type MorphField } from './fields';
export { distanceTo, touches } from './hit';
export { checkMorphOptions, morphFrom, morphTransition, type MorphOptions } from './morph-transition';
export type { MatchRule } from './pairing';
export { alongPath, blendPaths, sharesAxis } from './rails';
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
export { placeOn, ticksOn, type FieldScale } from './scale';
export { cssOf, morphShapes, palettes, projectAll, projector, squared, type MorphShape } from './shapes';
export { depict, morphState, type Depicting, type DepictOptions, type MorphState } from './state';
export { morphTable, type MorphTable, type MorphTableOptions, type Sampler } from './table';
export { alongTrend, trendSlopes, type AlongTrendOptions, type MarkOrientation, type TrendFit } from './trend';
