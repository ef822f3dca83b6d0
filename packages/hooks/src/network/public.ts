export type { NetworkPositions } from './positions';
export {
  useNetwork,
  type NetworkAnimation,
  type NetworkBaseProps,
  type NetworkDataProps,
  type UseNetworkOptions,
} from './use-network';
