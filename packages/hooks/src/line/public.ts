export type { LineChartDataProps } from './model';
export {
  useLineChart,
  type LineChartAnimation,
  type LineChartBaseProps,
  type UseLineChartOptions,
} from './use-line-chart';
export type { SourceStatus } from './use-source';
