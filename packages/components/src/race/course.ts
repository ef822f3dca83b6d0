import type { Rect } from '@aquanim/core/liquid/rect';
import type { RaceBar, RaceFrame } from '@aquanim/core/race/race-frame';
import { clamp01 } from '@aquanim/core/transition/transition';
import type { Point } from '../chart/drawing';

/** A race's pixels, the same for bars and columns: `along` grows with the value, and `across` with the rank. */
export interface Course {
  /** The pixels that a row takes. */
  row: number;
  /** How thick a bar is. */
  thickness: number;
  /** Where the value axis starts and ends. */
  start: number;
  end: number;
  /** A value outside a fixed axis stops at its end. */
  along(value: number): number;
  across(rank: number): number;
  point(along: number, across: number): Point;
  box(fromAlong: number, toAlong: number, fromAcross: number, toAcross: number): Rect;
  /** A bar, less what has passed the edge. */
  boxOf(bar: RaceBar): Rect;
  /** The share of a bar's row that has not passed the edge. */
  sightOf(bar: RaceBar): number;
}

const THICKEST = 72;

export function courseOf({ view, edge }: RaceFrame, plot: Rect, isVertical: boolean): Course {
  const [start, length] = isVertical ? [-plot.y - plot.height, plot.height] : [plot.x, plot.width];
  const row = (isVertical ? plot.width : plot.height) / view.height;
  const thickness = Math.min(row * 0.82, THICKEST);
  const along = (value: number): number => start + clamp01((value - view.x) / view.width) * length;
  const across = (rank: number): number => (isVertical ? plot.x : plot.y) + rank * row;
  const box: Course['box'] = (a, b, c, d) =>
    isVertical ? { x: c, y: -b, width: d - c, height: b - a } : { x: a, y: c, width: b - a, height: d - c };
  return {
    row,
    thickness,
    start,
    end: start + length,
    along,
    across,
    box,
    point: (a, c) => (isVertical ? { x: c, y: -a } : { x: a, y: c }),
    sightOf: ({ rank, pinned }) => clamp01((pinned ? view.height : edge) - rank),
    boxOf({ value, rank, pinned }) {
      const limit = across(pinned ? view.height : edge);
      const side = Math.min(across(rank + 0.5) - thickness / 2, limit);
      return box(along(Math.min(value, 0)), along(Math.max(value, 0)), side, Math.min(side + thickness, limit));
    },
  };
}
