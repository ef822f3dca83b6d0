export { lineOrScatter, type MarkChoice } from './line-or-scatter';
export { m4, seriesIndex, type SeriesIndex } from './m4';
export type { SeriesWindow } from './series';
export type { SeriesAnswer, SeriesRequest, SeriesSource } from './source';
