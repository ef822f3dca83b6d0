export {
  useHistogram,
  useHistogramFrames,
  type HistogramAnimation,
  type HistogramDataProps,
  type HistogramProps,
  type HistogramRange,
  type UseHistogramOptions,
} from './use-histogram';
