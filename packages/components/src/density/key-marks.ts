import type { FullFrame } from '@aquanim/core/density';
import type { Mark, TextMark } from '@aquanim/core/marks';
import { MUTED, TEXT, toHex } from '@aquanim/core/paint';
import type { PlacedFrame } from '@aquanim/engine/drawing';
import { fitText } from '@aquanim/engine/text';
import { NARROW, type DensityLayout } from './layout';
import { SHADES } from './shades';
import type { LineDensityStrings } from './strings';

const STEPS = 16;

/** On the left the count of series, over the names of the lines in `colors`. On the right, what each shade means. */
export function keyMarks(
  placed: PlacedFrame<FullFrame, DensityLayout>,
  middle: number,
  colors: readonly string[],
  strings: LineDensityStrings,
): Mark[] {
  const { frame, bounds, measure, formats, to } = placed;
  const isNarrow = bounds.width < NARROW;
  const step = isNarrow ? 5 : 7;
  const [left, top] = [Math.round(bounds.x + bounds.width) - step * STEPS - 10, bounds.y + 8];
  const marks: Mark[] = [];
  const text = (key: string, text: string, x: number, more?: Partial<TextMark>): unknown =>
    marks.push({ type: 'text', role: 'legend', key, text, x, y: top, size: 11, fill: MUTED, ...more });
  const rect = (key: string, x: number, y: number, width: number, height: number, fill: string, opacity = 1): unknown =>
    marks.push({ type: 'rect', role: 'legend', key, x, y: y - height / 2, width, height, fill, opacity });

  const whole = (count: number): string => formats.number(Math.round(count));
  const words = strings.count(whole(frame.total), frame.queries.length ? whole(frame.count) : undefined);
  const count = fitText(words, left - 8, measure, 12, 600);
  text('count', count, bounds.x, { size: 12, weight: 600, fill: TEXT });
  text('density', fitText(strings.density, left - 14 - measure(count, 12, 600), measure, 11), left - 6, {
    anchor: 'end',
  });
  for (let i = 0; i < STEPS; i++) {
    const [r, g, b, alpha] = to.palette.subarray(4 * Math.ceil(((i + 0.5) / STEPS) * (SHADES - 1)));
    rect(`${i}`, left + i * step, top, step, 8, toHex([r, g, b, alpha / 255]));
  }
  for (const times of [0.15, 1, 7]) {
    const value = +(middle * times).toPrecision(1);
    const x = left + (step * STEPS * value) / (value + middle);
    if (value <= frame.count) text(`${times}`, formats.compact(value), x, { y: top + 13, size: 10, anchor: 'middle' });
  }

  // Each rank has a slot of its own, so that names do not jostle under a drag.
  const slots = Math.max(frame.from.picks.length, frame.to.picks.length, 3);
  const slot = Math.min((isNarrow ? bounds.width : left - 12) / slots, 130);
  frame.lines.forEach(({ key, rank, opacity: strength }, i) => {
    const [x, y] = [bounds.x + rank * slot, top + (isNarrow ? 30 : 19)];
    // A name that goes has gone before one that comes shows.
    const opacity = 2 * strength - 1;
    if (opacity <= 0) return;
    rect(key, x, y, 12, 3, colors[i], opacity);
    text(key, fitText(placed.nameOf(key), slot - 22, measure, 11), x + 17, { y, fill: TEXT, opacity });
  });
  return marks;
}
