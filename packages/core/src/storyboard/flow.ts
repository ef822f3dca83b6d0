import type { Rect } from '../liquid/rect';
import { cornersOf } from '../marks/bounds';
import type { Actor } from './cast';
import type { StoryboardSide } from './storyboard';

/** A line that things move away from, on both sides: `axis` is `at` all along it. */
export interface Source {
  axis: 'x' | 'y';
  at: number;
}

export const SIZE = { x: 'width', y: 'height' } as const;

/** The line that a chart's bars stand on, if it draws one. */
export function zeroLine(cast: readonly Actor[]): Source | undefined {
  const box = cast.find(({ mark }) => mark.type === 'line' && (mark.key === 'zero' || mark.key === 'base'))?.box;
  return box && (box.width > box.height ? { axis: 'y', at: box.y } : { axis: 'x', at: box.x });
}

export function sideOf(box: Rect, side: StoryboardSide): Source {
  const axis = side === 'left' || side === 'right' ? 'x' : 'y';
  return { axis, at: box[axis] + (side === 'right' || side === 'bottom' ? box[SIZE[axis]] : 0) };
}

/** The least and the greatest distance from a source to a box. */
export function reachOf(box: Rect, { axis, at }: Source): [near: number, far: number] {
  const [low, high] = [box[axis] - at, box[axis] + box[SIZE[axis]] - at];
  return [Math.max(low, -high, 0), Math.max(high, -low)];
}

/** The part of a box that is within a distance of a source. */
export function bandOf(box: Rect, { axis, at }: Source, distance: number): Rect {
  const low = Math.max(box[axis], at - distance);
  const high = Math.min(box[axis] + box[SIZE[axis]], at + distance);
  return { ...box, [axis]: low, [SIZE[axis]]: Math.max(high - low, 0) };
}

/**
 * Treats some marks as one vessel, and gives the distance from the source at which a share of its area is full. The
 * level therefore rises faster where the vessel is narrow. Exact for upright edges, and close for slanted ones.
 */
export function levelFinder(actors: readonly Actor[], { axis, at }: Source): (share: number) => number {
  // By Green's theorem each corner adds its weight to the vessel's width, from the source out to the corner.
  const corners: { distance: number; weight: number }[] = [];
  const along = axis === 'x' ? 0 : 1;
  for (const { mark, box } of actors) {
    for (const points of mark.type === 'shape' ? mark.paths : [cornersOf(box)]) {
      const count = points.length;
      const own = Array.from({ length: count / 2 }, (_, i) => {
        const offset = points[2 * i + along] - at;
        const run = points[(2 * i + 3 - along) % count] - points[(2 * i + count - 1 - along) % count];
        return { distance: Math.abs(offset), weight: (Math.sign(offset) * run) / 2 };
      });
      const winding = Math.sign(own.reduce((sum, { distance, weight }) => sum + distance * weight, 0));
      for (const { distance, weight } of own) corners.push({ distance, weight: winding * weight });
    }
  }
  corners.sort((a, b) => a.distance - b.distance);
  let width = corners.reduce((sum, { weight }) => sum + weight, 0);
  const marks = [{ distance: 0, area: 0 }];
  for (const { distance, weight } of corners) {
    const last = marks.at(-1)!;
    if (distance > last.distance) marks.push({ distance, area: last.area + width * (distance - last.distance) });
    width -= weight;
  }
  const { distance: depth, area: total } = marks.at(-1)!;
  return (share) => {
    if (!(total > 1e-9)) return share * depth;
    let [low, high] = [0, marks.length - 1];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (marks[middle].area < share * total) low = middle;
      else high = middle;
    }
    const [a, b] = [marks[low], marks[high]];
    return a.distance + ((b.distance - a.distance) * (share * total - a.area)) / (b.area - a.area);
  };
}
