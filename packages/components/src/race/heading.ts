import type { Rect } from '@aquanim/core/liquid';
import type { Mark, TextMark } from '@aquanim/core/marks';
import { MUTED, TEXT } from '@aquanim/core/paint';
import type { RaceFrame } from '@aquanim/core/race';
import type { Room } from '@aquanim/engine/drawing';
import { fitText } from '@aquanim/engine/text';
import type { Setting } from './setting';
import { wrap } from './wrap';

/** Where the date, the total and the captions go. */
export interface Heading {
  /** The pixels that it takes above the plot. */
  height: number;
  /** The date, with the total under it. */
  stamp: Rect;
  dateSize: number;
  captions: Map<string, TextMark[]>;
}

const SIZE = 14;
const LINE = 18;
const WEIGHT = 700;

const totalText = ({ strings, writeValue }: Setting, total: number): string => `${strings.total} ${writeValue(total)}`;

/**
 * Lays out what goes above the plot, from `top`. The date goes in the plot's far corner instead, and larger, if the
 * bars always leave a box of its size free there.
 */
export function layoutHeading(
  setting: Setting,
  { bounds, measure }: Room,
  top: number,
  bottom: number,
  isFree: (box: Rect) => boolean,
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
  const large = Math.min(Math.max(bounds.height / 6.5, 28), 96);
  const cornerSize = [fit(large, 0.42), fit(large, 0.3)].find((size) => size >= 20 && isFree(stampOf(size)));
  const dateSize = cornerSize ?? fit(bounds.width < 480 ? 22 : 30, 0.5);
  const stamp = stampOf(dateSize);

  const width = cornerSize ? bounds.width : stamp.x - bounds.x - 16;
  let height = cornerSize ? 0 : stamp.height;
  const captions = new Map<string, TextMark[]>();
  for (const { text } of race.captions) {
    const lines = wrap(text, 3, width, measure, SIZE, 500);
    const style = { type: 'text', role: 'note', x: bounds.x, size: SIZE, weight: 500, fill: TEXT } as const;
    captions.set(
      text,
      lines.map((line, i) => ({ ...style, key: `caption ${i}`, text: line, y: top + (i + 0.6) * LINE })),
    );
    height = Math.max(height, lines.length * LINE + 6);
  }
  if (cornerSize) stamp.y = setting.isVertical ? top + height : bottom - stamp.height;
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
