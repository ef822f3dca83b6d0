export { momentOf, type Moment } from './clock';
export { runningClocks, setManual, tickManually } from './frame-loop';
export { safely } from './safely';
export type { Animated, AnimationOptions, ChartAnimation, Scale, Scales, Unscaled } from './scales';
export { DEFAULT_SIZE, type AnimationProps, type ClockOptions, type Viewed } from './use-clock';
export {
  usePlayback,
  usePlaybackFrames,
  type PlaybackAnimation,
  type PlaybackProps,
  type UsePlaybackOptions,
} from './use-playback';
export { useRetarget, type Model } from './use-retarget';
