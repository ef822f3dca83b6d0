export type { SharesCell, SharesFrame } from './frame';
export { keepPlaces } from './keep';
export type { SharesDatum, SharesItem, SharesLayout, SharesState } from './state';
export type { SharesFields } from './tally';
export { sharesTransition } from './transition';
export type { Cell, OutlineFrame } from '../liquid/frame';
