import { binsIn, nearest } from '@aquanim/core/histogram';
import type { Mark } from '@aquanim/core/marks';
import { BACKGROUND, MUTED, TEXT } from '@aquanim/core/paint';
import { fitText } from '@aquanim/engine/text';
import type { PlacedHistogram } from './axis-marks';
import type { Look } from './layout';

const NAME_SIZE = 12;
const SHARE_SIZE = 14;
const HEIGHT = 22;
const ROW = HEIGHT + 4;
const PADDING = 10;

/** A tag on each selection's band, with its name or its range and its share. Tags of thin bands stack. */
export function shareMarks({ frame, plot, x, y, measure, formats }: PlacedHistogram, { wording }: Look): Mark[] {
  const histogram = nearest(frame)!;
  let floor = y(0);
  return frame.labels.flatMap(({ key, share, selection, opacity, ...label }, i): Mark[] => {
    const ceiling = plot.y + (frame.labels.length - i - 0.5) * ROW;
    const middle = Math.min(Math.max(y(label.y), ceiling), floor - ROW / 2);
    floor = middle - ROW / 2;
    if (middle < plot.y) return [];
    const { range = histogram.selection, name } = histogram.selections?.[selection - 1] ?? {};
    const [first, last] = range ? binsIn(histogram, range) : [1, 0];
    const title = name ?? (first > last ? '' : wording.interval(histogram, first, last));
    const [text, percent] = [fitText(title, plot.width - 90, measure, NAME_SIZE), formats.percent(share)];
    const indent = text ? measure(text, NAME_SIZE) + 7 : 0;
    const width = indent + measure(percent, SHARE_SIZE, 600) + 2 * PADDING;
    const left = x(label.x) - width / 2;
    const mark = { role: 'label', key, opacity };
    const words = { ...mark, type: 'text', y: middle } as const;
    return [
      { ...mark, type: 'rect', x: left, y: middle - HEIGHT / 2, width, height: HEIGHT, radius: 11, fill: BACKGROUND },
      { ...words, key: `${key} name`, text, x: left + PADDING, size: NAME_SIZE, fill: MUTED },
      { ...words, text: percent, x: left + PADDING + indent, size: SHARE_SIZE, weight: 600, fill: TEXT },
    ];
  });
}
