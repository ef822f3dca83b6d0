import type { Span } from '../axis/scale';
import type { FullFrame } from './frame';
import { unwarp } from './query';

/** What the axes show at the ends of a frame's view. */
export function spansOf({ view, to }: FullFrame): { x: Span; y: Span } {
  const span = (start: number, length: number, isLog?: boolean): Span =>
    isLog
      ? { low: unwarp(start, isLog), high: unwarp(start + length, isLog), isLog }
      : { low: start, high: start + length };
  return { x: span(view.x, view.width, to.bundle.logs[0]), y: span(view.y, view.height, to.bundle.logs[1]) };
}
