export { directionOf } from './direction';
export { fitNames, fitText } from './fit-text';
export { estimateWidth, hasCanvas, measureIn, type Measure } from './measure';
