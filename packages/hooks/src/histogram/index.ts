export { useHistogram, type HistogramAnimation, type HistogramRange, type UseHistogramOptions } from './use-histogram';
