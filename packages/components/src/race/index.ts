export { AnimatedBarRace } from './chart';
export type { AnimatedBarRaceProps, BarRaceDatum, BarRaceElement } from './props';
export type { BarRaceStrings } from './strings';
