import type { Rect } from '@aquanim/core/liquid';
import type { Mark } from '@aquanim/core/marks';
import { cssOf, projector, type MorphFrame, type MorphTable } from '@aquanim/core/morph';
import { BACKGROUND, TEXT, type ClassColors } from '@aquanim/core/paint';
import { clamp01 } from '@aquanim/core/transition';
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
const FADED = 0.2;

/** The opacity of so many coats of ink. */
const coats = (opacity: number, count: number): number => 1 - (1 - opacity) ** count;

function markOf(key: string, paths: number[][], { color, size, opacity }: Pen, apart?: boolean): Mark {
  return paths[0].length > 4
    ? {
        type: 'shape',
        key,
        paths,
        opacity,
        fill: color,
        stroke: size > 0 ? color : undefined,
        strokeWidth: size,
        round: true,
      }
    : { type: 'line', key, paths, opacity, stroke: color, strokeWidth: size, round: true, apart };
}

/** The rows in the order of painting, in layers: those outside the selection, then those in it. No `order` is all. */
function layersOf(
  { keys, looks }: MorphFrame,
  rows: Rows<unknown>,
  paletteOf: PaletteOf,
): { pens: Pen[]; order?: number[] }[] {
  const pens = looks.map(({ paint, size, opacity }) => ({
    color: cssOf(paint, (table) => paletteOf(table).colors),
    size,
    opacity,
  }));
  if (!rows.selected) return [{ pens }];
  const faint = pens.map((pen, i) => {
    const color = cssOf(looks[i].paint, (table) => paletteOf(table).faint ?? paletteOf(table).colors);
    // A faint colour is already close to the background, so it needs more ink, not less.
    return { ...pen, color, opacity: color === pen.color ? pen.opacity * FADED : coats(pen.opacity, 2) };
  });
  // A few thin rows among thousands need more ink to stand out.
  const boost = Math.min(1.5 * Math.sqrt(keys.length / rows.selected.size), 24);
  const bright = pens.map((pen) => ({ ...pen, opacity: coats(pen.opacity, boost) }));
  const orders: number[][] = [[], []];
  keys.forEach((key, row) => orders[rows.isSelected(key) ? 1 : 0].push(row));
  return [
    { pens: faint, order: orders[0] },
    { pens: bright, order: orders[1] },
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
  const run = isBatched ? RUN : 1;
  const marks: Mark[] = [];
  for (const { pens, order } of layersOf(frame, rows, paletteOf)) {
    const { length } = order ?? keys;
    /** For each look, the last run that had a line of it, and that run's lines. */
    const lastRuns = new Int32Array(pens.length).fill(-1);
    const lines = new Array<number[][]>(pens.length);
    for (let start = 0; start < length; start += run) {
      const parts: Mark[] = [];
      for (let i = start; i < Math.min(start + run, length); i++) {
        const row = order ? order[i] : i;
        for (let p = rowStarts[row]; p < rowStarts[row + 1]; p++) {
          const points = pixelsOf(p);
          const look = lookOf[p];
          // Shapes are never merged: two that wind opposite ways would cancel where they overlap.
          if (points.length > 4) parts.push(markOf(`${parts.length}`, [points], pens[look]));
          else if (lastRuns[look] === start) lines[look].push(points);
          else {
            lastRuns[look] = start;
            parts.push(markOf(`${parts.length}`, (lines[look] = [points]), pens[look], isBatched));
          }
        }
      }
      const key = keys[order ? order[start] : start];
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
    // The outline stands off from a dot, and hugs a line.
    const gap = 4 * clamp01(size - 1.5);
    const inks = [TEXT, BACKGROUND, cssOf(paint, (table) => paletteOf(table).colors)];
    inks.forEach((color, layer) => {
      const pen = { color, size: size + [3.5 + gap, 1.5 + gap, 1.5][layer], opacity: coats(opacity, 200) };
      layers[layer].push(markOf(`${layer} ${p - rowStarts[row]}`, [pixelsOf(p)], pen));
    });
  }
  return [{ type: 'group', role: 'focus', key: 'active', marks: layers.flat() }];
}
