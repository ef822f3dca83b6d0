import { boundsOf, sameRect, type Rect } from '@aquanim/core/liquid';
import type { Mark } from '@aquanim/core/marks';
import { squared, type MorphBackdrop } from '@aquanim/core/morph';
import { MUTED } from '@aquanim/core/paint';
import { plotIn, type Layout, type Room } from '@aquanim/engine/drawing';
import { layoutLegend, TICK_SIZE, type Legend, type LegendEntry } from '@aquanim/engine/marks';
import { fitText } from '@aquanim/engine/text';
import { labelAxes, type Label, type Ruling } from './axis-labels';
import type { SettledAxis } from './axis-settings';
import type { Guide } from './references';

export interface MorphLayout extends Layout {
  backdrop: MorphBackdrop;
  legend: Legend;
  labels: Label[];
  /** One for each axis. */
  rulings: Ruling[];
  note: Mark[];
  references: Guide[];
}

/** Keeps the marks at the ends of the axes inside the picture. */
const PADDING = 12;
const NOTE_ROW = 18;
const MOST_TRIES = 10;

/** How far `inner` reaches past the left, top, right and bottom of `outer`. */
const overflow = (inner: Rect, outer: Rect): number[] =>
  [
    outer.x - inner.x,
    outer.y - inner.y,
    inner.x + inner.width - outer.x - outer.width,
    inner.y + inner.height - outer.y - outer.height,
  ].map((amount) => Math.max(Math.ceil(amount - 0.01), 0));

const inset = ({ x, y, width, height }: Rect, [left, top, right, bottom]: number[]): Rect => ({
  x: x + left,
  y: y + top,
  width: Math.max(width - left - right, 1),
  height: Math.max(height - top - bottom, 1),
});

/** A representation's note goes beside the legend if it fits there, and else below. `height` is that of both. */
function layoutNote(
  note: string | undefined,
  legend: Legend,
  { bounds, measure }: Room,
): { marks: Mark[]; height: number } {
  if (!note) return { marks: [], height: legend.height };
  const text = fitText(note, bounds.width, measure, TICK_SIZE);
  const ends = legend.marks.map((mark) => (mark.type === 'text' ? mark.x + measure(mark.text, mark.size) : 0));
  const right = bounds.x + bounds.width - 1;
  const isBeside = legend.height > 0 && Math.max(...ends) + 24 + measure(text, TICK_SIZE) < right;
  const place = isBeside
    ? { x: right, y: bounds.y + 12, anchor: 'end' as const }
    : { x: bounds.x, y: bounds.y + legend.height + 7 };
  return {
    marks: [{ ...place, type: 'text', role: 'legend', key: 'note', text, size: TICK_SIZE, fill: MUTED }],
    height: legend.height + (isBeside ? 0 : NOTE_ROW),
  };
}

/** A representation brings any axes it likes, so the margins are found by shrinking the plot until its labels fit. */
export function layoutMorph(
  backdrop: MorphBackdrop,
  axes: SettledAxis[],
  entries: LegendEntry[],
  room: Room,
): Omit<MorphLayout, 'references'> {
  const legend = layoutLegend(entries, room);
  const note = layoutNote(room.isSparkline ? '' : backdrop.note, legend, room);
  const free = inset(room.bounds, [0, note.height && note.height + 2, 0, 0]);
  let plot = plotIn(room, inset(free, Array(4).fill(room.isSparkline ? PADDING / 3 : PADDING)));
  for (let tries = 1; ; tries++) {
    const area = squared(plot, backdrop.square ? 1 : 0);
    const { labels, rulings } = labelAxes(axes, area, room);
    const margins = overflow(boundsOf([free, ...labels.map(({ box }) => box)]), free);
    const smaller = plotIn(room, inset(plot, margins));
    const isWorthIt = smaller.width > free.width / 3 && smaller.height > free.height / 3;
    if (!sameRect(smaller, plot) && isWorthIt && tries < MOST_TRIES) {
      plot = smaller;
      continue;
    }
    const inside = labels.filter(({ box }) => !overflow(box, free).some(Boolean));
    return { plot, backdrop, legend, buttons: legend.buttons, labels: inside, rulings, note: note.marks };
  }
}
