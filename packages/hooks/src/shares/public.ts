export type { SharesDataProps } from './model';
export { useShares, type SharesAnimation, type SharesProps, type UseSharesOptions } from './use-shares';
