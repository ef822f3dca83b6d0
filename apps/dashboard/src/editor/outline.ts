import type { Rect, StoryboardMark } from 'aquanim/core';
import type { Marks } from './model/fields';

export type Point = readonly [number, number];

function pointsOf({ mark, box: { x, y, width, height } }: StoryboardMark): Point[][] {
  if (!('paths' in mark))
    return [
      [
        [x, y],
        [x + width, y],
        [x + width, y + height],
        [x, y + height],
      ],
    ];
  return mark.paths.map((path) => Array.from({ length: path.length / 2 }, (_, i) => [path[2 * i], path[2 * i + 1]]));
}

export const pathThrough = (points: readonly Point[]): string =>
  points.map(([x, y], i) => `${i ? 'L' : 'M'}${+x.toFixed(1)} ${+y.toFixed(1)}`).join('');

const outlines = new WeakMap<StoryboardMark, string>();

/** A mark as an SVG path. That of a text or a picture is its box. */
export function outlineOf(mark: StoryboardMark): string {
  const ending = mark.mark.type === 'line' ? '' : 'Z';
  if (!outlines.has(mark)) {
    const paths = pointsOf(mark).filter((points) => points.length > 0);
    outlines.set(mark, paths.map((points) => pathThrough(points) + ending).join(''));
  }
  return outlines.get(mark)!;
}

export const isFilled = ({ mark }: StoryboardMark): boolean =>
  mark.type === 'image' || ('fill' in mark && Boolean(mark.fill) && mark.fill !== 'none');

export function boundsOf(marks: Marks): Rect {
  let [left, top, right, bottom] = marks.length > 0 ? [Infinity, Infinity, -Infinity, -Infinity] : [0, 0, 0, 0];
  for (const { box } of marks) {
    [left, top] = [Math.min(left, box.x), Math.min(top, box.y)];
    [right, bottom] = [Math.max(right, box.x + box.width), Math.max(bottom, box.y + box.height)];
  }
  return { x: left, y: top, width: right - left, height: bottom - top };
}

/** How near a thin or tiny mark a click must be, in pixels. */
const REACH = 6;

let tester: CanvasRenderingContext2D | undefined;
const testerOf = () => (tester ??= document.createElement('canvas').getContext('2d')!);

/** The mark at a point. Data comes before what is drawn over it, and a hit before a near miss. */
export function markAt(marks: Marks, [x, y]: Point): StoryboardMark | undefined {
  const near = marks
    .filter(({ box }) => Math.max(box.x - x, x - box.x - box.width, box.y - y, y - box.y - box.height) <= REACH)
    .reverse();
  const within = (reach: number) => (mark: StoryboardMark) => {
    const path = new Path2D(outlineOf(mark));
    testerOf().lineWidth = 2 * reach;
    return (isFilled(mark) && testerOf().isPointInPath(path, x, y)) || testerOf().isPointInStroke(path, x, y);
  };
  const find = (some: Marks) => some.find(within(0.01)) ?? some.find(within(2)) ?? some.find(within(REACH));
  const data = near.filter(({ role }) => role === 'data');
  return find(data.filter(({ mark }) => mark.type !== 'image')) ?? find(data) ?? find(near);
}

/** The marks whose middle is in a loop, and the lines that have a point in it. */
export function marksIn(marks: Marks, loop: readonly Point[]): StoryboardMark[] {
  const path = new Path2D(pathThrough(loop));
  const isInside = ([x, y]: Point) => testerOf().isPointInPath(path, x, y);
  return marks.filter((mark) => {
    const points = pointsOf(mark).flat();
    if (mark.mark.type === 'line') return points.some(isInside);
    const mean = (axis: number) => points.reduce((sum, point) => sum + point[axis], 0) / points.length;
    return isInside([mean(0), mean(1)]);
  });
}
