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
export { hatch } from './hatch';
export { layoutLegend, legendMarks, type Legend, type LegendEntry } from './legend';
export { boxOf, frameMarks, guideMark, liquidMark } from './liquid-marks';
