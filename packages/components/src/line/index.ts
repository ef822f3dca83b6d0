export { fetchSeries, type SeriesSource } from '@aquanim/core/series';
