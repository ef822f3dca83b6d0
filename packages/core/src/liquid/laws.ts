import { equal } from '../input/equal';
import { lerp, type Stage, type Transition } from '../transition/transition';
import type { Frame, OutlineFrame } from './frame';
import { outlineArea, squaredCover } from './outlines';
import { differingArea, overlappingArea } from './overlap';
import { areaOf, boundsOf, type Rect } from './rect';

/** What `checkLaws` holds a transition to. */
export interface LawOptions {
  /** The still picture that the transition must start on. */
  from?: Frame | OutlineFrame;
  /** The still picture that it must end on. */
  to?: Frame | OutlineFrame;
  /** Frames examined in each stage. 8 by default. */
  samples?: number;
  /** Allows liquid outside the view, for a chart that is zoomed in on a part of itself. */
  cropped?: boolean;
}

type AnyFrame = Frame | OutlineFrame;

const AREA_TOLERANCE = 1e-9;
/** An arc is drawn as a polygon, which has not quite its area. */
const ARC_TOLERANCE = 1e-4;
/** The share of the picture that may differ between two frames that are an instant apart. */
const JUMP_TOLERANCE = 1e-3;

const outlinesOf = (frame: AnyFrame): ArrayLike<number>[] =>
  'liquids' in frame ? [] : frame.cells.flatMap((cell) => cell.paths);

/** A frame's rectangles, or the boxes round its outlines. */
function rectsOf(frame: AnyFrame): Rect[] {
  if ('liquids' in frame) return frame.liquids.flatMap((liquid) => liquid.rects);
  return outlinesOf(frame).map((points) =>
    boundsOf(
      Array.from({ length: points.length / 2 }, (_, i) => ({ x: points[2 * i], y: points[2 * i + 1], width: 0, height: 0 })),
    ),
  );
}

const areasOf = (frame: AnyFrame): Map<string, number> =>
  new Map(
    'liquids' in frame
      ? frame.liquids.map((liquid) => [liquid.key, areaOf(liquid.rects)])
      : frame.cells.map((cell) => [cell.key, outlineArea(cell.paths)]),
  );

/** The area that may be put down to rounding. */
const slackOf = (frame: AnyFrame): number =>
  'liquids' in frame ? AREA_TOLERANCE * areaOf(rectsOf(frame)) : ARC_TOLERANCE * outlineArea(outlinesOf(frame));

/** How far two views are apart, in view sizes. */
function viewShift({ view: a }: AnyFrame, { view: b }: AnyFrame): number {
  const across = (Math.abs(a.x - b.x) + Math.abs(a.width - b.width)) / Math.max(a.width, b.width);
  return across + (Math.abs(a.y - b.y) + Math.abs(a.height - b.height)) / Math.max(a.height, b.height);
}

/** The area that a liquid covers in one frame and not in the other, summed over the liquids. */
function movedArea(a: AnyFrame, b: AnyFrame): number {
  const partsOf = (frame: AnyFrame): Map<string, readonly unknown[]> =>
    new Map<string, readonly unknown[]>(
      'liquids' in frame
        ? frame.liquids.map(({ key, rects }) => [key, rects])
        : frame.cells.map(({ key, paths }) => [key, paths]),
    );
  const [before, after] = [partsOf(a), partsOf(b)];
  let sum = 0;
  for (const key of new Set([...before.keys(), ...after.keys()])) {
    const [was, is] = [before.get(key) ?? [], after.get(key) ?? []] as never[][];
    if (!equal(was, is)) sum += ('liquids' in a ? differingArea : squaredCover)(was, is);
  }
  return sum;
}

/**
 * How much two frames differ, as a share of the picture. Liquids that merely swap keys draw the same picture. Cells
 * are compared key by key, since packed cells cover the same area however they are shuffled.
 */
function difference(a: AnyFrame, b: AnyFrame): number {
  const area = 'liquids' in a ? differingArea(rectsOf(a), rectsOf(b)) : movedArea(a, b);
  return viewShift(a, b) + area / Math.max(areaOf([a.view]), areaOf([b.view]));
}

/** Narrows in on the fastest change in a span. What is left of it over an instant is a jump. */
function largestJump(transition: Transition<AnyFrame>, start: number, end: number): number {
  let [first, last] = [transition.at(start), transition.at(end)];
  let change = difference(first, last);
  for (let depth = 0; depth < 32 && change > JUMP_TOLERANCE; depth++) {
    const middle = (start + end) / 2;
    const frame = transition.at(middle);
    const [early, late] = [difference(first, frame), difference(frame, last)];
    if (early > late) [end, last] = [middle, frame];
    else [start, first] = [middle, frame];
    change = Math.max(early, late);
  }
  return change;
}

