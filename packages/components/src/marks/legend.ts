import type { Rect } from '@aquanim/core/liquid/rect';
import type { Mark } from '@aquanim/core/marks/mark';
import { MUTED, TEXT } from '@aquanim/core/paint/theme';
import type { Button, Room } from '../chart/drawing';
import { fitText } from './fit-text';

export interface LegendEntry {
  name: string;
  color: string;
  /** Drawn hollow and faint, as for a group that is filtered out. */
  isOff?: boolean;
  /** Underlined, as for the series on the baseline. */
  isChosen?: boolean;
  /** Makes the entry a button. */
  onPress?(): void;
  /** Whether that button reads as pressed. */
  pressed?: boolean;
}

export interface Legend {
  /** The pixels that it takes from the top of the room, with its gap. */
  height: number;
  marks: Mark[];
  buttons: Button[];
}

const SIZE = 12;
const ROW = 24;
const SWATCH = 10;
const INDENT = SWATCH + 6;
const GAP = 14;
const MORE_WIDTH = 34;

/** A legend along the top of the room, wrapped into up to a third of its height. For `Drawing.layout`. */
export function layoutLegend(entries: readonly LegendEntry[], { bounds, measure, formats }: Room): Legend {
  const legend: Legend = { height: 0, marks: [], buttons: [] };
  const lastRow = Math.max(Math.floor(bounds.height / 3 / ROW), 1) - 1;
  const right = bounds.x + bounds.width;
  let [x, row] = [bounds.x, 0];
  for (const [i, { name, color, isOff, isChosen, onPress, pressed }] of entries.entries()) {
    const text = fitText(name, Math.min(bounds.width - INDENT - GAP - MORE_WIDTH, 220), measure, SIZE);
    const width = INDENT + measure(text, SIZE);
    if (x + width > right && row < lastRow) [x, row] = [bounds.x, row + 1];
    const y = bounds.y + (row + 0.5) * ROW;
    const label = { type: 'text', role: 'legend', key: name, y, size: SIZE } as const;
    legend.height = (row + 1) * ROW + 4;
    if (row === lastRow && x > bounds.x && x + width + (i < entries.length - 1 ? GAP + MORE_WIDTH : 0) > right) {
      legend.marks.push({ ...label, x, text: `+${formats.number(entries.length - i)}`, fill: MUTED });
      break;
    }
    const swatch: Rect = { x: x + 1, y: y - SWATCH / 2, width: SWATCH, height: SWATCH };
    const paint = isOff ? { stroke: color } : { fill: color };
    legend.marks.push(
      { ...swatch, ...paint, type: 'rect', role: 'legend', key: name, radius: 3 },
      { ...label, x: x + INDENT, text, fill: TEXT, opacity: isOff ? 0.5 : 1 },
    );
    if (isChosen) {
      const paths = [[x + 1, y + 10, x + width, y + 10]];
      legend.marks.push({ type: 'line', role: 'legend', key: name, paths, stroke: color, strokeWidth: 2 });
    }
    const box = { x, y: y - ROW / 2, width: Math.min(width + GAP / 2, right - x), height: ROW };
    if (onPress) legend.buttons.push({ key: name, label: name, box, pressed, onPress });
    x += width + GAP;
  }
  return legend;
}

/** The legend in the current frame. One that changes over a stage fades out, and the other in. */
export function legendMark(from: Legend, to: Legend, t: number): Mark {
  const isSame = from.marks.length === to.marks.length && from.marks.every((mark, i) => mark.key === to.marks[i].key);
  const { marks } = t < 0.5 ? from : to;
  return { type: 'group', role: 'legend', key: 'legend', marks, opacity: isSame ? 1 : Math.abs(2 * t - 1) };
}
