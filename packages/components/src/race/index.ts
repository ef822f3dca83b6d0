export { AnimatedBarRace } from './chart';
export type { AnimatedBarRaceProps, BarRaceDatum, BarRaceElement, TimedBarRaceProps } from './props';
export type { BarRaceStrings } from './strings';
