'use client';

export { useReshape, type ReshapeAnimation, type UseReshapeOptions } from './blocks';
export {
  usePlayback,
  type Animated,
  type AnimationOptions,
  type AnimationProps,
  type ChartAnimation,
  type Moment,
  type PlaybackAnimation,
  type PlaybackProps,
  type Scale,
  type Scales,
  type UsePlaybackOptions,
} from './clock';
export {
  useConfusionMosaic,
  type ConfusionMosaicAnimation,
  type ConfusionProps,
  type UseConfusionMosaicOptions,
} from './confusion';
export {
  useHistogram,
  type HistogramAnimation,
  type HistogramDataProps,
  type HistogramProps,
  type HistogramRange,
  type UseHistogramOptions,
} from './histogram';
export { useMorph, type MorphAnimation, type MorphDataProps, type MorphProps, type UseMorphOptions } from './morph';
export {
  useBarRace,
  type BarRaceAnimation,
  type BarRaceControls,
  type BarRacePlaybackProps,
  type BarRaceProps,
  type BarRaceState,
  type UseBarRaceOptions,
} from './race';
export {
  useStackedBars,
  type StackedBarsAnimation,
  type StackedBarsDataProps,
  type StackedBarsProps,
  type UseStackedBarsOptions,
} from './stacked';
export {
  useStory,
  type StoryAnimation,
  type StoryChartProps,
  type StoryProps,
  type UseStoryOptions,
} from './storyboard';
export * from './shares/public';
export * from './line/public';
export * from './density/public';
export * from './network/public';
