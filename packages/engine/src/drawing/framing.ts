import { lerpRect, type Rect } from '@aquanim/core/liquid';
import type { Mark, TextMark } from '@aquanim/core/marks';
import { MUTED, TEXT } from '@aquanim/core/paint';
import { clamp01 } from '@aquanim/core/transition';
import { fitText } from '../text/fit-text';
import type { Measure } from '../text/measure';
import type { Layout, PlacedFrame, Room } from './drawing';

/** The lines of text above a chart and below it, and the pixels that they leave. */
export function layoutFraming(
  { title, subtitle, source, note }: Partial<Record<'title' | 'subtitle' | 'source' | 'note', string>>,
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
  const top = (title ? 28 : 0) + (subtitle ? (title ? 16 : 22) : 0);
  if (subtitle) marks.push(line('title', subtitle, top - 14, 12, { key: 'subtitle' }));
  // The source and the note share a row where they fit on one.
  const isShared = source && note && measure(source + note, 11) + 16 <= width;
  const bottom = source && note && !isShared ? 33 : source || note ? 18 : 0;
  if (note) marks.push(line('note', note, height - bottom + 10, 11, { x: width - 1, anchor: 'end' }));
  if (source) marks.push(line('note', source, height - 8, 11, { key: 'source' }));
  return { marks, bounds: { x: 0, y: top, width, height: Math.max(height - top - bottom, 1) } };
}

/** The plot that a chart's labels leave, with those of its edges moved that the user's `margin` sets. */
export function plotIn({ edges }: Room, { x, y, width, height }: Rect): Rect {
  const { left = x, top = y, right = x + width, bottom = y + height } = edges;
  return { x: left, y: top, width: Math.max(right - left, 1), height: Math.max(bottom - top, 1) };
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
