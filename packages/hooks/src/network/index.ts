export { useNetworkFrames, type NetworkBaseProps, type NetworkFrames } from './use-network';
