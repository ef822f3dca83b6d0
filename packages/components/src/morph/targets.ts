import { distanceTo, projector, type MorphFrame } from '@aquanim/core/morph';
import type { PlacedFrame, Target, Targets } from '@aquanim/engine/drawing';
import type { Point } from '@aquanim/engine/page';
import type { MorphLayout } from './layout';
import type { MorphDatum, Rows } from './rows';

export type PlacedMorph = PlacedFrame<MorphFrame, MorphLayout>;

/** How many pixels from a mark the pointer still finds it. */
const REACH = 10;

/** What each place of the pointer found. Until the pointer moves it keeps that row, wherever a morph takes it. */
const found = /* @__PURE__ */ new WeakMap<Point, string | undefined>();

/** Calls `visit` for each polygon of the rows that are there to stay, in pixels. */
export function eachPolygon(
  { frame, plot }: PlacedMorph,
  rows: Rows<unknown>,
  visit: (key: string, points: number[], size: number) => void,
): void {
  const { keys, rowStarts, looks, lookOf } = frame;
  const pixelsOf = projector(frame, plot);
  keys.forEach((key, row) => {
    if (key !== rows.table.keys[row] && rows.positionOf(key) === undefined) return;
    for (let p = rowStarts[row]; p < rowStarts[row + 1]; p++) {
      const { size, opacity } = looks[lookOf[p]];
      if (opacity > 0) visit(key, pixelsOf(p), size);
    }
  });
}

function nearest(placed: PlacedMorph, rows: Rows<unknown>, { x, y }: Point): string | undefined {
  let [best, least]: [string | undefined, number] = [undefined, REACH];
  eachPolygon(placed, rows, (key, points, size) => {
    const away = distanceTo(points, x, y) - size / 2;
    if (away <= least) [best, least] = [key, away];
  });
  return best;
}

/** Rows as targets. Left and right walk them in the order that they lie across, and up and down in that of height. */
export function rowTargets<Row>(rows: Rows<Row>): Targets<MorphFrame, MorphLayout, MorphDatum<Row>> {
  function find({ frame, plot }: PlacedMorph, key: string | undefined): Target<MorphDatum<Row>> | undefined {
    if (key === undefined) return undefined;
    const [row, datum] = [frame.keys.indexOf(key), rows.datumOf(key)];
    if (row < 0 || !datum || frame.rowStarts[row] === frame.rowStarts[row + 1]) return undefined;
    const [x, y] = projector(frame, plot)(frame.rowStarts[row]);
    return { key, datum, box: { x: x - REACH, y: y - REACH, width: 2 * REACH, height: 2 * REACH }, ringless: true };
  }
  return {
    find,
    pick(placed, point) {
      if (!found.has(point)) found.set(point, nearest(placed, rows, point));
      return find(placed, found.get(point));
    },
    step(placed, key, direction) {
      const places: { key: string; x: number; y: number }[] = [];
      eachPolygon(placed, rows, (each, [x, y]) => each !== places.at(-1)?.key && places.push({ key: each, x, y }));
      const isUpright = direction === 'up' || direction === 'down';
      places.sort((a, b) => (isUpright ? b.y - a.y || a.x - b.x : a.x - b.x || b.y - a.y));
      const index = places.findIndex((place) => place.key === key);
      if (direction === 'last') return find(placed, places.at(-1)?.key);
      const next =
        index < 0 || direction === 'first' ? 0 : index + (direction === 'up' || direction === 'right' ? 1 : -1);
      return find(placed, places[next]?.key);
    },
  };
}
