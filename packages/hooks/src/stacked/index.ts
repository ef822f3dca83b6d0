export type { Dealt, StackedBarsDataProps } from './model';
export {
  useStackedBars,
  useStackedFrames,
  type StackedBarsAnimation,
  type StackedBarsProps,
  type UseStackedBarsOptions,
} from './use-stacked-bars';
