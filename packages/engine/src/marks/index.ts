export { axesMarks, layoutAxes, type AxesLayout, type AxisPlan } from './axes';
export {
  AXIS_ROW,
  AXIS_TITLE_SIZE,
  axisMarks,
  axisTitle,
  layoutTicks,
  TICK_GAP,
  TICK_SIZE,
  widest,
  type Tick,
} from './axis';
export { cropped, within } from './cropped';
export { hatch } from './hatch';
export { hidingEntry, layoutLegend, legendMarks, type Legend, type LegendEntry } from './legend';
export { boxOf, frameMarks, guideMark, liquidMark } from './liquid-marks';
