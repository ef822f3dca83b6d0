import type { RacePlan } from '@aquanim/core/race/bar-race';
import type { RaceBar } from '@aquanim/core/race/race-frame';
import type { RaceTime } from '@aquanim/core/race/timeline';
import type { LegendEntry } from '../marks/legend';
import type { BarRaceLook } from './props';
import type { BarRaceStrings } from './strings';
import type { Survey } from './survey';

/** All that drawing a race takes from a render. */
export interface Setting {
  race: RacePlan;
  survey: Survey;
  look: BarRaceLook;
  strings: BarRaceStrings;
  legend: readonly LegendEntry[];
  isVertical: boolean;
  writeValue(value: number): string;
  writeTime(time: RaceTime): string;
  fillOf(bar: Pick<RaceBar, 'key' | 'group'>): string;
}
