import type { Rect } from '@aquanim/core/liquid/rect';
import type { LineMark, Mark, ShapeMark } from '@aquanim/core/marks/mark';
import type { MorphFrame } from '@aquanim/core/morph/frame';
import { cssOf, projector } from '@aquanim/core/morph/shapes';
import type { MorphTable } from '@aquanim/core/morph/table';
import type { ClassColors } from '@aquanim/core/paint/scheme';
import { BACKGROUND, TEXT } from '@aquanim/core/paint/theme';
import type { Rows } from './rows';

export type PaletteOf = (table: MorphTable) => ClassColors;

interface Pen {
  color: string;
  size: number;
  opacity: number;
}

/** Where rows are batched, each run of this many is, so that no class is painted over all the others. */
const RUN = 256;
/** What is left of the opacity of a row outside the selection, where the colours have no faint partners. */
const FADED = 0.16;

/** The opacity of so many coats of ink. */
const coats = (opacity: number, count: number): number => 1 - (1 - opacity) ** count;

function markOf(
  key: string,
  points: number[],
  { color, size, opacity }: Pen,
): (LineMark | ShapeMark) & { paths: number[][] } {
  const shared = { key, paths: [points], opacity, strokeWidth: size, round: true };
  return points.length > 4
    ? { ...shared, type: 'shape', fill: color, stroke: size > 0 ? color : undefined }
    : { ...shared, type: 'line', stroke: color };
}

/** The rows in the order of painting, in layers: those outside the selection, then those in it. */
function layersOf({ keys, looks }: MorphFrame, { selected, isSelected }: Rows<unknown>, paletteOf: PaletteOf) {
  // A few faint rows among thousands need more ink to stand out.
  const boost = selected ? Math.min(1.5 * Math.sqrt(keys.length / selected.size), 24) : 1;
  const bright = looks.map(({ paint, size, opacity }): Pen => {
    return { color: cssOf(paint, (table) => paletteOf(table).colors), size, opacity: coats(opacity, boost) };
  });
  const rows = keys.map((_, row) => row);
  if (!selected) return [{ rows, pens: bright }];
  const faint = looks.map(({ paint, size, opacity }, i): Pen => {
    const color = cssOf(paint, (table) => paletteOf(table).faint ?? paletteOf(table).colors);
    // A faint colour is already close to the background, so it needs more ink, not less.
    return { color, size, opacity: color === bright[i].color ? opacity * FADED : coats(opacity, 3) };
  });
  return [
    { rows: rows.filter((row) => !isSelected(keys[row])), pens: faint },
    { rows: rows.filter((row) => isSelected(keys[row])), pens: bright },
  ];
}

/** The rows of a frame: each as a mark with its datum, or with `isBatched` in as few marks as draw the same. */
export function rowMarks(
  frame: MorphFrame,
  plot: Rect,
  rows: Rows<unknown>,
  paletteOf: PaletteOf,
  isBatched: boolean,
): Mark[] {
  const { keys, rowStarts, lookOf } = frame;
  const pixelsOf = projector(frame, plot);
  const marks: Mark[] = [];
  for (const { rows: order, pens } of layersOf(frame, rows, paletteOf)) {
    const run = isBatched ? RUN : 1;
    for (let start = 0; start < order.length; start += run) {
      const parts: Mark[] = [];
      const lines = new Map<number, number[][]>();
      for (const row of order.slice(start, start + run)) {
        for (let p = rowStarts[row]; p < rowStarts[row + 1]; p++) {
          const points = pixelsOf(p);
          // Shapes are never merged: two that wind opposite ways would cancel where they overlap.
          const line = points.length > 4 ? undefined : lines.get(lookOf[p]);
          if (line) line.push(points);
          else {
            const mark = markOf(`${parts.length}`, points, pens[lookOf[p]]);
            if (mark.type === 'line') lines.set(lookOf[p], mark.paths);
            parts.push(mark);
          }
        }
      }
      const key = keys[order[start]];
      const whole = parts.length === 1 ? parts[0] : { type: 'group' as const, marks: parts };
      marks.push(isBatched ? { ...whole, key } : { ...whole, key, role: 'mark', datum: rows.datumOf(key) });
    }
  }
  return marks;
}

/** The row that the reader is on, bolder and outlined. */
export function activeMarks(frame: MorphFrame, plot: Rect, key: string | undefined, paletteOf: PaletteOf): Mark[] {
  const { keys, rowStarts, looks, lookOf } = frame;
  const row = key === undefined ? -1 : keys.indexOf(key);
  if (row < 0) return [];
  const pixelsOf = projector(frame, plot);
  const layers: Mark[][] = [[], [], []];
  for (let p = rowStarts[row]; p < rowStarts[row + 1]; p++) {
    const { paint, size, opacity } = looks[lookOf[p]];
    const inks = [TEXT, BACKGROUND, cssOf(paint, (table) => paletteOf(table).colors)];
    inks.forEach((color, layer) => {
      const pen = { color, size: size + [7.5, 4.5, 1.5][layer], opacity: coats(opacity, 200) };
      layers[layer].push(markOf(`${layer} ${p - rowStarts[row]}`, pixelsOf(p), pen));
    });
  }
  return [{ type: 'group', role: 'focus', key: 'active', marks: layers.flat() }];
}
