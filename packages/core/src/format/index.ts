export { numberFormats, type NumberFormats } from './numbers';
export { ticks } from './ticks';
