import { near } from '../blocks/block';
import type { Guide } from '../liquid/frame';
import type { Rect } from '../liquid/rect';
import { pictureOf, transferMs, type Picture, type Pose } from './pose';
import type { Scene } from './scene';
import type { StackedLayout } from './state';

/** One kind of change, from start to finish. */
export interface Step {
  change: keyof Pose;
  name: string;
  duration: number;
  from: Pose;
  to: Pose;
  first: Picture;
  last: Picture;
  /** Whether any liquid moves. Where none does, there are at most labels to change. */
  isMoving: boolean;
}

/** The pose in which a scene shows its first state. */
export function startPose(layout: StackedLayout): Pose {
  const [normalise, grouped] = [+(layout === 'percent'), +(layout === 'grouped')];
  return { open: 0, fill: 0, pipe: 0, transfer: 0, close: 0, normalise, narrow: grouped, drop: grouped };
}

/** Between steps each segment is one rectangle. */
function inked({ liquids }: Picture): Map<string, Rect> {
  return new Map(liquids.filter(({ rects }) => rects[0].height > 0).map(({ key, rects }) => [key, rects[0]]));
}

function isSame(a: Rect, b: Rect | undefined): boolean {
  if (!b) return false;
  const [across, up] = [a.width / 10, a.height / 10];
  return near(a.x, b.x, across) && near(a.width, b.width, across) && near(a.y, b.y, up) && near(a.height, b.height, up);
}

function differ(first: Picture, last: Picture): boolean {
  const [before, after] = [inked(first), inked(last)];
  return before.size !== after.size || [...before].some(([key, rect]) => !isSame(rect, after.get(key)));
}

/** The steps through a scene, in three rounds: the data and its order, then out of one layout, then into another. */
export function stepsOf(scene: Scene, pose: Pose, from: StackedLayout, to: StackedLayout, transfer: number): Step[][] {
  let picture = pictureOf(scene, pose);
  const step = (change: keyof Pose, end: number, duration: number, name: string = change): Step => {
    const [start, first] = [pose, picture];
    pose = { ...pose, [change]: end };
    picture = pictureOf(scene, pose);
    return { change, name, duration, from: start, to: pose, first, last: picture, isMoving: differ(first, picture) };
  };
  const rounds = [
    [
      step('open', 1, 350),
      step('fill', 1, 600),
      step('pipe', 1, 900),
      step('transfer', transfer, transferMs(scene.moves)),
      step('close', 1, 350),
    ],
  ];
  if (from === to) return rounds;
  if (from === 'grouped') rounds.push([step('drop', 0, 450, 'lift'), step('narrow', 0, 450, 'widen')]);
  if (from === 'percent') rounds.push([step('normalise', 0, 700, 'denormalise')]);
  if (to === 'percent') rounds.push([step('normalise', 1, 700)]);
  if (to === 'grouped') rounds.push([step('narrow', 1, 450), step('drop', 1, 450)]);
  return rounds;
}

/** Levels closer than this share of the view would blur into one another. */
const LEVEL_GAP = 0.04;

/** Marks the level that each changing segment fills or drains to. "Aquanims", section 4.1. */
export function targetLevels({ first, last }: Step, view: Rect): Guide {
  const before = inked(first);
  const paths: number[][] = [];
  for (const [key, { x, y, width, height }] of [...inked(last)].reverse()) {
    const level = y + height / 2 < 0 ? y : y + height;
    const outer = paths.at(-1);
    const isCrowded = outer?.[0] === x && Math.abs(outer[1] - level) < LEVEL_GAP * view.height;
    if (!isCrowded && !near(before.get(key)?.height ?? 0, height)) paths.push([x, level, x + width, level]);
  }
  return { key: 'target', paths, dashed: true };
}
