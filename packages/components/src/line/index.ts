export { fetchSeries, type SeriesAnswer, type SeriesRequest, type SeriesSource } from '@aquanim/core/series';
export { AnimatedLineChart } from './chart';
export type { AnimatedLineChartProps, LineDatum } from './props';
export type { LineChartFacts, LineChartStrings } from './strings';
