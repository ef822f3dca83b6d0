export { AnimatedStackedBars } from './chart';
export type { AnimatedStackedBarsProps } from './props';
export type { StackedBarsStrings } from './strings';
