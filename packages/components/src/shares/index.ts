export { AnimatedShares } from './chart';
export type { AnimatedSharesProps } from './props';
export type { SharesFacts, SharesStrings } from './strings';
