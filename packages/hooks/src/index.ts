'use client';

export type { Moment } from './clock/clock';
export type { Animated, ChartAnimation, AnimationOptions, Scale, Scales } from './clock/scales';
export type { AnimationProps } from './clock/use-clock';
export { usePlayback, type PlaybackAnimation, type UsePlaybackOptions, type PlaybackProps } from './clock/use-playback';
export * from './blocks/index';
export * from './histogram/index';
export * from './race/index';
export * from './confusion/index';
export * from './stacked/index';
export * from './morph/index';
export * from './storyboard/index';
