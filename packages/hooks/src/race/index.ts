export { useBarRace, type BarRaceAnimation, type BarRaceOptions } from './use-bar-race';
export type { BarRaceData } from './use-race-plan';
export type { RacePlaybackProps, RaceState, RaceVerbs } from './use-race-playback';
