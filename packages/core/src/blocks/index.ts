export type { BlockOptions, LiquidOptions } from './block';
export { reshape, type ReshapeOptions } from './reshape';
