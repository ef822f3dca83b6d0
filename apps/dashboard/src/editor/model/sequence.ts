// From picked marks to a storyboard, by the completion of CAST (Ge, Lee and Wang, 2021).
import {
  completeKeyframe,
  type SequenceCandidate,
  type Storyboard,
  type StoryboardEffect,
  type StoryboardGrouping,
  type StoryboardMark,
  type StoryboardUnit,
} from 'aquanim/core';
import { patched, withUnits } from './edits';
import { isSame, isWithin, namingFieldsOf, selectorOf, sharedBy, splitBy, valueOf, type Marks } from './fields';
import type { Scene } from './scene';
import { fitOf } from './tracks';
import { complete, type Completion, type Opening } from './ways';

/** About how long a new sequence takes, however many keyframes it has. */
const SEQUENCE_MS = 3000;
const EFFECT_MS = 400;
const WIDEST_DOT = 80;
const FRAME_ROLES = ['title', 'axis', 'grid', 'legend'];

const peersOf = (scene: Scene, [{ role }]: Marks): Marks => scene.marks.filter((mark) => mark.role === role);

/** Larger keyframes that hold the picks: what CAST completes them to, each thing that they share, and all. */
export function restsOf(scene: Scene, picked: Marks): Marks[] {
  const peers = peersOf(scene, picked);
  const alike = sharedBy(picked, namingFieldsOf(peers)).map((field) =>
    peers.filter((mark) => valueOf(mark, field) === valueOf(picked[0], field)),
  );
  const offers = [[...picked, ...completeKeyframe(peers, picked).flat()], ...alike, peers];
  return offers.filter(
    (offer, i) => offer.length > picked.length && offers.findIndex((other) => isSame(offer, other)) === i,
  );
}

function effectFor({ role, mark, box }: StoryboardMark): StoryboardEffect {
  if (role !== 'data') return { type: mark.type === 'line' ? 'grow' : 'fade' };
  if (mark.role === 'liquid' || mark.role === 'bar') return { type: 'fill' };
  return box.width > WIDEST_DOT ? { type: 'wipe', from: 'left' } : { type: 'grow' };
}

/** A new unit, with an effect that suits its marks. The fewer its keyframes, the longer each takes. */
export function unitFor(scene: Scene, marks: Marks, keyframes = 1): StoryboardUnit {
  const [{ role }] = marks;
  const share = Math.round(SEQUENCE_MS / (keyframes + 1) / 100) * 100;
  const duration = role === 'data' ? Math.max(share, EFFECT_MS) : EFFECT_MS;
  return {
    select: selectorOf(marks, scene.marks),
    start: 'after previous',
    effects: [{ ...effectFor(marks[0]), duration, easing: 'ease-out' }],
    // A film of another size may leave out labels, or a legend.
    ...(role !== 'data' && { optional: true }),
  };
}

/** Spaces the groups so that the keyframes start in their order, evenly. A few large groups wait for each other. */
function timed({ groupBy, keyframes }: SequenceCandidate): StoryboardGrouping[] {
  const even = SEQUENCE_MS / keyframes.length;
  const step = even > 20 ? Math.round(even / 10) * 10 : +even.toPrecision(1);
  let parents = [keyframes];
  return groupBy.map((grouping) => {
    parents = parents.flatMap((own) => splitBy(own, ([mark]) => valueOf(mark, grouping.field)));
    const size = parents.reduce((most, { length }) => Math.max(most, length), 0);
    const isFew = step >= EFFECT_MS || (size > 1 && parents.length <= 4);
    return isFew ? { ...grouping, start: 'after previous' } : { ...grouping, delay: +(step * size).toFixed(2) };
  });
}

export interface Sequence extends Completion {
  /** It goes the first of the `ways`, until one is chosen. */
  json: Storyboard;
  /** The unit that holds the last keyframe. */
  index: number;
  /** The marks that later keyframes can be picked from. */
  marks: Marks;
}

/**
 * The storyboard in which some keyframes lead the track that holds them. Where no grouping begins that way, or with
 * `isApart`, each has a track of its own, and the other marks follow on one more.
 */
export function sequenceOf(scene: Scene, base: Storyboard, opening: Opening, isApart = false): Sequence {
  const { picks } = opening;
  const picked = picks.flat();
  const { tracks } = fitOf(scene, base);
  const peers = peersOf(scene, picked);
  const home = tracks.find(({ marks }) => isWithin(picked, marks));
  const taken = new Set(tracks.flatMap(({ marks }) => marks));
  const isFree = !picked.some((mark) => taken.has(mark));
  const members = home ? new Set(home.marks) : new Set(isFree ? peers.filter((mark) => !taken.has(mark)) : peers);
  const marks = scene.marks.filter((mark) => members.has(mark));
  // Picks from several tracks make one of them all.
  const old = home ? [home] : tracks.filter((track) => track.marks.length > 0 && isWithin(track.marks, marks));
  const completion: Completion = isApart ? { ...opening, ways: [] } : complete(marks, opening);
  const { lead } = completion;
  const unit = home?.unit ?? unitFor(scene, marks, lead?.keyframes.length ?? picks.length + 1);

  const used = new Set(picked);
  const left = marks.filter((mark) => !used.has(mark));
  const made = lead
    ? [patched(unit, { groupBy: lead.groupBy.length > 0 ? timed(lead) : undefined })]
    : [...picks, left]
        .filter((own) => own.length > 0)
        .map((own, i, parts) =>
          patched(unit, {
            select: selectorOf(own, scene.marks),
            ...(own !== left && { groupBy: undefined }),
            ...(i < parts.length - 1 && { name: undefined }),
            ...(i > 0 && { start: 'after previous', offset: undefined, align: undefined }),
          }),
        );

  const frame = scene.marks.filter(({ role }) => FRAME_ROLES.includes(role!));
  const isFramed = base.units.length === 0 && picked[0].role === 'data' && frame.length > 0;
  const units: StoryboardUnit[] = isFramed
    ? [{ name: 'Frame', select: { role: FRAME_ROLES }, optional: true }]
    : tracks.filter((track) => !old.includes(track)).map((track) => track.unit);
  const place = old[0] ? tracks.indexOf(old[0]) : units.length;
  units.splice(place, 0, ...made);
  return { ...completion, json: withUnits(base, units), index: place + (lead ? 0 : picks.length - 1), marks };
}
