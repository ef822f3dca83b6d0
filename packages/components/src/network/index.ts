export { AnimatedNetwork } from './chart';
export type { AnimatedNetworkProps, NetworkDatum } from './props';
export type { NetworkFacts, NetworkStrings } from './strings';
