export type { SeriesAnswer, SeriesRequest, SeriesSource } from '@aquanim/core/series';
export { buildSeriesIndex } from './build';
export { serveSeries } from './serve';
export { sqlSeries } from './source';
export type { Query, SqlSeriesOptions, TableName } from './table';
