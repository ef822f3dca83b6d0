export { CLOCK, parseDate } from './date';
export { equal } from './equal';
export { oneOf, quote, refuse } from './errors';
export { accessor, toName, toNumber, type Field } from './field';
export { isSeason, parsePeriod } from './period';
export { sourced, type Sourced } from './sourced';
