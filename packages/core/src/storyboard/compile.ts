import type { Mark } from '../marks/mark';
import { clamp01, type Transition } from '../transition/transition';
import { castOf, type StoryboardMark } from './cast';
import { checkStoryboard } from './check';
import { marksAt, partsOf } from './parts';
import { schedule } from './schedule';
import type { Storyboard, StoryboardValue } from './storyboard';
import { spanOf } from './timing';

/** Marks that start together. Times are in milliseconds from the storyboard's start. */
export interface TimelineGroup {
  /** The group's value of each field that it is grouped by. */
  keys: readonly (StoryboardValue | undefined)[];
  /** Its marks. */
  marks: readonly StoryboardMark[];
  /** When it starts. */
  start: number;
  /** When its last mark is done. */
  end: number;
}

/** When one unit plays. */
export interface TimelineUnit {
  /** The unit's name, if it has one. */
  name: string | undefined;
  /** Its innermost groups. */
  groups: readonly TimelineGroup[];
  /** When it starts. */
  start: number;
  /** When its last group is done. */
  end: number;
}

/** A storyboard set to one picture. */
export interface CompiledStoryboard extends Transition<Mark[]> {
  /** Every mark that a selector can reach. */
  marks: readonly StoryboardMark[];
  /** The times of each unit, in the storyboard's order. */
  timeline: readonly TimelineUnit[];
}

/** The options of `compileStoryboard`. */
export interface CompileOptions {
  /** The width of a text in pixels, for effects that sweep over one. By default it is estimated. */
  measure?: (text: string, size: number, weight?: number, tabular?: boolean) => number;
}

/** Sets a storyboard to the marks of a still picture. Throws, with the path, for a fault or an empty selection. */
export function compileStoryboard(
  storyboard: Storyboard,
  marks: readonly Mark[],
  { measure = (text, size) => 0.62 * size * text.length }: CompileOptions = {},
): CompiledStoryboard {
  checkStoryboard(storyboard);
  const cast = castOf(marks, measure);
  const units = schedule(storyboard, cast);
  const beats = units.flatMap((unit) => unit.beats);
  const moving = new Map([...partsOf(beats, cast)].map(([actor, part]) => [actor.mark, { actor, part }]));
  const duration = spanOf(beats).end;

  const draw = (list: readonly Mark[], time: number): Mark[] => {
    const drawn: Mark[] = [];
    for (const mark of list) {
      const found = mark.type !== 'group' && moving.get(mark);
      if (found) drawn.push(...marksAt(found.actor, found.part, time));
      else drawn.push(mark.type === 'group' ? { ...mark, marks: draw(mark.marks, time) } : mark);
    }
    return drawn;
  };
  return {
    duration,
    stages: duration > 0 ? [{ name: 'storyboard', changes: 'amount', start: 0, end: 1 }] : [],
    // Rounding may leave an effect's end a hair past the sum that made the duration.
    at: (progress) => draw(marks, progress >= 1 ? Infinity : clamp01(progress) * duration),
    marks: cast,
    timeline: units.map(({ start, end, beats }, i) => ({
      name: storyboard.units[i].name,
      start,
      end,
      groups: beats.map(({ keys, actors, start, end }) => ({ keys, marks: actors, start, end })),
    })),
  };
}
