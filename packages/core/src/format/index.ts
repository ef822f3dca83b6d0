export { numberFormats, type NumberFormats } from './numbers';
export { ticks } from './ticks';
export { inFull, toldApart } from './samples';
