export {
  useStackedBars,
  type StackedBarsAnimation,
  type StackedBarsData,
  type StackedBarsOptions,
  type StackedBarsProps,
} from './use-stacked-bars';
