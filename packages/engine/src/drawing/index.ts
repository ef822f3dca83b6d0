export type { Axis } from './axis-options';
export type { Direction, Drawing, Layout, PlacedFrame, Room, Target, Targets, Tip } from './drawing';
export type { Entrance } from './entrance';
export { scalesOf, type PixelScale, type PixelScales } from './pixels';
export { CHART_STRINGS, type ChartProps, type ChartStrings, type OverlayContext } from './props';
export { byPlace, listed } from './targets';
