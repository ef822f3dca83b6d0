export type { Direction, Drawing, Layout, Link, PlacedFrame, Room, Target, Targets, Tip } from './drawing';
export type { Entrance } from './entrance';
export { plotIn } from './framing';
export { readPlot } from './plot';
export {
  CHART_STRINGS,
  type ChartProps,
  type ChartStrings,
  type GroupProps,
  type Margin,
  type OverlayContext,
  type PlotProps,
} from './props';
export { carried, readReference, type Reference, type ReferenceValue } from './references';
export { byPlace, listed } from './targets';
