export type { MorphFrame } from './frame';
export { morphTransition, type MorphOptions } from './morph-transition';
export type { MatchRule } from './pairing';
export type {
  Depiction,
  MorphAxis,
  MorphPoint,
  Polygon,
  Representation,
  RepresentationName,
  RepresentationStrings,
} from './representation';
export { morphShapes, type MorphShape } from './shapes';
export { morphState, type DepictOptions, type MorphState } from './state';
export type { FieldScale, MorphField, MorphTable, MorphTableOptions, Sampler } from './table';
export { alongTrend, trendSlopes, type AlongTrendOptions, type Orientation, type TrendFit } from './trend';
