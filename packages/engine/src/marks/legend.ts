import { equal } from '@aquanim/core/input';
import type { Rect } from '@aquanim/core/liquid';
import type { Mark } from '@aquanim/core/marks';
import { MUTED, TEXT } from '@aquanim/core/paint';
import type { HiddenGroups } from '@aquanim/hooks/react';
import type { Button, Room } from '../drawing/drawing';
import { fitNames } from '../text/fit-text';

export interface LegendEntry {
  name: string;
  color: string;
  /** Drawn hollow and faint, as for a group that is filtered out. */
  isOff?: boolean;
  /** Underlined, as for the series on the baseline. */
  isChosen?: boolean;
  /** Where not all fit, those with the highest are kept. 0 by default. */
  priority?: number;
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
/** In a lower room, the plot needs the legend's row. */
const LEAST_HEIGHT = 100;

type Item = LegendEntry & { text: string };

/** An entry that hides and shows its group. */
export function hidingEntry(name: string, color: string, { hiddenGroups, toggleGroup }: HiddenGroups): LegendEntry {
  const isOff = hiddenGroups.includes(name);
  return { name, color, isOff, pressed: !isOff, onPress: () => toggleGroup(name) };
}

/** A legend along the top of the room, wrapped into up to a third of its height. For `Drawing.layout`. */
export function layoutLegend(entries: readonly LegendEntry[], room: Room): Legend {
  if (room.bounds.height < LEAST_HEIGHT) entries = [];
  const names = entries.map(({ name }) => room.nameOf(name));
  const texts = fitNames(names, Math.min(room.bounds.width - INDENT - GAP - MORE_WIDTH, 220), room.measure, SIZE);
  const items = entries.map((entry, i) => ({ ...entry, text: texts[i] }));
  const [whole, fitting] = place(items, room);
  if (fitting === items.length) return whole;
  const ranked = [...items].sort((a, b) => (b.priority ?? 0) - (a.priority ?? 0));
  const [legend, count] = place(ranked, room);
  // Those that are kept stay in their own order if they fit in it.
  const kept = new Set(ranked.slice(0, count));
  const [ordered, orderedCount] = place([...items.filter((item) => kept.has(item)), ...ranked.slice(count)], room);
  return orderedCount < count ? legend : ordered;
}

/** Also gives how many of the entries it holds. */
function place(entries: readonly Item[], { bounds, measure, formats, nameOf }: Room): [Legend, number] {
  const legend: Legend = { height: 0, marks: [], buttons: [] };
  const lastRow = Math.max(Math.floor(bounds.height / 3 / ROW), 1) - 1;
  const right = bounds.x + bounds.width;
  let [x, row] = [bounds.x, 0];
  for (const [i, { name, text, color, isOff, isChosen, onPress, pressed }] of entries.entries()) {
    const width = INDENT + measure(text, SIZE);
    if (x + width > right && row < lastRow) [x, row] = [bounds.x, row + 1];
    const y = bounds.y + (row + 0.5) * ROW;
    const label = { type: 'text', role: 'legend', key: name, y, size: SIZE } as const;
    legend.height = (row + 1) * ROW + 4;
    if (row === lastRow && x > bounds.x && x + width + (i < entries.length - 1 ? GAP + MORE_WIDTH : 0) > right) {
      legend.marks.push({ ...label, x, text: `+${formats.number(entries.length - i)}`, fill: MUTED });
      return [legend, i];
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
    if (onPress) legend.buttons.push({ key: name, label: nameOf(name), box, pressed, onPress });
    x += width + GAP;
  }
  return [legend, entries.length];
}

/** The marks of a legend of which a few entries change over a stage. Those fade out and in, and the others stay. */
export function legendMarks(from: Legend, to: Legend, t: number): Mark[] {
  const [shown, other] = t < 0.5 ? [from, to] : [to, from];
  if (t === 0 || t === 1) return shown.marks;
  return shown.marks.map((mark) =>
    other.marks.some((each) => each.key === mark.key && equal(each, mark))
      ? mark
      : { ...mark, opacity: (mark.opacity ?? 1) * Math.abs(2 * t - 1) },
  );
}
