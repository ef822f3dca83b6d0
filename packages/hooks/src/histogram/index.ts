export type { HistogramDataProps } from './model';
export {
  useHistogram,
  useHistogramFrames,
  type HistogramAnimation,
  type HistogramFrames,
  type HistogramProps,
  type HistogramRange,
  type UseHistogramOptions,
} from './use-histogram';
