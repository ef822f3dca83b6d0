export {
  useStackedBars,
  type StackedBarsAnimation,
  type StackedBarsData,
  type StackedBarsProps,
  type UseStackedBarsOptions,
} from './use-stacked-bars';
