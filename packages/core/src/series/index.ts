export { fetchSeries } from './fetch-series';
export { checkedSeries, m4 } from './m4';
export { MOST_COLUMNS, type SeriesAnswer, type SeriesMessage, type SeriesRequest, type SeriesSource } from './source';
export { seek, Series, type SeriesWindow } from './series';
