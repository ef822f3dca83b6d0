import type { Rect } from '@aquanim/core/liquid';
import type { Mark } from '@aquanim/core/marks';
import { BACKGROUND, inkOn, TEXT } from '@aquanim/core/paint';
import type { StackedFrame, StackedLiquid } from '@aquanim/core/stacked';
import { clamp01 } from '@aquanim/core/transition';
import type { PlacedFrame } from '@aquanim/engine/drawing';
import { boxOf, TICK_SIZE, within } from '@aquanim/engine/marks';
import type { Look } from './layout';

type Placed = PlacedFrame<StackedFrame, unknown>;

const LABEL = { type: 'text', role: 'label', size: TICK_SIZE, anchor: 'middle' } as const;
const LINE = TICK_SIZE + 2;
/** A stack is this thick, as a share of its category. A column of a group is half of it at most. */
const STACK = 0.8;

const areaOf = ({ width, height }: Rect): number => width * height;
/** A label is whole at rest and fades as its liquid drains away, so it never stands on a part as if on the whole. */
const wholeness = (part: number, whole: number): number => (whole ? clamp01((5 * part) / whole - 4) : 1);

/** The value of each segment that has room for it, in black or white. */
export function valueMarks(placed: Placed, look: Look): Mark[] {
  const { frame, plot, measure, formats } = placed;
  return frame.liquids.flatMap(({ key, rects, datum, fill }): Mark[] => {
    const rect = rects.reduce((a, b) => (areaOf(b) > areaOf(a) ? b : a));
    const { x, y, width, height } = within(boxOf(rect, placed), plot);
    if (Math.min(width, height) < LINE) return [];
    const text = frame.isShare ? formats.percent(datum.share) : look.write(datum.value);
    const spare = Math.min(width - measure(text, TICK_SIZE, 500) - 4, height - LINE);
    const whole = rects.reduce((sum, each) => sum + areaOf(each), 0);
    const opacity = +(spare >= 0) * wholeness(areaOf(rect), whole);
    const place = { x: x + width / 2, y: y + height / 2 };
    return opacity ? [{ ...LABEL, ...place, key: `value ${key}`, text, weight: 500, fill: inkOn(fill), opacity }] : [];
  });
}

/** The total of each stack, beyond its end. A group of columns has no end that is its total, and so gets none. */
export function totalMarks(placed: Placed, look: Look): Mark[] {
  const { frame, plot, measure } = placed;
  const isUpright = frame.orientation === 'vertical';
  const [along, length, across, breadth] = isUpright
    ? (['y', 'height', 'x', 'width'] as const)
    : (['x', 'width', 'y', 'height'] as const);
  const pitch = plot[breadth] / frame.view[breadth];
  if (pitch < (isUpright ? 8 : LINE)) return [];
  const bars = new Map<string, StackedLiquid[]>();
  for (const liquid of frame.liquids) {
    const { category } = liquid.datum;
    (bars.get(category) ?? bars.set(category, []).get(category)!).push(liquid);
  }
  return [...bars].flatMap(([category, liquids]): Mark[] => {
    const all = liquids.flatMap(({ rects }) => rects);
    const massOf = (rects: Rect[]): number => rects.reduce((sum, rect) => sum + rect[length], 0);
    // A bar that is moving has two places, and its total stands at the fuller.
    const [rects] = [true, false]
      .map((isFirst) => all.filter((rect) => Math.abs(rect[across] - all[0][across]) < STACK === isFirst))
      .sort((a, b) => massOf(b) - massOf(a));
    const text = look.write(liquids[0].datum.total);
    const width = measure(text, TICK_SIZE, 600);
    const isStack = clamp01((rects[0][breadth] / STACK - 0.8) * 5);
    const opacity = isStack * wholeness(massOf(rects), massOf(all)) * +(!isUpright || width + 2 <= pitch);
    const end = rects.reduce((most, rect) => Math.max(most, rect[along] + rect[length]), 0);
    const { x, y, ...size } = within(boxOf({ ...rects[0], [along]: end, [length]: 0 }, placed), plot);
    const place = isUpright ? { x: x + size.width / 2, y: y - 9 } : { x: x + 5 + width / 2, y: y + size.height / 2 };
    const mark = { ...LABEL, ...place, key: `total ${category}`, text, weight: 600, fill: TEXT, halo: BACKGROUND };
    return opacity > 0.01 ? [{ ...mark, opacity: Math.round(opacity * 100) / 100 }] : [];
  });
}
