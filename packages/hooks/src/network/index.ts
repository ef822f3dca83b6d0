export { readerOf } from './reader';
export { useNetworkFrames, type NetworkBaseProps, type NetworkFrames } from './use-network';
