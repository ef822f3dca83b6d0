import { equal } from '../input/equal';
import { boundsOf } from '../liquid/rect';
import { fieldsOf, partition, valueOf, type StoryboardMark } from './cast';
import { SIZE } from './flow';
import { ascending, groupsOf } from './groups';
import type { StoryboardGrouping, StoryboardValue } from './storyboard';

/** One way to play all the marks that begins with the author's picks. */
export interface SequenceCandidate {
  /** What a unit needs to play it. */
  groupBy: StoryboardGrouping[];
  /** The marks that start together, in order. */
  keyframes: StoryboardMark[][];
}

/** What may follow the author's picks. */
export interface SequenceCompletion {
  /** Every way, likeliest first. None if no grouping begins with the picks. */
  candidates: SequenceCandidate[];
  /** The keyframes that all candidates begin with, the picks among them. */
  agreed: StoryboardMark[][];
  /** The different keyframes that come next. None once the sequence is settled. */
  choices: StoryboardMark[][];
}

type Marks = readonly StoryboardMark[];

/** Orders grow as the factorial of this. */
const MOST_FIELDS = 5;

const splitBy = (marks: Marks, fields: readonly string[]): StoryboardMark[][] => [
  ...partition(marks, (mark) => JSON.stringify(fields.map((field) => valueOf(mark, field)))).values(),
];

const valuesOf = (marks: Marks, field: string): StoryboardValue[] =>
  [...new Set(marks.map((mark) => valueOf(mark, field)))].filter((value) => value !== undefined);

function isSame(a: Marks, b: Marks | undefined): boolean {
  const members = new Set(b);
  return a.length === members.size && a.every((mark) => members.has(mark));
}

/** The fields that name marks: those of text, and where they leave marks alike, the first that tells all apart. */
function categoriesOf(marks: Marks): string[] {
  const fields = fieldsOf(marks).filter((field) => valuesOf(marks, field).length > 1);
  const named = fields.filter((field) => typeof valuesOf(marks, field)[0] !== 'number');
  const tellsApart = (more: string[]) => splitBy(marks, [...named, ...more]).length === marks.length;
  return tellsApart([]) ? named : [...named, fields.find((field) => tellsApart([field])) ?? '$key'];
}

/** 0 if the field is shown by position, 1 by colour, and 2 otherwise. */
function channelOf(marks: Marks, field: string): number {
  const groups = splitBy(marks, [field]);
  const boxes = groups.map((group) => boundsOf(group.map(({ box }) => box)));
  const isApart = (axis: 'x' | 'y') =>
    boxes
      .sort((a, b) => a[axis] - b[axis])
      .every((box, i) => i === 0 || box[axis] >= boxes[i - 1][axis] + boxes[i - 1][SIZE[axis]] - 0.5);
  if (isApart('x') || isApart('y')) return 0;
  const colorOf = ({ mark }: StoryboardMark) => ('fill' in mark ? mark.fill : undefined);
  return groups.every((group) => group.every((mark) => colorOf(mark) === colorOf(group[0]))) ? 1 : 2;
}

const permutations = <T>(items: readonly T[]): T[][] =>
  items.length < 2
    ? [[...items]]
    : items.flatMap((item) => permutations(items.filter((other) => other !== item)).map((rest) => [item, ...rest]));

/** The order of a field that begins as the picks do: as drawn, backwards, or else the picks' values and then the rest. */
function groupingOf(marks: Marks, picked: Marks, field: string): StoryboardGrouping {
  const drawn = valuesOf(marks, field);
  const first = valuesOf(picked, field);
  const rising = [...drawn].sort(ascending);
  const order = [drawn, [...drawn].reverse(), rising, [...rising].reverse()].find((values) =>
    first.every((value, i) => value === values[i]),
  ) ?? [...new Set([...first, ...drawn])];
  if (order === drawn) return { field };
  return { field, sort: equal(order, rising) ? 'ascending' : equal(order, rising.reverse()) ? 'descending' : order };
}

function keyframesOf(marks: Marks, [grouping, ...inner]: readonly StoryboardGrouping[]): StoryboardMark[][] {
  return grouping ? groupsOf(marks, grouping).flatMap(([, members]) => keyframesOf(members, inner)) : [[...marks]];
}

/**
 * Completes a sequence as CAST does (Ge, Lee and Wang, 2021). `picks` are the first keyframes, each some of `marks`
 * that start together. Offers the nestings of fields that play every mark once and begin that way.
 */
export function completeSequence(
  marks: readonly StoryboardMark[],
  picks: readonly (readonly StoryboardMark[])[],
): SequenceCompletion {
  if (!picks[0]?.length) return { candidates: [], agreed: [], choices: [] };
  const fields = categoriesOf(marks)
    .filter((field) => valuesOf(picks[0], field).length < valuesOf(marks, field).length)
    .map((field) => ({ field, channel: channelOf(marks, field) }))
    .sort((a, b) => a.channel - b.channel)
    .slice(0, MOST_FIELDS)
    .map(({ field }) => groupingOf(marks, picks.flat(), field));

  const candidates: SequenceCandidate[] = [];
  for (let length = 0; length <= fields.length; length++) {
    for (const groupBy of permutations(fields.slice(0, length))) {
      const keyframes = keyframesOf(marks, groupBy);
      const beginsWith = (others: readonly Marks[]) => others.every((other, i) => isSame(other, keyframes[i]));
      const isNew = !candidates.some((known) => beginsWith(known.keyframes));
      if (isNew && beginsWith(picks) && keyframes.flat().length === marks.length)
        candidates.push({ groupBy, keyframes });
    }
  }
  const lead = candidates[0]?.keyframes ?? [];
  const fork = lead.findIndex((keyframe, i) => candidates.some(({ keyframes }) => !isSame(keyframe, keyframes[i])));
  const next = fork < 0 ? [] : candidates.map(({ keyframes }) => keyframes[fork]);
  return {
    candidates,
    agreed: fork < 0 ? lead : lead.slice(0, fork),
    choices: next.filter((keyframe, i) => next.findIndex((other) => isSame(keyframe, other)) === i),
  };
}

/** Completes one keyframe: the other marks that share all that the picked ones share, in sections by what varies. */
export function completeKeyframe(
  marks: readonly StoryboardMark[],
  picked: readonly StoryboardMark[],
): StoryboardMark[][] {
  if (picked.length === 0) return [];
  const fields = categoriesOf(marks);
  const constant = fields.filter((field) => valuesOf(picked, field).length === 1);
  const varying = fields.filter((field) => !constant.includes(field));
  const isAlike = (mark: StoryboardMark) =>
    constant.every((field) => valueOf(mark, field) === valueOf(picked[0], field));
  return splitBy(
    marks.filter((mark) => !picked.includes(mark) && isAlike(mark)),
    varying,
  );
}
