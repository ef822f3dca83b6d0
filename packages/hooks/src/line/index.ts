export { useLineFrames, type LineChartBaseProps, type LineFrames } from './use-line-chart';
