export {
  axisNumber,
  axisOf,
  checkAxis,
  rangeOf,
  readAxis,
  type Axis,
  type AxisProps,
  type AxisRange,
  type AxisValue,
  type CheckedAxis,
} from './options';
export { logTicks, pixelScale, scalesOf, type PixelScale, type PixelScales, type Span, type Spans } from './scale';
export { statisticOf, type Asked, type Statistic } from './statistic';
