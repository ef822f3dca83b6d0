import { alignGroups, groupLike, type Line } from './align';
import type { Actor } from './cast';
import { select } from './select';
import type { Storyboard } from './storyboard';
import { beatMaker, beatsOf, shift, spanOf, startOf, type Beat, type Span } from './timing';

export interface TimedUnit extends Span {
  beats: Beat[];
}

/** Every unit's beats, timed from the storyboard's start. */
export function schedule({ units }: Storyboard, cast: readonly Actor[]): TimedUnit[] {
  const targets = units.map(({ align }) => (align ? units.findIndex(({ name }) => name === align.unit) : undefined));

  // Aligning by group lengthens an earlier unit, so every unit's inside is settled before any is placed.
  const lines: (Line & { isLed: boolean })[] = [];
  units.forEach((unit, i) => {
    const path = `storyboard.units[${i}]`;
    const actors = select(cast, unit, path);
    const fields = (unit.groupBy ?? []).map(({ field }) => field);
    const target = unit.align?.by === 'group' ? lines[targets[i]!] : undefined;
    if (!target?.beats.length) {
      const beats = beatsOf(unit, actors, path);
      return lines.push({ fields, beats, columns: beats.map((beat) => [beat]), isLed: false });
    }
    const beatOf = beatMaker(unit, actors, path);
    const isGrouped = fields.length > 0;
    const beats = isGrouped ? beatsOf(unit, actors, path) : groupLike(target, actors).map((group) => beatOf(...group));
    alignGroups(beats, target, unit);
    beats.sort((a, b) => a.start - b.start);
    lines.push({ fields: isGrouped ? fields : target.fields, beats, columns: target.columns, isLed: true });
  });

  const timed: TimedUnit[] = [];
  lines.forEach(({ beats, columns, isLed }, i) => {
    const previous = timed[targets[i] ?? i - 1];
    const start = startOf(previous, units[i].start, units[i].offset);
    if (!isLed) shift(columns.flat(), start);
    timed.push({ beats, ...(beats.length > 0 ? spanOf(beats) : { start, end: start }) });
  });
  return timed;
}
