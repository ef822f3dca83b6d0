export type { MorphBackdrop, MorphFrame, MorphLook, MorphPaint, MorphPolygons, MorphRail } from './frame';
export { morphTransition, type MorphOptions } from './morph-transition';
export type { MatchRule } from './pairing';
export type {
  Depiction,
  MorphAxis,
  MorphPoint,
  MorphPolygon,
  Representation,
  RepresentationName,
  RepresentationStrings,
} from './representation';
export { morphShapes, type MorphShape } from './shapes';
export { morphState, type DepictOptions, type MorphState } from './state';
export type { FieldScale, MorphField, MorphTable, MorphTableOptions, Sampler } from './table';
export { alongTrend, trendSlopes, type AlongTrendOptions, type MarkOrientation, type TrendFit } from './trend';
