export { AnimatedBarRace } from './animated-bar-race';
export type { AnimatedBarRaceProps, BarRaceDatum, BarRaceElement } from './props';
export type { BarRaceStrings } from './strings';
