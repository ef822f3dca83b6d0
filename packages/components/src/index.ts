'use client';

export type { Axis, PixelScale, PixelScales } from '@aquanim/core/axis';
export type { ColorFunction, Colors } from '@aquanim/core/paint';
export type { StackedDatum } from '@aquanim/core/stacked';
export type { Storyboard, StoryStep } from '@aquanim/core/storyboard';
export {
  defineChart,
  type ChartDefinition,
  type DefinedAxis,
  type DefinedChartProps,
  type DefinedChartStrings,
  type DrawContext,
} from '@aquanim/engine/define';
export type {
  ChartProps,
  ChartStrings,
  Entrance,
  GroupProps,
  Margin,
  OverlayContext,
  PlotProps,
  Reference,
  ReferenceValue,
  Tip,
} from '@aquanim/engine/drawing';
export { storyboard, type StoryboardOptions } from '@aquanim/engine/entrance';
export { ConfusionMosaic, type ConfusionDatum, type ConfusionMosaicProps, type ConfusionStrings } from './confusion';
export {
  AnimatedHistogram,
  type AnimatedHistogramProps,
  type HistogramAxis,
  type HistogramDatum,
  type HistogramStrings,
} from './histogram';
export { LiquidChart, type LiquidChartProps, type LiquidChartStrings } from './liquid';
export { MorphChart, type MorphChartProps, type MorphDatum, type MorphReference, type MorphStrings } from './morph';
export {
  AnimatedBarRace,
  type AnimatedBarRaceProps,
  type BarRaceDatum,
  type BarRaceElement,
  type BarRaceStrings,
} from './race';
export { AnimatedStackedBars, type AnimatedStackedBarsProps, type StackedBarsStrings } from './stacked';
export { ChartStory, type ChartStoryProps, type StoryStrings } from './storyboard';
export * from './shares';
export * from './line';
export * from './density';
export * from './network';
