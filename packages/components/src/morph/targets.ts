import type { MorphFrame } from '@aquanim/core/morph/frame';
import { distanceTo } from '@aquanim/core/morph/hit';
import { projector } from '@aquanim/core/morph/shapes';
import type { Point, Shot, Target, Targets } from '../chart/drawing';
import type { MorphLayout } from './layout';
import type { MorphDatum, Rows } from './rows';

export type MorphShot = Shot<MorphFrame, MorphLayout>;

/** How many pixels from a mark the pointer still finds it. */
const REACH = 10;

/** What each place of the pointer found. Until the pointer moves it keeps that row, wherever a morph takes it. */
const found = /* @__PURE__ */ new WeakMap<Point, string | undefined>();

/** Calls `visit` for each polygon of the rows that are there to stay, in pixels. */
export function eachPolygon(
  { frame, plot }: MorphShot,
  rows: Rows<unknown>,
  visit: (key: string, points: number[], size: number) => void,
): void {
  const { keys, rowStarts, looks, lookOf } = frame;
  const pixelsOf = projector(frame, plot);
  keys.forEach((key, row) => {
    if (rows.positionOf(key) === undefined) return;
    for (let p = rowStarts[row]; p < rowStarts[row + 1]; p++) {
      const { size, opacity } = looks[lookOf[p]];
      if (opacity > 0) visit(key, pixelsOf(p), size);
    }
  });
}

function nearest(shot: MorphShot, rows: Rows<unknown>, { x, y }: Point): string | undefined {
  let [best, least]: [string | undefined, number] = [undefined, REACH];
  eachPolygon(shot, rows, (key, points, size) => {
    const away = distanceTo(points, x, y) - size / 2;
    if (away <= least) [best, least] = [key, away];
  });
  return best;
}

/** Rows as targets. Left and right walk them in the order that they lie across, and up and down in that of height. */
export function rowTargets<Row>(rows: Rows<Row>): Targets<MorphFrame, MorphLayout, MorphDatum<Row>> {
  function find({ frame, plot }: MorphShot, key: string | undefined): Target<MorphDatum<Row>> | undefined {
    if (key === undefined) return undefined;
    const [row, datum] = [frame.keys.indexOf(key), rows.datumOf(key)];
    if (row < 0 || !datum || frame.rowStarts[row] === frame.rowStarts[row + 1]) return undefined;
    const [x, y] = projector(frame, plot)(frame.rowStarts[row]);
    return { key, datum, box: { x: x - REACH, y: y - REACH, width: 2 * REACH, height: 2 * REACH }, ringless: true };
  }
  return {
    find,
    pick(shot, point) {
      if (!found.has(point)) found.set(point, nearest(shot, rows, point));
      return find(shot, found.get(point));
    },
    step(shot, key, direction) {
      const places: { key: string; x: number; y: number }[] = [];
      eachPolygon(shot, rows, (each, [x, y]) => each !== places.at(-1)?.key && places.push({ key: each, x, y }));
      const isUpright = direction === 'up' || direction === 'down';
      places.sort((a, b) => (isUpright ? b.y - a.y || a.x - b.x : a.x - b.x || b.y - a.y));
      const index = places.findIndex((place) => place.key === key);
      if (direction === 'last') return find(shot, places.at(-1)?.key);
      const next =
        index < 0 || direction === 'first' ? 0 : index + (direction === 'up' || direction === 'right' ? 1 : -1);
      return find(shot, places[next]?.key);
    },
  };
}
