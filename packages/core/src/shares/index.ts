export type { SharesCell, SharesFrame } from './frame';
export { keepPlaces } from './keep';
export { selectShares } from './select';
export { checkedItems, type SharesDatum, type SharesLayout, type SharesState } from './state';
export { tallyShares, type SharesFields, type Tallied } from './tally';
export { fitShares, planShares } from './transition';
export { groupBy, sumOf } from './tree';
