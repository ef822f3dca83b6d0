import { endsOf, WHOLE, type FullFrame, type QueryShape, type Sides } from '@aquanim/core/density';
import type { Mark } from '@aquanim/core/marks';
import { BACKGROUND, TEXT } from '@aquanim/core/paint';
import type { PlacedFrame } from '@aquanim/engine/drawing';

type Placed = PlacedFrame<FullFrame, unknown>;
type Handle = [sides: Sides, x: number, y: number];

/** In place of sides, for the handle that removes a query. */
export const REMOVE = 'x';
/** How far from a handle or an edge, in pixels, the pointer takes hold of it. */
const REACH = 9;
/** The pixels that stand for infinity. */
const FAR = 1e5;

/** A query's corners in pixels, and its handles, of which the first removes it. Those out of view wait at the edge. */
function outlineOf(shape: QueryShape, { x, y, plot }: Placed): { corners: number[]; handles: Handle[] } {
  const [left, right] = [x(shape.start), x(shape.end)];
  const [bottom, top] = endsOf(shape).map((end) => Math.max(Math.min(y(end), FAR), -FAR));
  const point = shape.at === undefined ? undefined : y(shape.at);
  const handles: Handle[] = [
    ['rt', right, top],
    ['rb', right, bottom],
    ...((point === undefined
      ? [
          ['lb', left, bottom],
          ['lt', left, top],
        ]
      : [['la', left, point]]) as Handle[]),
  ];
  const corners = handles.flatMap(([, ...place]) => place);
  const clamp = (value: number, start: number, length: number): number =>
    Math.max(Math.min(value, start + length), start);
  const inView = handles.map(([sides, x, y]): Handle => [
    sides,
    clamp(x, plot.x, plot.width),
    clamp(y, plot.y, plot.height),
  ]);
  if (right < plot.x || left > plot.x + plot.width) return { corners, handles: [] };
  const [, cornerX, cornerY] = inView[0];
  const remove: Handle = [
    REMOVE,
    cornerX + (cornerX + 24 > plot.x + plot.width ? -16 : 16),
    cornerY + (cornerY - 22 < plot.y ? 14 : -14),
  ];
  return { corners, handles: [remove, ...inView] };
}

/** The query under a point, and what a drag from there moves. Handles come before edges, and later queries first. */
export function gripAt(
  placed: Placed,
  { x, y }: { x: number; y: number },
): { index: number; sides: Sides } | undefined {
  let grip;
  let least = Infinity;
  placed.frame.to.shapes.forEach((shape, index) => {
    const offer = (sides: Sides, cost: number): unknown => cost <= least && ((least = cost), (grip = { index, sides }));
    const { corners, handles } = outlineOf(shape, placed);
    for (const [sides, ...place] of handles) {
      const distance = Math.hypot(x - place[0], y - place[1]);
      if (distance <= REACH) offer(sides, distance);
    }
    const [right, endTop, , endBottom, left, point] = corners;
    const isBox = shape.at === undefined;
    const part = isBox ? 1 : (x - left) / (right - left);
    const [top, bottom] = [endTop, endBottom].map((end) => point + (end - point) * part);
    const gaps = [x - left, right - x, y - top, bottom - y];
    const gap = Math.min(...gaps);
    if (gap >= -4) offer(isBox && gap <= 4 ? 'lrtb'[gaps.indexOf(gap)] : WHOLE, REACH + (gap <= 4 ? 1 : 2));
  });
  return grip;
}

/** The queries, to be clipped to the plot, and their handles. Those of the `chosen` one are solid. */
export function queryMarks(placed: Placed, hasHandles: boolean, chosen?: number): [bodies: Mark[], handles: Mark[]] {
  const [bodies, grips]: Mark[][] = [[], []];
  placed.frame.queries.forEach(({ opacity, ...shape }, i) => {
    const { corners, handles } = outlineOf(shape, placed);
    const mark = { role: 'query', key: `${i}`, opacity };
    const body = { ...mark, type: 'shape', paths: [corners], round: true } as const;
    bodies.push(
      { ...body, fill: TEXT, opacity: 0.06 * opacity },
      { ...body, stroke: BACKGROUND, strokeWidth: 3.5, opacity: 0.7 * opacity },
      { ...body, stroke: TEXT, strokeWidth: i === chosen ? 2 : 1.25 },
    );
    for (const [sides, x, y] of hasHandles ? handles : []) {
      const radius = sides === REMOVE ? 7 : 3.5;
      const box = { x: x - radius, y: y - radius, width: 2 * radius, height: 2 * radius };
      const isSolid = sides === REMOVE || i === chosen;
      grips.push({
        ...mark,
        ...box,
        type: 'rect',
        radius,
        fill: isSolid ? TEXT : BACKGROUND,
        stroke: TEXT,
        strokeWidth: 1.25,
      });
      const paths = [-2.5, 2.5].map((by) => [x - 2.5, y - by, x + 2.5, y + by]);
      if (sides === REMOVE)
        grips.push({ ...mark, type: 'line', paths, stroke: BACKGROUND, strokeWidth: 1.5, round: true });
    }
  });
  return [bodies, grips];
}
