import type { Guide } from '../liquid/frame';
import { boundsOf, type Rect } from '../liquid/rect';
import { near, outline } from './block';

/** A container whose liquid goes from one level to another. */
export interface Vessel {
  from: Rect;
  to: Rect;
  /** The lower of the two levels, as a line. Undefined where the level does not change. */
  mark?: number[];
}

const edgesOf = ({ x, y, width, height }: Rect): number[] => [x, x + width, y, y + height];

/** Throws unless the two rectangles are one container at two levels, which is to say that they share three edges. */
export function vessel(names: string, from: Rect, to: Rect): Vessel {
  const { x, y, width, height } = boundsOf([from, to]);
  const [before, after] = [edgesOf(from), edgesOf(to)];
  const moving = [0, 1, 2, 3].filter((edge) => !near(before[edge], after[edge], edge < 2 ? width : height));
  if (moving.length > 1) {
    throw new RangeError(
      `${names} must share three edges, as two levels in one container do, but ${moving.length} move`,
    );
  }
  if (moving.length === 0) return { from, to };
  const [edge] = moving;
  const level = (edge % 2 ? Math.min : Math.max)(before[edge], after[edge]);
  return { from, to, mark: edge < 2 ? [level, y, level, y + height] : [x, level, x + width, level] };
}

/** Each container, and the level that filling starts from or emptying goes to. "Aquanims", section 4.1. */
export function vesselGuides(vessels: readonly Vessel[]): Guide[] {
  return [
    { key: 'container', paths: vessels.map(({ from, to }) => outline(boundsOf([from, to]))), strokeWidth: 1.5 },
    { key: 'level', paths: vessels.flatMap(({ mark }) => (mark ? [mark] : [])), strokeWidth: 1.5, dashed: true },
  ];
}
