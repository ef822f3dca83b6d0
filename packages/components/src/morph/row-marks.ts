import type { Rect } from '@aquanim/core/liquid';
import type { Mark } from '@aquanim/core/marks';
import { cssOf, projectAll, projector, type MorphFrame, type MorphTable } from '@aquanim/core/morph';
import { BACKGROUND, TEXT, type ClassColors } from '@aquanim/core/paint';
import { clamp01 } from '@aquanim/core/transition';
import { bulkMark, penMark, type Pen } from '@aquanim/engine/bulk';
import type { Rows } from './rows';

export type PaletteOf = (table: MorphTable) => ClassColors;

/** What is left of the opacity of a row outside the selection, where the colours have no faint partners. */
const FADED = 0.2;

/** The opacity of so many coats of ink. */
const coats = (opacity: number, count: number): number => 1 - (1 - opacity) ** count;

/** A pen for each look. Under a selection these are the faint ones, and the bright ones follow. */
function pensOf({ keys, looks }: MorphFrame, { selected }: Rows<unknown>, paletteOf: PaletteOf): Pen[] {
  const pens = looks.map(({ paint, size, opacity }) => ({
    color: cssOf(paint, (table) => paletteOf(table).colors),
    size,
    opacity,
  }));
  if (!selected) return pens;
  const faint = pens.map((pen, i) => {
    const color = cssOf(looks[i].paint, (table) => paletteOf(table).faint ?? paletteOf(table).colors);
    // A faint colour is already close to the background, so it needs more ink, not less.
    return { ...pen, color, opacity: color === pen.color ? pen.opacity * FADED : coats(pen.opacity, 2) };
  });
  // A few thin rows among thousands need more ink to stand out.
  const boost = Math.min(1.5 * Math.sqrt(keys.length / selected.size), 24);
  return [...faint, ...pens.map((pen) => ({ ...pen, opacity: coats(pen.opacity, boost) }))];
}

/** Visits the rows in the order of painting, the selected ones last. `firstPen` is that of a row's first look. */
function eachRow(
  { keys, looks }: MorphFrame,
  rows: Rows<unknown>,
  visit: (row: number, firstPen: number) => void,
): void {
  const selected: number[] = [];
  keys.forEach((key, row) => (rows.selected && rows.isSelected(key) ? selected.push(row) : visit(row, 0)));
  for (const row of selected) visit(row, looks.length);
}

/** The rows of a frame, each as a mark with its datum. */
export function rowMarks(frame: MorphFrame, plot: Rect, rows: Rows<unknown>, paletteOf: PaletteOf): Mark[] {
  const { keys, rowStarts, lookOf } = frame;
  const [pixelsOf, pens] = [projector(frame, plot), pensOf(frame, rows, paletteOf)];
  const marks: Mark[] = [];
  eachRow(frame, rows, (row, firstPen) => {
    const parts: Mark[] = [];
    const lines = new Map<number, number[][]>();
    for (let p = rowStarts[row]; p < rowStarts[row + 1]; p++) {
      const paths = [pixelsOf(p)];
      // Shapes are never merged: two that wind opposite ways would cancel where they overlap.
      if (paths[0].length <= 4) {
        if (lines.get(lookOf[p])?.push(paths[0])) continue;
        lines.set(lookOf[p], paths);
      }
      parts.push(penMark(`${parts.length}`, paths, pens[firstPen + lookOf[p]]));
    }
    const whole = parts.length === 1 ? parts[0] : { type: 'group' as const, marks: parts };
    marks.push({ ...whole, key: keys[row], role: 'mark', datum: rows.datumOf(keys[row]) });
  });
  return marks;
}

/** The order and the pens of the polygons under a selection, which last as long as the pairing does. */
const layered = /* @__PURE__ */ new WeakMap<Uint32Array, { rows: object; order: Uint32Array; penOf: Uint32Array }>();

function layersOf(frame: MorphFrame, rows: Rows<unknown>): { order?: Uint32Array; penOf: Uint32Array } {
  const { rowStarts, lookOf } = frame;
  if (!rows.selected) return { penOf: lookOf };
  if (layered.get(lookOf)?.rows !== rows) {
    const [order, penOf] = [lookOf.slice(), lookOf.slice()];
    let i = 0;
    eachRow(frame, rows, (row, firstPen) => {
      for (let p = rowStarts[row]; p < rowStarts[row + 1]; p++, i++) penOf[i] = firstPen + lookOf[(order[i] = p)];
    });
    layered.set(lookOf, { rows, order, penOf });
  }
  return layered.get(lookOf)!;
}

/** The same rows as one mark. */
export function crowdMark(frame: MorphFrame, plot: Rect, rows: Rows<unknown>, paletteOf: PaletteOf): Mark {
  return bulkMark('rows', () => {
    const { order, penOf } = layersOf(frame, rows);
    return { ...projectAll(frame, plot, order), penOf, pens: pensOf(frame, rows, paletteOf) };
  });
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
      layers[layer].push(penMark(`${layer} ${p - rowStarts[row]}`, [pixelsOf(p)], pen));
    });
  }
  return [{ type: 'group', role: 'focus', key: 'active', marks: layers.flat() }];
}
