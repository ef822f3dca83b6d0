import type { ConfusionLiquid, ConfusionPanel } from './frame';
import type { ConfusionClass } from './order';
import { residualOf } from './scores';
import { otherSide, shadeOf, type Settings } from './settings';

/** A class's row and column, in numbers that can be blended. */
export interface SheetClass {
  class: ConfusionClass;
  /** The area of its cell on the grid's diagonal. Areas blend as shares do, so a square never outgrows its cell. */
  room: number;
  rowShare: number;
  columnShare: number;
  /** The space above its band in the mosaic. */
  gap: number;
  opacity: number;
}

/** The amounts that a chart is laid out from. */
export interface Sheet {
  classes: SheetClass[];
  /** Row by row, with no `rects` yet. */
  cells: ConfusionLiquid[];
  /** The area of the unit square. */
  unit: number;
  facts: Pick<ConfusionPanel, 'given' | 'normalize' | 'peak' | 'shade' | 'errorsOnly' | 'total'>;
}

/** The space round the largest square, as a factor of its area. */
const SQUARE_ROOM = 1.12;
/** The gap between two bands, and the most that all the gaps come to, in a mosaic of height 1. */
const BAND_GAP = 0.016;
const ALL_GAPS = 0.14;

const escape = (label: string): string => (/[\\→]/.test(label) ? label.replace(/[\\→]/g, '\\$&') : label);

/** Unique to a pair of names, even where a name holds the arrow. */
export function cellKey(actual: string, predicted: string): string {
  return `${escape(actual)}→${escape(predicted)}`;
}

export function byPlace(a: { row: number; column: number }, b: typeof a): number {
  return a.row - b.row || a.column - b.column;
}

export function largest<T>(items: readonly T[], valueOf: (item: T, index: number) => number): number {
  return items.reduce((most, item, index) => Math.max(most, valueOf(item, index)), 0);
}

/** The summed shares of the cells of each row, or of each column. */
export function sumsOf(cells: readonly ConfusionLiquid[], size: number, lane: 'row' | 'column'): number[] {
  const sums = new Array<number>(size).fill(0);
  for (const cell of cells) sums[cell[lane]] += cell.share;
  return sums;
}

/**
 * The area of a fluctuation diagram's cells. The largest actual class decides it wherever the predicted margin's
 * squares still clear each other, so that models tested on the same examples are drawn to the same scale.
 */
function squareRoom(actual: number[], predicted: number[]): number {
  const sides = predicted.map(Math.sqrt);
  const pitch = largest(sides, (side, i) => (i > 0 && i < sides.length - 1 ? 0 : side));
  const between = largest(sides, (side, i) => (side + (sides[i + 1] ?? 0)) / 2);
  return Math.max(SQUARE_ROOM * Math.max(...actual), 1.04 * Math.max(pitch, between) ** 2);
}

export function sheetOf(settings: Settings): Sheet {
  const { table, view, given, normalize, errorsOnly } = settings;
  const { classes, total } = table;
  const size = classes.length;
  const across = otherSide(given);
  const shade = shadeOf(settings);
  const cells = table.entries
    .filter(([a, p]) => !errorsOnly || a !== p)
    .map(([a, p, count]): ConfusionLiquid => {
      const [actual, predicted] = [classes[a], classes[p]];
      const [row, column] = given === 'actual' ? [a, p] : [p, a];
      const residual = residualOf(count, actual, predicted, total);
      const look = { actual, predicted, given, shade, residual, rowShare: count / classes[row][given] };
      const whole = { none: 1, total, row: classes[row][given], column: classes[column][across] }[normalize];
      return {
        key: cellKey(actual.label, predicted.label),
        datum: { actual: actual.label, predicted: predicted.label, count },
        row,
        column,
        count,
        share: count / total,
        level: count / whole,
        gain: 0,
        looks: [look, look],
        rects: [],
      };
    })
    .sort(byPlace);
  const peak = largest(cells, ({ level }) => level);
  for (const cell of cells) cell.level /= peak;

  const sums = { [given]: sumsOf(cells, size, 'row'), [across]: sumsOf(cells, size, 'column') };
  // A threshold can send all of two classes to one, so their diagram always has room for that.
  const squares = size === 2 && !errorsOnly ? 1.04 : squareRoom(sums.actual, sums.predicted);
  const room = (view === 'heatmap' ? largest(cells, ({ share }) => share) : squares) || 1 / size;
  return {
    classes: classes.map((each, place) => ({
      class: each,
      room,
      // With no examples the bands are equal and empty, ready to fill.
      rowShare: total ? each[given] / total : 1 / size,
      columnShare: total && each[across] / total,
      gap: place && Math.min(BAND_GAP, ALL_GAPS / (size - 1)),
      opacity: 1,
    })),
    cells,
    unit: sums.actual.reduce((sum, share) => sum + share),
    facts: { given, normalize, peak, shade, errorsOnly, total },
  };
}
