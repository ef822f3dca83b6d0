export { barRace, type BarRace } from './bar-race';
export { keyframes, type KeyframeOptions, type Keyframes } from './keyframes';
export type { RaceMethod } from './methods';
export type { RaceCaption, RaceOptions } from './options';
export type { Overtake } from './overtakes';
export type { RaceBar, RaceFrame } from './race-frame';
export { rankStages } from './rank-stages';
export type { RaceTime } from './timeline';
