import type { ConfusionLiquid, ConfusionPanel } from '@aquanim/core/confusion/frame';
import type { Rect } from '@aquanim/core/liquid/rect';
import type { TextMark } from '@aquanim/core/marks/mark';
import { inkOn } from '@aquanim/core/paint/ink';
import { fitText } from '../marks/fit-text';
import { LINE, SMALL_SIZE, type ConfusionShot, type Style } from './confusion-layout';
import { middleOf, textMark } from './pens';

/** The least box that can hold any text. */
export const LEAST_LABELLED = 13;

/** A count on its way to a whole number is shown whole. */
export function countText(count: number, goal: number, style: Style): string {
  return style.formatValue(Number.isInteger(goal) ? Math.round(count) : count);
}

/** What a cell's number is: its share of the band in a mosaic, and otherwise as the panel is normalised. */
function valueTexts(
  liquid: ConfusionLiquid,
  panel: ConfusionPanel,
  { formats }: ConfusionShot,
  style: Style,
): string[] {
  const normalize = panel.pose.pile > 0.5 ? 'row' : panel.normalize;
  if (normalize === 'none') return [countText(liquid.count, liquid.datum.count, style)];
  const whole = { total: 1, row: panel.rows[liquid.row].share, column: panel.columns[liquid.column].share }[normalize];
  const share = liquid.share / whole;
  // Rounding must not turn a few errors into none, or nearly all into all.
  const isNearEnd = share < 0.005 || share >= 0.995;
  return [formats.percent(share), formats.percent(isNearEnd ? share : Math.round(share * 100) / 100)];
}

/** As much of a cell's number, and in a mosaic its class, as fits in `box`.  */
export function cellLabel(
  liquid: ConfusionLiquid,
  box: Rect,
  fill: string,

  shot: ConfusionShot,
  style: Style,
): TextMark[] {
  const { measure, frame } = shot;
  const panel = frame.panels.at(-1)!;
  const { key } = liquid;
  const [x, y] = middleOf(box);
  const room = box.width - 5;
  const size = Math.min(box.height, box.width / 1.6) > 56 ? 14 : box.height > 20 && room > 30 ? 12 : 10;
  const fits = (text: string): boolean => measure(text, size, 600) <= room;
  const values = valueTexts(liquid, panel, shot, style);
  const value = values.find(fits) ?? '';
  const isMosaic = panel.pose.pile > 0.5;
  const isError = liquid.row !== liquid.column;
  const pen = { role: 'value', size, weight: 600, fill: inkOn(fill), halo: isMosaic && isError ? fill : undefined };
  if (!isMosaic || (!isError && box.height < 56)) return value ? [textMark(key, value, x, y, pen)] : [];

  const { label } = panel.columns[liquid.column].class;
  const line = `${label} · ${values[1]}`;
  if (!(value && fits(label)) && box.height > box.width && measure(line, size, 600) < box.height - 8) {
    return [textMark(key, line, x, y, { ...pen, angle: -90 })];
  }
  if (value && box.height >= 30) {
    const name = fitText(label, room, measure, size - 1);
    const shift = name ? size / 2 + 0.5 : 0;
    return [
      textMark(`${key}→`, name, x, y - shift, { ...pen, size: size - 1, weight: undefined }),
      textMark(key, value, x, y + shift, pen),
    ];
  }
  const text = [line, label].find(fits) ?? value;
  return [textMark(key, text, x, y, pen)];
}

/** The count of a square that is too small to hold it, below the square where its cell has room. */
export function countBelow(
  liquid: ConfusionLiquid,
  box: Rect,
  cell: Rect,
  shot: ConfusionShot,
  style: Style,
): TextMark[] {
  if (cell.height - box.height < 2 * LINE) return [];
  const text = countText(liquid.count, liquid.datum.count, style);
  if (shot.measure(text, SMALL_SIZE) > cell.width - 4) return [];
  return [textMark(liquid.key, text, middleOf(box)[0], box.y + box.height + LINE / 2, { role: 'value' })];
}
