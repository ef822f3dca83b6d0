import type { Frame, Rect } from '@aquanim/core/liquid';
import type { Mark } from '@aquanim/core/marks';
import { BACKGROUND } from '@aquanim/core/paint';
import type { PlacedFrame } from '../drawing/drawing';
import { boxOf } from './liquid-marks';

const TOOTH = 4;

/** The part of a box that is in the plot. One that lies outside becomes a line on the plot's edge. */
export function within(box: Rect, { x, y, width, height }: Rect): Rect {
  const [left, right] = [box.x, box.x + box.width].map((end) => Math.max(x, Math.min(end, x + width)));
  const [top, bottom] = [box.y, box.y + box.height].map((end) => Math.max(y, Math.min(end, y + height)));
  return { x: left, y: top, width: right - left, height: bottom - top };
}

/** The marks of a frame's liquids, cut off where they leave the plot. A zigzag across each cut says that there is more. */
export function cropped(marks: Mark[], placed: PlacedFrame<Frame, unknown>): Mark[] {
  const { plot } = placed;
  const paths: number[][] = [];
  let isCut = false;
  // Nearly every rectangle is in the view, and there may be very many.
  const { x: left, y: low, width, height } = placed.frame.view;
  const [right, high] = [left + width, low + height];
  for (const { rects } of placed.frame.liquids) {
    for (const rect of rects) {
      const { x, y } = rect;
      if (x >= left && y >= low && x + rect.width <= right && y + rect.height <= high) continue;
      const box = boxOf(rect, placed);
      for (const [along, length, across, breadth] of [
        ['y', 'height', 'x', 'width'],
        ['x', 'width', 'y', 'height'],
      ] as const) {
        for (const inwards of [1, -1]) {
          const edge = plot[along] + (inwards < 0 ? plot[length] : 0);
          const beyond = (edge - box[along] - (inwards < 0 ? box[length] : 0)) * inwards;
          if (!(beyond > 0.5)) continue;
          isCut = true;
          if (beyond >= box[length]) continue;
          const seen = within(box, plot);
          const [start, end] = [seen[across], seen[across] + seen[breadth]];
          const path: number[] = [];
          for (let i = Math.floor(start / TOOTH); end > start && i < end / TOOTH + 1; i++) {
            const point = [Math.max(start, Math.min(i * TOOTH, end)), edge + inwards * (i % 2 ? 3 : 6)];
            path.push(...(along === 'y' ? point : point.reverse()));
          }
          if (path.length) paths.push(path);
        }
      }
    }
  }
  if (!isCut) return marks;
  const tear: Mark = { type: 'line', role: 'guide', key: 'cut', paths, stroke: BACKGROUND, strokeWidth: 2 };
  return [{ type: 'group', key: 'plot', clip: plot, marks: [...marks, tear] }];
}
