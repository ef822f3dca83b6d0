'use client';

export type { PixelScale, PixelScales } from './chart/pixels';
export type { ChartProps, ChartStrings, OverlayContext } from './chart/props';
export { LiquidChart, type LiquidChartProps, type LiquidChartStrings } from './liquid/liquid-chart';
export type { Colors } from './marks/colors';
export * from './histogram/index';
export * from './race/index';
export * from './confusion/index';
export * from './stacked/index';
export * from './morph/index';
export * from './storyboard/index';
