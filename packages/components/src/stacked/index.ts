export { AnimatedStackedBars, type AnimatedStackedBarsProps } from './animated-stacked-bars';
export type { StackedBarsFacts, StackedBarsStrings } from './words';
