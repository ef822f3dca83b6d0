export { numberFormats, type NumberFormats } from './numbers';
export { multiple, roundStep, ticks } from './ticks';
