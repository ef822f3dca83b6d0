import type { Rect } from '@aquanim/core/liquid';
import type { SharesCell, SharesFrame } from '@aquanim/core/shares';
import type { PlacedFrame } from '@aquanim/engine/drawing';
import type { SharesChartLayout } from './layout';

export type PlacedShares = PlacedFrame<SharesFrame, SharesChartLayout>;

/** A cell in pixels. */
export interface Tile {
  cell: SharesCell;
  paths: number[][];
  /** Round its larger outline. */
  box: Rect;
  area: number;
  fill: string;
  /** Where its label goes. */
  x: number;
  y: number;
}

const known = /* @__PURE__ */ new WeakMap<PlacedShares, Tile[]>();

/** Worked out once for the pointer and the marks. */
export function tilesOf(placed: PlacedShares): Tile[] {
  const { frame, plot, x, y, to } = placed;
  const unit = (plot.width * plot.height) / frame.view.width / frame.view.height;
  const tiles =
    known.get(placed) ??
    frame.cells.map((cell): Tile => {
      const paths = cell.paths.map((points) => points.map((value, i) => (i % 2 ? y(value) : x(value))));
      const [points] = paths;
      let [left, top] = points;
      let [right, bottom] = points;
      for (let i = 2; i < points.length; i += 2) {
        left = Math.min(left, points[i]);
        right = Math.max(right, points[i]);
        top = Math.min(top, points[i + 1]);
        bottom = Math.max(bottom, points[i + 1]);
      }
      const box = { x: left, y: top, width: right - left, height: bottom - top };
      const fill = to.fills?.get(cell.datum!.group) ?? cell.fill!;
      return { cell, paths, box, area: cell.share * unit, fill, x: x(cell.x), y: y(cell.y) };
    });
  known.set(placed, tiles);
  return tiles;
}

/** By how much a box round a point could be scaled before it touched an outline. */
export function roomIn(points: readonly number[], x: number, y: number, width: number, height: number): number {
  let least = Infinity;
  for (let i = 0; i < points.length; i += 2) {
    const j = (i + 2) % points.length;
    const [ax, ay, bx, by] = [points[i] - x, points[i + 1] - y, points[j] - x, points[j + 1] - y];
    // A box clears an edge as long as it does so across the edge, or along x, or along y.
    const across = Math.abs(ax * by - ay * bx) / (Math.abs(by - ay) * width + Math.abs(bx - ax) * height) || 0;
    const along = (a: number, b: number): number => (a * b > 0 ? Math.min(Math.abs(a), Math.abs(b)) : 0);
    least = Math.min(least, Math.max(across, along(ax, bx) / width, along(ay, by) / height));
  }
  return 2 * least;
}

/** A tile's label in one line, as much of it as there is room for. */
export type TextOf = (tile: Tile, room: number, size: number) => string;

/** Boxes that only touch, to within a pixel, do not overlap. */
export const overlap = (a: Rect, b: Rect): boolean =>
  a.x + 1 < b.x + b.width && b.x + 1 < a.x + a.width && a.y + 1 < b.y + b.height && b.y + 1 < a.y + a.height;
