import { oneOf, refuse } from '../input/errors';
import type { Frame, Guide } from '../liquid/frame';
import { areaOf, boundsOf, lerpRect, type Rect } from '../liquid/rect';
import { chain } from '../transition/chain';
import { lerp, stage, still, type Transition } from '../transition/transition';
import { checkedRect, durationOf, framer, liquidOf, near, outline, whileMoving, type LiquidOptions } from './block';

/** The options of `reshape`. */
export interface ReshapeOptions extends LiquidOptions {
  /** The axis whose edges move linearly. Left out, it is the one that leaves the fewest hyperbolic edges. */
  piston?: 'x' | 'y';
  /** Where all four edges would move, slides the rectangle first so that at most three do. True by default. */
  translate?: boolean;
}

type Axis = 'x' | 'y';
const SIZE = { x: 'width', y: 'height' } as const;
const RESHAPE_MS = 800;
const TRANSLATE_MS = 400;

const edgesOf = (rect: Rect, axis: Axis): number[] => [rect[axis], rect[axis] + rect[SIZE[axis]]];

/** Which of the low and the high edge on an axis move: 0 for the low one, 1 for the high one. */
function movingEdges(from: Rect, to: Rect, axis: Axis): number[] {
  const [before, after] = [edgesOf(from, axis), edgesOf(to, axis)];
  const size = Math.min(from[SIZE[axis]], to[SIZE[axis]]);
  return [0, 1].filter((edge) => !near(before[edge], after[edge], size));
}

/** `from`, slid the shortest way to share an edge with `to` on each axis where it can stay inside the cylinder. */
function docked(from: Rect, to: Rect): Rect {
  const cylinder = boundsOf([from, to]);
  const place = (axis: Axis): number => {
    const size = from[SIZE[axis]];
    const [[low, high], [least, most]] = [edgesOf(to, axis), edgesOf(cylinder, axis)];
    const places = [...(low + size <= most ? [low] : []), ...(high - size >= least ? [high - size] : [])];
    return places.sort((a, b) => Math.abs(a - from[axis]) - Math.abs(b - from[axis]))[0] ?? from[axis];
  };
  return { ...from, x: place('x'), y: place('y') };
}

/** The rectangle at `t`: linear along `piston`, and area divided by that along the other axis. */
function squeezer(from: Rect, to: Rect, piston: Axis): (t: number) => Rect {
  const free = piston === 'x' ? 'y' : 'x';
  const moving = movingEdges(from, to, free);
  // The point that moves linearly on the free axis is its fixed edge, or the centre if both edges move.
  const anchor = moving.length === 1 ? 1 - moving[0] : 0.5;
  return (t) => {
    const rect = lerpRect(from, to, t);
    if (t === 0 || t === 1) return rect;
    const size = lerp(areaOf([from]), areaOf([to]), t) / rect[SIZE[piston]];
    return { ...rect, [free]: rect[free] + anchor * (rect[SIZE[free]] - size), [SIZE[free]]: size };
  };
}

/**
 * Changes a rectangle into another of the same area, as a piston would: one dimension moves linearly, and the other
 * is the area divided by it. Aupetit, "Aquanims", section 4.3. Unequal areas are an error.
 */
export function reshape(from: Rect, to: Rect, options: ReshapeOptions = {}): Transition<Frame> {
  const [start, end] = [checkedRect('from', from), checkedRect('to', to)];
  const [area, endArea] = [areaOf([start]), areaOf([end])];
  if (!near(area, endArea)) refuse('The area of to', `${area}, the area of from`, endArea);
  if (options.piston !== undefined) oneOf('piston', options.piston, ['x', 'y']);
  const frameOf = framer([start, end], options);
  const frame = (rect: Rect, guides?: Guide[]): Frame => frameOf(liquidOf([rect], options), guides);
  const count = (rect: Rect, axis: Axis): number => movingEdges(rect, end, axis).length;

  const edges = count(start, 'x') + count(start, 'y');
  const isRigid = near(start.width, end.width) && near(start.height, end.height);
  const middle = isRigid ? end : edges > 3 && (options.translate ?? true) ? docked(start, end) : start;
  const usual = (middle === start ? 0 : TRANSLATE_MS) + (isRigid ? 0 : RESHAPE_MS);
  const pace = durationOf(options, usual) / usual;
  if (edges === 0) return still(frame(end));

  const target = (opacity: number): Guide => ({ key: 'target', paths: [outline(end)], dashed: true, opacity });
  const slide = stage('translate', 'shape', TRANSLATE_MS * pace, (t) =>
    frame(lerpRect(start, middle, t), [target(whileMoving(isRigid ? t : t / 2))]),
  );
  if (isRigid) return slide;

  const piston = options.piston ?? (count(middle, 'y') > count(middle, 'x') ? 'y' : 'x');
  const rectAt = squeezer(middle, end, piston);
  const cylinder = boundsOf([middle, end]);
  const rods = movingEdges(middle, end, piston);
  const [low, high] = edgesOf(cylinder, piston === 'x' ? 'y' : 'x');
  const squeeze = stage('reshape', 'shape', RESHAPE_MS * pace, (t) => {
    const rect = rectAt(t);
    const places = rods.map((edge) => edgesOf(rect, piston)[edge]);
    const paths = places.map((at) => (piston === 'x' ? [at, low, at, high] : [low, at, high, at]));
    const opacity = whileMoving(t);
    return frame(rect, [
      target(middle === start ? opacity : whileMoving((1 + t) / 2)),
      { key: 'cylinder', paths: [outline(cylinder)], strokeWidth: 1.5, opacity },
      { key: 'piston', paths, strokeWidth: 4, opacity },
    ]);
  });
  return middle === start ? squeeze : chain([slide, squeeze]);
}
