export type { DensityFrame, DensityGrid } from './frame';
export type { QueryShape, SeriesQuery, SlopeQuery, Timebox } from './query';
export type { DensityFields } from './read';
export { seriesSearch, type SeriesSearch } from './search';
export type { DensitySeries } from './state';
