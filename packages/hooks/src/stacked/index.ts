export {
  useStackedBars,
  useStackedFrames,
  type StackedBarsAnimation,
  type StackedBarsDataProps,
  type StackedBarsProps,
  type UseStackedBarsOptions,
} from './use-stacked-bars';
