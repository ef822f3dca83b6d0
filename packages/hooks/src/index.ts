'use client';

export type { Moment } from './clock/clock';
export type { Scale, Scales } from './clock/scales';
export type { Animated, AnimationOptions, AnimationProps } from './clock/use-clock';
export { usePlayback, type Playback, type PlaybackOptions, type PlaybackProps } from './clock/use-playback';
export type { Animation } from './clock/use-retarget';
export * from './blocks/index';
export * from './histogram/index';
export * from './race/index';
export * from './confusion/index';
export * from './stacked/index';
export * from './morph/index';
