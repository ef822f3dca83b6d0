import { areaOf, type Rect } from './rect';

function sharedArea(a: Rect, b: Rect): number {
  const width = Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x);
  const height = Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y);
  return width > 0 && height > 0 ? width * height : 0;
}

/** The area that rectangles share, summed over every pair. */
export function overlappingArea(rects: readonly Rect[]): number {
  const sorted = [...rects].sort((a, b) => a.x - b.x);
  let sum = 0;
  sorted.forEach((a, i) => {
    for (let j = i + 1; j < sorted.length && sorted[j].x < a.x + a.width; j++) sum += sharedArea(a, sorted[j]);
  });
  return sum;
}

/** The area covered by just one of two sets of rectangles, neither of which overlaps itself. */
export function differingArea(a: readonly Rect[], b: readonly Rect[]): number {
  const isSame = (p: Rect, q: Rect) => p.x === q.x && p.y === q.y && p.width === q.width && p.height === q.height;
  if (a.length === b.length && a.every((rect, i) => isSame(rect, b[i]))) return 0;
  const shared = overlappingArea([...a, ...b]) - overlappingArea(a) - overlappingArea(b);
  return Math.abs(areaOf(a) + areaOf(b) - 2 * shared);
}
