import type { Rect } from '@aquanim/core/liquid';
import { raceLanes, shareAlong, type RaceLane } from '@aquanim/core/race';
import { clamp01, lerp } from '@aquanim/core/transition';
import type { Point } from '@aquanim/engine/page';
import type { PlacedRace } from './layout';

/** A race's pixels, the same for bars and columns: `along` grows with the value, and `across` with the rank. */
export interface Course {
  /** The pixels that a row takes. */
  row: number;
  /** The pixels across that a bar's labels take. */
  pitch: number;
  lanes: RaceLane[];
  /** How thick a bar is with a row to itself. */
  thickness: number;
  /** Where the value axis starts and ends. */
  start: number;
  end: number;
  /** A value outside a fixed axis stops at its end. */
  along(value: number): number;
  across(rank: number): number;
  point(along: number, across: number): Point;
  box(fromAlong: number, toAlong: number, fromAcross: number, toAcross: number): Rect;
  boxOf(lane: RaceLane): Rect;
}

const THICKEST = 72;

export function courseOf({ frame, plot, from, to, t }: PlacedRace, isVertical: boolean): Course {
  const { view } = frame;
  const pitch = lerp(from.pitch, to.pitch, t);
  const [start, length] = isVertical ? [-plot.y - plot.height, plot.height] : [plot.x, plot.width];
  const row = (isVertical ? plot.width : plot.height) / view.height;
  const thickness = Math.min(row * 0.82, THICKEST);
  const along = (value: number): number => start + clamp01(shareAlong(frame, value)) * length;
  const across = (rank: number): number => (isVertical ? plot.x : plot.y) + rank * row;
  const box: Course['box'] = (a, b, c, d) =>
    isVertical ? { x: c, y: -b, width: d - c, height: b - a } : { x: a, y: c, width: b - a, height: d - c };
  return {
    row,
    pitch,
    // A lane holds a label, unless rows are so thin that labels have to leave their bars anyway. There is
    // always a lane to spare for a newcomer.
    lanes: raceLanes(frame, Math.max(Math.min(pitch / row, 2 - pitch / row, frame.edge / (frame.edge + 1)), 0.5)),
    thickness,
    start,
    end: start + length,
    along,
    across,
    box,
    point: (a, c) => (isVertical ? { x: c, y: -a } : { x: a, y: c }),
    boxOf({ bar: { value }, middle, thickness: share }) {
      const side = (sign: number) => Math.min(across(middle) + (sign * share * thickness) / 2, across(view.height));
      return box(along(Math.min(value, 0)), along(Math.max(value, 0)), side(-1), side(1));
    },
  };
}
