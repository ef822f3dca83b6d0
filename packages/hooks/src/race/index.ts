export { useBarRace, type BarRaceAnimation, type UseBarRaceOptions } from './use-bar-race';
export type { BarRaceProps } from './use-race-plan';
export type { BarRacePlaybackProps, BarRaceState, BarRaceControls } from './use-race-playback';
