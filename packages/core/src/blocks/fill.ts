import { refuse } from '../input/errors';
import type { Frame } from '../liquid/frame';
import { areaOf, lerpRect, type Rect } from '../liquid/rect';
import { stage, still, type Transition } from '../transition/transition';
import { checkedRect, durationOf, framer, liquidOf, type LiquidOptions } from './block';
import { vessel, vesselGuides } from './level';

function changeLevel(name: 'fill' | 'empty', from: Rect, to: Rect, options: LiquidOptions): Transition<Frame> {
  const [start, end] = [checkedRect('from', from, true), checkedRect('to', to, true)];
  const container = vessel('from and to', start, end);
  const [before, after] = [areaOf([start]), areaOf([end])];
  const isMoving = container.mark !== undefined && before !== after;
  if (isMoving && after > before !== (name === 'fill')) {
    refuse(`To ${name}, the area of to`, `${name === 'fill' ? 'at least' : 'at most'} ${before}`, after);
  }
  const [frameOf, guides] = [framer([start, end], options), vesselGuides([container])];
  const frameAt = (t: number): Frame => frameOf(liquidOf([lerpRect(start, end, t)], options), guides);
  const duration = durationOf(options, 700);
  return isMoving ? stage(name, 'amount', duration, frameAt) : still(frameAt(1));
}

/**
 * Fills a container from one level to a higher one, with the starting level marked. The rectangles share three
 * edges, and `from` may have no height or width. This adds area, so its stage is an `amount` stage.
 */
export function fill(from: Rect, to: Rect, options: LiquidOptions = {}): Transition<Frame> {
  return changeLevel('fill', from, to, options);
}

/**
 * Empties a container from one level to a lower one, with the target level marked. The rectangles share three edges,
 * and `to` may have no height or width. This removes area, so its stage is an `amount` stage.
 */
export function empty(from: Rect, to: Rect, options: LiquidOptions = {}): Transition<Frame> {
  return changeLevel('empty', from, to, options);
}
