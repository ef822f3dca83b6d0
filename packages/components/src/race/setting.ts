import type { RacePlan, RaceTime } from '@aquanim/core/race';
import type { LegendEntry } from '@aquanim/engine/marks';
import type { BarRaceLook } from './props';
import type { BarRaceStrings } from './strings';
import type { Survey } from './survey';

/** The colour of a group, or of a name that has none. */
export type FillOf = (name: string, isFaint?: boolean) => string;

/** All that drawing a race takes from a render. */
export interface Setting {
  race: RacePlan;
  survey: Survey;
  look: BarRaceLook;
  strings: BarRaceStrings;
  legend: readonly Omit<LegendEntry, 'color'>[];
  isVertical: boolean;
  /** Whether a name is outside the highlight, if there is one. */
  isFaint(name: string): boolean;
  writeValue(value: number): string;
  writeTime(time: RaceTime): string;
  /** Chooses the colours, given the page's way to resolve one. */
  fills(resolve?: (color: string) => string): FillOf;
}
