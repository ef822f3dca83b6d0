export { useBarRace, useRaceFrames, type BarRaceAnimation, type UseBarRaceOptions } from './use-bar-race';
export type { BarRaceProps } from './use-race-plan';
export type { BarRaceControls, BarRacePlaybackProps, BarRaceState } from './use-race-playback';
