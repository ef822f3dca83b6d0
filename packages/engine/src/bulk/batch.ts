import type { Mark, Points } from '@aquanim/core/marks';

/** How some marks of a batch are drawn. Ends and corners are round. */
export interface Pen {
  /** Any CSS colour. */
  color: string;
  /** In pixels: a dot's diameter, or the width of a line or of a polygon's outline. */
  size: number;
  opacity: number;
  /** Makes three or more points a polyline, and not a filled polygon. */
  isOpen?: boolean;
}

/** Many plain marks, painted in order. One point makes a dot, two a segment, and more a polygon or a polyline. */
export interface Batch {
  /** The x and y of each point, in pixels. A mark with one that is not finite is left out. */
  points: Float32Array;
  /** Where each mark starts in `points`, and then where the last one ends. */
  starts: Uint32Array;
  pens: readonly Pen[];
  /** Each mark's position in `pens`. */
  penOf: Uint32Array;
  /** Each mark's size, in place of its pen's. */
  sizes?: Float32Array;
  /** Each mark's opacity, in place of its pen's. */
  opacities?: Float32Array;
}

/** Lines merge only within a run of this many marks, so that no colour is painted over all the others. */
const RUN = 256;
/** Browsers draw nothing for a line with no length. */
const DOT_LENGTH = 0.02;

/** Paths of one kind as an ordinary mark. */
export function penMark(key: string, paths: Points[], { color, size, opacity, isOpen }: Pen, apart?: boolean): Mark {
  const shared = { key, paths, opacity, strokeWidth: size, round: true };
  return paths[0].length > 4 && !isOpen
    ? { ...shared, type: 'shape', fill: color, stroke: size > 0 ? color : undefined }
    : { ...shared, type: 'line', stroke: color, apart };
}

/** A batch in as few ordinary marks as draw the same. */
export function plainMarks({ points, starts, pens, penOf, sizes, opacities }: Batch): Mark[] {
  const marks: Mark[] = [];
  const lines = new Map<number | string, Points[]>();
  for (let i = 0, part = 0; i < penOf.length; i++) {
    if (i % RUN === 0) lines.clear();
    if (i % RUN === 0) part = i;
    const path: number[] = [];
    for (let k = starts[i]; k < starts[i + 1]; k++) path.push(points[k]);
    if (path.length === 0 || !path.every(Number.isFinite)) continue;
    const [x, y, nextX = x, nextY = y] = path;
    if (path.length <= 4 && Math.abs(nextX - x) + Math.abs(nextY - y) < DOT_LENGTH)
      path.splice(2, 2, x + DOT_LENGTH, y);
    const pen = pens[penOf[i]];
    const [size, opacity] = [sizes?.[i] ?? pen.size, opacities?.[i] ?? pen.opacity];
    if (!(size >= 0 && opacity >= 0)) continue;
    const kind = sizes || opacities ? `${penOf[i]} ${size} ${opacity}` : penOf[i];
    // Polygons are never merged: two that wind opposite ways would cancel where they overlap.
    const isLine = path.length === 4 || pen.isOpen;
    if (isLine && lines.get(kind)?.push(path)) continue;
    const paths = [path];
    if (isLine) lines.set(kind, paths);
    marks.push(penMark(`${part++}`, paths, { ...pen, size, opacity }, true));
  }
  return marks;
}
