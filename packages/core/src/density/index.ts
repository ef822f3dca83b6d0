export { edited, endsOf, WHOLE, type Sides } from './edit';
export { frameOf, type DensityFrame, type DensityGrid, type FullFrame } from './frame';
export { pngUrl } from './png';
export { queryOf, unwarp, warp, type QueryShape, type SeriesQuery } from './query';
export { readBundle, type DensityFields } from './read';
export { firstFrom, valueAt } from './search';
export { spansOf } from './spans';
export { densityState, type Bundle, type DensitySeries, type DensityState } from './state';
export { densityTransition } from './transition';
