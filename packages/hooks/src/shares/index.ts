export { fillsOf } from './model';
export { useSharesFrames, type SharesProps } from './use-shares';
