import type { StoryboardStart } from 'aquanim/core';
import type { Span } from '../model/tracks';

/** When a track, a group or an effect starts: what it counts from, and the time added to that. */
export interface Placing {
  start: StoryboardStart;
  gap: number;
}

export const tidy = (ms: number): number => Math.round(ms / 10) * 10 || 0;

/**
 * The placing of a bar that is dropped at a time. Within `reach` of an end of the previous bar, it snaps to that end.
 * `origin` is the start of what holds them both.
 */
export function placingAt(
  time: number,
  start: StoryboardStart,
  previous: Span | undefined,
  origin: number,
  reach: number,
): Placing {
  const at = Math.max(time, origin);
  const [fromStart, fromEnd] = previous ? [at - previous.start, at - previous.end] : [Infinity, Infinity];
  if (Math.min(Math.abs(fromStart), Math.abs(fromEnd)) <= reach) {
    return { start: Math.abs(fromStart) < Math.abs(fromEnd) ? 'with previous' : 'after previous', gap: 0 };
  }
  if (!previous || start === 'absolute') return { start, gap: tidy(at - origin) };
  return fromEnd > 0
    ? { start: 'after previous', gap: tidy(fromEnd) }
    : { start: 'with previous', gap: tidy(fromStart) };
}
