import { partition, valueOf, type Actor } from './cast';
import type { StoryboardUnit } from './storyboard';
import { shift, spanOf, startOf, type Beat } from './timing';

/** A unit's beats, and the fields that their keys are values of. */
export interface Line {
  fields: readonly string[];
  beats: Beat[];
  /** The beats that move together when room is made: each of the leading unit's, with those that are aligned on it. */
  columns: Beat[][];
}

/** Finds the target's beats that agree with some marks on every field in which the marks agree with each other. */
function matcher({ fields, beats }: Line): (actors: readonly Actor[]) => Beat[] | undefined {
  const indexes = new Map<string, Map<string, Beat[]>>();
  return (actors) => {
    const values = fields.map((field) => {
      const value = valueOf(actors[0], field);
      return actors.every((actor) => valueOf(actor, field) === value) ? value : undefined;
    });
    const shared = values.flatMap((value, i) => (value === undefined ? [] : [i]));
    if (shared.length === 0) return undefined;
    const keyOf = (keys: Beat['keys']): string => JSON.stringify(shared.map((i) => `${keys[i]}`));
    const index = indexes.get(`${shared}`) ?? partition(beats, ({ keys }) => keyOf(keys));
    indexes.set(`${shared}`, index);
    return index.get(keyOf(values));
  };
}

/** Groups the marks of a unit with no `groupBy` as the target's are. A mark that matches none stands alone. */
export function groupLike(target: Line, actors: readonly Actor[]): [Actor[], Beat['keys']][] {
  const match = matcher(target);
  return [...partition(actors, (actor) => match([actor]) ?? actor).values()].map((members) => [
    members,
    target.fields.map((field) => valueOf(members[0], field)),
  ]);
}

/**
 * Times each beat from its match in the target, by datum or else by order. Where it outlasts its match, the target's
 * later beats are pushed back by as much.
 */
export function alignGroups(beats: readonly Beat[], target: Line, { start, offset }: StoryboardUnit): void {
  const match = matcher(target);
  const columnOf = new Map(target.columns.flatMap((column, i) => column.map((beat) => [beat, i] as const)));
  const pairs = beats.map((beat, i) => ({
    beat,
    anchors: match(beat.actors) ?? [target.beats[Math.min(i, target.beats.length - 1)]],
  }));
  const waiting = partition(pairs, ({ anchors }) =>
    anchors.reduce((last, anchor) => Math.max(last, columnOf.get(anchor)!), 0),
  );
  let pushed = 0;
  target.columns.forEach((column, i) => {
    shift(column, pushed);
    const here = waiting.get(i) ?? [];
    const before = spanOf([...column, ...here.flatMap(({ anchors }) => anchors)]).end;
    for (const { beat, anchors } of here) {
      shift([beat], startOf(spanOf(anchors), start, offset) - beat.start);
      column.push(beat);
    }
    pushed += Math.max(spanOf(column).end - before, 0);
  });
}
