import type { Mark } from '../marks/mark';
import { clamp01, lerp } from '../transition/transition';
import { partition, type Actor } from './cast';
import { EASINGS } from './easings';
import { sweepOf, type Look, type Sweep } from './effects';
import { zeroLine } from './flow';
import type { Beat, Span } from './timing';

/** One effect on one mark, timed from the storyboard's start. */
interface Move extends Span {
  isOut: boolean;
  easing(t: number): number;
  sweep: Sweep;
  /** When the run of moves in or out that holds this one begins. */
  since: number;
}

/** All that one mark does, in order. */
export type Part = readonly Move[];

/** The share of a mark's way in that its labels and outlines wait for, unless a unit selects them. */
const LABEL_LAG = 0.8;

/** The part of each mark that moves. */
export function partsOf(beats: readonly Beat[], cast: readonly Actor[]): Map<Actor, Part> {
  const zero = zeroLine(cast);
  const moves: (Move & { actor: Actor })[] = [];
  for (const beat of beats) {
    for (const [effect, cues] of partition(beat.cues, (cue) => cue.effect)) {
      const { type, easing = 'linear', scope = type === 'fill' || type === 'drain' ? 'group' : 'mark' } = effect;
      const common = { isOut: effect.out || type === 'drain', easing: EASINGS[easing], since: 0 };
      // Marks whose times differ, by the data, cannot share a sweep.
      for (const sharers of partition(cues, (cue) => (scope === 'mark' ? cue : `${cue.start} ${cue.end}`)).values()) {
        const actors = sharers.map(({ actor }) => actor);
        const sweep = sweepOf(effect, actors, zero);
        for (const { actor, start, end } of sharers) {
          moves.push({ ...common, actor, sweep, start: beat.start + start, end: beat.start + end });
        }
      }
    }
  }
  const parts = new Map<Actor, Move[]>(partition(moves, ({ actor }) => actor));
  for (const part of parts.values()) {
    part.sort((a, b) => a.start - b.start);
    part.forEach((move, i) => {
      if (i > 0) move.since = move.isOut === part[i - 1].isOut ? part[i - 1].since : move.start;
    });
  }

  const fade = sweepOf({ type: 'fade' }, [], zero);
  const follow = ({ start, end, isOut, since }: Move): Move => {
    const span = isOut ? { start, end: lerp(end, start, LABEL_LAG) } : { start: lerp(start, end, LABEL_LAG), end };
    return { ...span, isOut, since, easing: EASINGS.linear, sweep: fade };
  };
  for (const actor of cast) {
    const lead = actor.owner && !parts.has(actor) && parts.get(actor.owner);
    if (lead) parts.set(actor, lead.map(follow));
  }
  return parts;
}

/** What draws a mark at a time: the mark itself while no effect is at work, and nothing while it is away. */
export function marksAt(actor: Actor, part: Part, time: number): Mark[] {
  const look: Look = { mark: actor.mark, opacity: 1, masks: [], vessel: 0 };
  // Effects of one run hold their ends until the next run, so two that overlap in part make no jump.
  const run = part.reduce((last, move) => (move.since <= time ? move : last));
  for (const move of part) {
    const { start, end, isOut, since } = move;
    const isInRun = since === run.since && isOut === run.isOut;
    if (!isInRun && !(time > start && time < end)) continue;
    const t = time >= end ? 1 : clamp01(move.easing(clamp01((time - start) / (end - start))));
    const share = isOut ? 1 - t : t;
    if (share === 0) return [];
    if (share < 1) move.sweep(look, share, actor);
  }
  const { mark, opacity, clip, masks, vessel } = look;
  if (opacity === 1 && !clip && masks.length === 0) return [mark];
  const faded = (by: number): Mark => (by === 1 ? mark : { ...mark, opacity: (mark.opacity ?? 1) * by });
  const key = `${mark.role} ${mark.key}`;
  let marks = [faded(opacity)];
  if (clip) marks = clip.width > 0 && clip.height > 0 ? [{ type: 'group', key, clip, marks }] : [];
  if (clip && vessel > 0) marks.unshift({ ...faded(opacity * vessel), role: 'vessel', key, datum: undefined });
  for (const mask of masks) marks = [{ type: 'group', key, mask, marks }];
  return marks;
}
