import type { ConfusionLiquid, ConfusionPanel } from '@aquanim/core/confusion';
import type { Rect } from '@aquanim/core/liquid';
import type { TextMark } from '@aquanim/core/marks';
import { fitText } from '@aquanim/engine/text';
import { inkFor } from './colors';
import { LINE, SMALL_SIZE, type PlacedConfusion, type Style } from './layout';
import { middleOf, textMark } from './pens';

/** The least box that can hold any text. */
export const LEAST_LABELLED = 13;

/** A count on its way to a whole number is shown whole. */
export function countText(count: number, goal: number, style: Style): string {
  return style.formatValue(Number.isInteger(goal) ? Math.round(count) : count);
}

/** A share among others of which `largest` is the largest. All have as many decimals as it needs. */
export function shareText(share: number, largest: number, style: Style): string {
  return style.percent(share, largest < 0.02 ? 2 : largest < 0.2 ? 1 : 0);
}

/** A cell's number: its share of the band in a mosaic, and otherwise as the panel is normalised. */
function valueText({ count, datum, share, row, column }: ConfusionLiquid, panel: ConfusionPanel, style: Style): string {
  const { rows, columns, normalize } = panel;
  if (panel.pose.pile > 0.5) return shareText(share / rows[row].share, panel.box.width, style);
  if (normalize === 'none') return countText(count, datum.count, style);
  return shareText(
    share / { total: 1, row: rows[row].share, column: columns[column].share }[normalize],
    panel.peak,
    style,
  );
}

/** As much of a cell's number, and in a mosaic its class, as fits in `box`. */
export function cellLabel(
  liquid: ConfusionLiquid,
  box: Rect,
  fill: string,
  placed: PlacedConfusion,
  style: Style,
): TextMark[] {
  const { measure, frame } = placed;
  const panel = frame.panels.at(-1)!;
  const { key } = liquid;
  const [x, y] = middleOf(box);
  const isMosaic = panel.pose.pile > 0.5;
  const isError = liquid.row !== liquid.column;
  // An error's square has an edge to keep clear of.
  const room = box.width - (isError && !isMosaic && !panel.pose.heat ? 11 : 5);
  const size = Math.min(box.height, box.width / 1.6) > 56 ? 15 : box.height > 20 && room > 26 ? 12 : 10;
  const fits = (text: string): boolean => measure(text, size, 600) <= room;
  const value = valueText(liquid, panel, style);
  const pen = { role: 'value', size, weight: 600, fill: inkFor(fill), halo: isMosaic && isError ? fill : undefined };
  if (!isMosaic || (!isError && box.height < 56)) return fits(value) ? [textMark(key, value, x, y, pen)] : [];

  // The arrow runs from actual to predicted, and keeps a class such as "7" from reading as a count.
  const label = style.nameOf(panel.columns[liquid.column].class.label);
  const name = !isError ? label : `${panel.given === 'actual' ? '→' : '←'} ${label}`;
  const line = `${label} · ${value}`;
  const plain = { ...pen, size: size - 1, weight: undefined };
  const isPlainFit = (text: string): boolean => measure(text, size - 1) <= room;
  if (!(fits(value) && isPlainFit(name)) && box.height > box.width && measure(line, size, 600) < box.height - 8) {
    return [textMark(key, line, x, y, { ...pen, angle: -90 })];
  }
  const shortName = isPlainFit(name) ? name : fitText(label, room, measure, size - 1);
  if (fits(value) && shortName && box.height >= 2 * size + 8) {
    const shift = size / 2 + 1.5;
    return [textMark(`${key}→`, shortName, x, y - shift, plain), textMark(key, value, x, y + shift, pen)];
  }
  const text = [`${name} · ${value}`, line, name].find(fits);
  // A bare name will do, unless it could be taken for a number.
  return [
    textMark(key, text ?? [/\d/.test(label) ? value : label, value].find(isPlainFit) ?? '', x, y, text ? pen : plain),
  ];
}

/** The count of a square that is too small to hold it, below the square where its cell has room. */
export function countBelow(key: string, text: string, box: Rect, cell: Rect, placed: PlacedConfusion): TextMark[] {
  const y = box.y + box.height + LINE / 2 + 1;
  const fits = y + LINE / 2 <= cell.y + cell.height && placed.measure(text, SMALL_SIZE) <= cell.width - 4;
  return fits ? [textMark(key, text, middleOf(box)[0], y, { role: 'value' })] : [];
}
