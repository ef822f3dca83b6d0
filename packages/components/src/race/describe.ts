import type { NumberFormats } from '@aquanim/core/format';
import type { RaceFrame } from '@aquanim/core/race';
import type { Table } from '@aquanim/engine/access';
import type { Setting } from './setting';

/** Who leads in a frame, as a sentence. */
export function leaderOf({ bars, date }: RaceFrame, { race, strings, writeTime, writeValue }: Setting): string {
  if (bars.length === 0) return '';
  const { key, value } = bars.reduce((a, b) => (race.lineup.sign * (b.value - a.value) > 0 ? b : a));
  return strings.leader(writeTime(date!), key, writeValue(value));
}

export function raceSummary(setting: Setting, formats: NumberFormats): string {
  const { race, strings, writeTime } = setting;
  const { times } = race.keyframes;
  const leaders = new Set([0, 1].map((end) => leaderOf(race.at(end), setting)));
  const count = formats.number(race.lineup.entrants.length);
  return [strings.summary(count, writeTime(times[0]), writeTime(times.at(-1)!)), ...leaders].join(' ').trim();
}

/** The top of each keyframe, the latest first, since a table that is cut short should hold the result. */
export function raceTable(setting: Setting, formats: NumberFormats, limit: number): Table {
  const { race, strings, writeTime, writeValue } = setting;
  const { times, names, values } = race.keyframes;
  const { standings } = race.lineup;
  const rows: string[][] = [];
  for (let k = times.length - 1; k >= 0 && rows.length < limit; k--) {
    standings[k].forEach((name, rank) => {
      rows.push([writeTime(times[k]), formats.number(rank + 1), names[name], writeValue(values[k][name])]);
    });
  }
  const total = standings.reduce((sum, order) => sum + order.length, 0);
  return { columns: [strings.time, strings.rank, strings.bar, strings.value], rows, total };
}
