export { AnimatedStackedBars, type AnimatedStackedBarsProps } from './animated-stacked-bars';
export type { StackedBarsStrings } from './words';
export type { StackedDatum } from '@aquanim/core/stacked/frame';
