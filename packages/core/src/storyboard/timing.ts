import { refuse } from '../input/errors';
import { valueOf, type Actor } from './cast';
import { checkSort, groupsOf } from './groups';
import { checkField } from './select';
import type { StoryboardEffect, StoryboardScale, StoryboardStart, StoryboardUnit, StoryboardValue } from './storyboard';

export interface Span {
  start: number;
  end: number;
}

/** One effect on one mark. */
export interface Cue extends Span {
  actor: Actor;
  effect: StoryboardEffect;
}

/** An innermost group. Its cues count from its start, so moving it moves them all. */
export interface Beat extends Span {
  keys: (StoryboardValue | undefined)[];
  actors: Actor[];
  cues: Cue[];
}

const DEFAULT_MS = 300;
const DEFAULT_CAP_MS = 10_000;

/** When something starts. With nothing before it, that is `gap` whatever it counts from. */
export function startOf(previous: Span | undefined, start: StoryboardStart | undefined, gap = 0): number {
  const from = !previous || start === 'absolute' ? 0 : start === 'after previous' ? previous.end : previous.start;
  return Math.max(from + gap, 0);
}

export function spanOf(spans: readonly Span[]): Span {
  let [start, end] = [spans.length > 0 ? Infinity : 0, 0];
  for (const span of spans) [start, end] = [Math.min(start, span.start), Math.max(end, span.end)];
  return { start, end };
}

export function shift(spans: readonly Span[], by: number): void {
  for (const span of spans) [span.start, span.end] = [span.start + by, span.end + by];
}

/** Canis's rule, min · v / least v, on sizes and with a cap, so that it holds for any numbers. */
function timer(time: number | StoryboardScale, actors: readonly Actor[], path: string): (actor: Actor) => number {
  if (typeof time === 'number') return () => time;
  const { field, min = DEFAULT_MS, max = Math.max(DEFAULT_CAP_MS, min) } = time;
  if (max < min) refuse(`${path}.max`, `at least the min of ${min}`, max);
  checkField(`${path}.field`, field, actors);
  const sizeOf = (actor: Actor): number => {
    const value = valueOf(actor, field) ?? 0;
    return typeof value === 'number' ? Math.abs(value) : refuse(`${path}.field`, 'a field of numbers', field);
  };
  const least = actors.reduce((low, actor) => Math.min(low, sizeOf(actor) || Infinity), Infinity);
  return (actor) => Math.min(Math.max((min * sizeOf(actor)) / least, min), max);
}

/** Makes the beats of a unit's marks, each starting at 0. */
export function beatMaker(
  { effects = [{ type: 'fade' }] }: StoryboardUnit,
  all: readonly Actor[],
  path: string,
): (actors: Actor[], keys: Beat['keys']) => Beat {
  const timed = effects.map((effect, i) => ({
    effect,
    durationOf: timer(effect.duration ?? DEFAULT_MS, all, `${path}.effects[${i}].duration`),
    offsetOf: timer(effect.offset ?? 0, all, `${path}.effects[${i}].offset`),
  }));
  return (actors, keys) => {
    const cues = actors.flatMap((actor) => {
      let previous: Cue | undefined;
      return timed.map(({ effect, durationOf, offsetOf }) => {
        const start = startOf(previous, effect.start, offsetOf(actor));
        return (previous = { actor, effect, start, end: start + durationOf(actor) });
      });
    });
    return { keys, actors, cues, start: 0, end: spanOf(cues).end };
  };
}

/** A unit's beats, timed from its own start. Timing is solved from the innermost groups outwards. */
export function beatsOf(unit: StoryboardUnit, all: Actor[], path: string): Beat[] {
  const { groupBy = [], optional } = unit;
  groupBy.forEach((grouping, i) => {
    checkField(`${path}.groupBy[${i}].field`, grouping.field, all);
    if (grouping.sortBy) checkField(`${path}.groupBy[${i}].sortBy`, grouping.sortBy, all);
    if (!optional && Array.isArray(grouping.sort)) checkSort(`${path}.groupBy[${i}].sort`, grouping, all);
  });
  const beatOf = beatMaker(unit, all, path);
  const solve = (actors: Actor[], keys: Beat['keys']): Beat[] => {
    const grouping = groupBy[keys.length];
    if (!grouping) return [beatOf(actors, keys)];
    let previous: Span | undefined;
    return groupsOf(actors, grouping).flatMap(([key, members]) => {
      const beats = solve(members, [...keys, key]);
      if (beats.length === 0) return [];
      shift(beats, previous ? startOf(previous, grouping.start, grouping.delay) : 0);
      previous = spanOf(beats);
      return beats;
    });
  };
  return all.length > 0 ? solve(all, []) : [];
}