function* frameFaults(frame: AnyFrame, mustFit: boolean): Generator<string> {
  const { view } = frame;
  const rects = rectsOf(frame);
  const isSound = (r: Rect) => Number.isFinite(r.x + r.y + r.width + r.height) && r.width >= 0 && r.height >= 0;
  if (!isSound(view) || areaOf([view]) === 0) yield 'the view is empty or not finite';
  if (!rects.every(isSound)) yield 'a rectangle has a negative size or is not finite';
  if (areasOf(frame).size < ('liquids' in frame ? frame.liquids : frame.cells).length) yield 'two liquids share a key';
  const outlines = outlinesOf(frame);
  const overlap = 'liquids' in frame ? overlappingArea(rects) : (squaredCover(outlines) - outlineArea(outlines)) / 2;
  if (overlap > slackOf(frame)) yield 'law 4: liquids overlap';
  const [slackX, slackY] = [1e-9 * view.width, 1e-9 * view.height];
  const fits = (r: Rect) =>
    r.width * r.height === 0 ||
    (r.x >= view.x - slackX &&
      r.y >= view.y - slackY &&
      r.x + r.width <= view.x + view.width + slackX &&
      r.y + r.height <= view.y + view.height + slackY);
  if (mustFit && !rects.every(fits)) yield 'law 5: liquid is outside the view';
}

function* stageFaults(changes: Stage['changes'], first: AnyFrame, frame: AnyFrame): Generator<string> {
  const slack = slackOf(first);
  if (changes === 'view' && movedArea(first, frame) > slack) yield 'law 2: liquid moves in a view stage';
  if (changes !== 'shape') return;
  if (viewShift(first, frame) > 1e-9) yield 'law 1: the view moves in a shape stage';
  const [before, after] = [areasOf(first), areasOf(frame)];
  for (const key of new Set([...before.keys(), ...after.keys()])) {
    const [was, is] = [before.get(key) ?? 0, after.get(key) ?? 0];
    if (Math.abs(was - is) > slack) yield `law 1: the area of "${key}" goes from ${was} to ${is}`;
  }
}

function* faults(transition: Transition<AnyFrame>, { from, to, samples = 8, cropped }: LawOptions): Generator<string> {
  const { duration, stages } = transition;
  const [first, last] = [transition.at(0), transition.at(1)];
  const record = JSON.stringify(first);
  if (duration > 0 !== stages.length > 0) yield 'law 7: a transition takes time exactly when it has stages';
  if (
    stages.some((s, i) => !(s.end > s.start) || s.start !== (stages[i - 1]?.end ?? 0)) ||
    (stages.at(-1)?.end ?? 1) !== 1
  ) {
    yield 'the stages do not cover 0..1 in order';
  }
  if (from && difference(from, first) > 1e-8) yield 'law 6: it does not start on the still picture';
  if (to && difference(to, last) > 1e-8) yield 'law 6: it does not end on the still picture';
  if (stages.length === 0) yield* frameFaults(first, !cropped);
  for (const { name, start, end, changes } of stages) {
    // A boundary is shared by two stages, and liquids may be renamed on it, so each stage is examined just inside.
    const progressAt = (i: number) => lerp(start, end, Math.min(Math.max(i / samples, 1e-10), 1 - 1e-10));
    const opening = transition.at(progressAt(0));
    const openingRecord = JSON.stringify(opening);
    let isIdle = true;
    for (let i = 0; i <= samples; i++) {
      const frame = transition.at(progressAt(i));
      const place = ` (stage "${name}", progress ${progressAt(i).toFixed(4)})`;
      for (const fault of frameFaults(frame, changes !== 'view' && !cropped)) yield fault + place;
      for (const fault of stageFaults(changes, opening, frame)) yield fault + place;
      const [a, b] = [lerp(start, end, i / samples), lerp(start, end, (i + 1) / samples)];
      if (i < samples && largestJump(transition, a, b) > JUMP_TOLERANCE) yield `law 6: the picture jumps${place}`;
      isIdle &&= JSON.stringify(frame) === openingRecord;
    }
    if (isIdle) yield `law 7: stage "${name}" has nothing to do`;
  }
  if (difference(transition.at(-1), first) + difference(transition.at(2), last) > 0)
    yield 'law 7: progress is not clamped';
  if (JSON.stringify(first) !== record || JSON.stringify(transition.at(0)) !== record) yield '`at` is not pure';
}

/**
 * Holds a liquid transition to the laws: area is kept, nothing overlaps or leaves the view, and nothing jumps.
 * Its frames hold `liquids` of rectangles, or `cells` of outlines.
 * Throws an error that names the first law broken, with its stage and progress.
 */
export function checkLaws(transition: Transition<Frame | OutlineFrame>, options: LawOptions = {}): void {
  for (const fault of faults(transition, options)) throw new Error(`checkLaws: ${fault}`);
}
