import type { Rect } from '@aquanim/core/liquid/rect';
import type { Mark, TextMark } from '@aquanim/core/marks/mark';
import { MUTED, TEXT } from '@aquanim/core/paint/theme';
import type { RaceFrame } from '@aquanim/core/race/race-frame';
import type { Measure, Room } from '../chart/drawing';
import { fitText } from '../marks/fit-text';
import type { Setting } from './setting';

/** Where the date, the total and the captions go. */
export interface Heading {
  /** The pixels that it takes above the plot. */
  height: number;
  /** The date, with the total under it. */
  stamp: Rect;
  dateSize: number;
  captions: Map<string, TextMark[]>;
}

const SIZE = 13;
const LINE = 18;
const WEIGHT = 700;

/** Breaks a text into at most `count` lines, at spaces where it has any, and shortens the last. */
function wrap(text: string, width: number, measure: Measure, count: number): string[] {
  const fitted = fitText(text, width, measure, SIZE);
  if (fitted === text || fitted === '' || count === 1) return [fitted];
  const cut = fitted.lastIndexOf(' ') + 1 || fitted.length - 1;
  return [text.slice(0, cut).trimEnd(), ...wrap(text.slice(cut), width, measure, count - 1)];
}

const totalText = ({ strings, writeValue }: Setting, total: number): string => `${strings.total} ${writeValue(total)}`;

/**
 * Lays out what goes above the plot, from `top`. The date goes in the bottom corner instead if the bars always
 * leave room for it there.
 */
export function layoutHeading(
  setting: Setting,
  { bounds, measure }: Room,
  top: number,
  corner: { bottom: number; widthFor(height: number): number },
): Heading {
  const { race, look, writeTime } = setting;
  const { showTime = true, showTotal } = look;
  const { times } = race.keyframes;
  const samples = [...times.slice(0, 12), ...times.slice(-12)].map(writeTime);
  const ems = showTime ? Math.max(0, ...samples.map((text) => measure(text, 20, WEIGHT, true) / 20)) : 0;
  const totals = showTotal ? [0, 1].map((end) => measure(totalText(setting, race.at(end).total), SIZE, 400, true)) : [];
  const stampOf = (size: number): Rect => {
    const width = Math.max(ems * size, ...totals);
    const height = (showTime ? size * 1.25 : 0) + (showTotal ? LINE : 0);
    return { x: bounds.x + bounds.width - width - 2, y: top, width, height };
  };
  const fit = (size: number, share: number): number => Math.floor(Math.min(size, (bounds.width * share) / ems));
  const large = Math.min(Math.max(bounds.height / 7, 28), 72);
  const cornerSize = [fit(large, 0.42), fit(large, 0.3)].find((size) => {
    const { width, height } = stampOf(size);
    return size >= 20 && width + 12 < corner.widthFor(height);
  });
  const dateSize = cornerSize ?? fit(bounds.width < 480 ? 22 : 30, 0.5);
  const stamp = stampOf(dateSize);
  if (cornerSize) stamp.y = corner.bottom - stamp.height;

  const width = cornerSize ? bounds.width : stamp.x - bounds.x - 16;
  let height = cornerSize ? 0 : stamp.height;
  const captions = new Map<string, TextMark[]>();
  for (const { text } of race.captions) {
    const lines = wrap(text, width, measure, 3);
    const style = { type: 'text', role: 'note', x: bounds.x, size: SIZE, fill: TEXT } as const;
    captions.set(
      text,
      lines.map((line, i) => ({ ...style, key: `caption ${i}`, text: line, y: top + (i + 0.6) * LINE })),
    );
    height = Math.max(height, lines.length * LINE + 6);
  }
  return { height, stamp, dateSize, captions };
}

export function headingMarks(
  setting: Setting,
  { stamp, dateSize: size, captions }: Heading,
  { date, total, caption }: RaceFrame,
  { measure }: Room,
): Mark[] {
  const { showTime = true, showTotal } = setting.look;
  const style = { type: 'text', x: stamp.x + stamp.width, anchor: 'end', fill: MUTED, tabular: true } as const;
  const marks: Mark[] = [...(captions.get(caption!) ?? [])];
  if (showTime && date !== undefined) {
    const text = fitText(setting.writeTime(date), stamp.width + 10, measure, size, WEIGHT);
    marks.push({ ...style, role: 'time', key: 'time', text, y: stamp.y + size * 0.625, size, weight: WEIGHT });
  }
  if (showTotal) {
    const y = stamp.y + stamp.height - LINE / 2;
    marks.push({ ...style, role: 'total', key: 'total', text: totalText(setting, total), y, size: SIZE });
  }
  return marks;
}
