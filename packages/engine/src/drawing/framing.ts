import { lerpRect, type Rect } from '@aquanim/core/liquid';
import type { Mark, TextMark } from '@aquanim/core/marks';
import { MUTED, TEXT } from '@aquanim/core/paint';
import { clamp01 } from '@aquanim/core/transition';
import { fitText } from '../text/fit-text';
import type { Measure } from '../text/measure';
import type { Layout, PlacedFrame, Room } from './drawing';

/** The title above a chart and the note below it, and the pixels that they leave. */
export function layoutFraming(
  { title, note }: { title?: string; note?: string },
  width: number,
  height: number,
  measure: Measure,
): { bounds: Rect; marks: Mark[] } {
  const line = (role: string, text: string, y: number, size: number, more: Partial<TextMark>): TextMark => {
    text = fitText(text, width, measure, size, more.weight);
    return { type: 'text', role, key: role, text, x: 0, y, size, fill: MUTED, ...more };
  };
  const marks = [];
  if (title) marks.push(line('title', title, 11, 15, { weight: 600, fill: TEXT }));
  if (note) marks.push(line('note', note, height - 8, 11, { x: width - 1, anchor: 'end' }));
  const [top, bottom] = [title ? 28 : 0, note ? 18 : 0];
  return { marks, bounds: { x: 0, y: top, width, height: Math.max(height - top - bottom, 1) } };
}

/** Those marks in the current frame. They wait for a plot that is gliding out of their way. */
export function framingAround(marks: Mark[], { plot, from, to, t }: PlacedFrame<unknown, Layout>): Mark[] {
  const { y, height } = lerpRect(from.plot, to.plot, t);
  return marks.map((mark) => {
    const lag = mark.role === 'title' ? y - plot.y : plot.y + plot.height - y - Math.max(height, 1);
    return lag > 0.01 ? { ...mark, opacity: clamp01(1 - lag / 2) } : mark;
  });
}

/** What stands in for a chart with no data. */
export function emptyMark(words: string, { bounds, measure }: Room): Mark {
  const text = fitText(words, bounds.width, measure, 13);
  const [x, y] = [bounds.width / 2, bounds.y + bounds.height / 2];
  return { type: 'text', role: 'note', key: 'empty', text, x, y, size: 13, anchor: 'middle', fill: MUTED };
}
