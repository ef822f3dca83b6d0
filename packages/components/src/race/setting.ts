import type { RaceBar, RaceFrame, RacePlan, RaceTime } from '@aquanim/core/race';
import type { GroupProps } from '@aquanim/engine/drawing';
import type { LegendEntry } from '@aquanim/engine/marks';
import type { BarRaceDatum, BarRaceLook } from './props';
import type { BarRaceStrings } from './strings';
import type { Survey } from './survey';

/** The colour of a group, or of a name that has none. */
export type FillOf = (name: string, isFaint?: boolean) => string;

/** All that drawing a race takes from a render. */
export interface Setting {
  race: RacePlan;
  survey: Survey;
  look: Omit<BarRaceLook, 'colors'> & Pick<GroupProps, 'groupNames'>;
  strings: BarRaceStrings;
  legend: readonly LegendEntry[];
  isVertical: boolean;
  /** Whether a name is outside the highlight, if there is one. */
  isFaint(name: string): boolean;
  writeValue(value: number): string;
  writeTime(time: RaceTime): string;
  /** A bar as users are told of it. */
  datumOf(bar: RaceBar, frame: RaceFrame): BarRaceDatum;
  /** A bar's own colour, where `colors` is a function of the datum. */
  ownFill?(bar: RaceBar, frame: RaceFrame): string | undefined;
  /** Chooses the colours, given the page's way to resolve one. */
  fills(resolve?: (color: string) => string): FillOf;
}
