import { type ConfusionFrame, type ConfusionLane, type ConfusionPanel } from '@aquanim/core/confusion';
import { boundsOf, contains, type Rect } from '@aquanim/core/liquid';
import type { Direction, Link, Target, Targets } from '@aquanim/engine/drawing';
import { boxOf } from '@aquanim/engine/marks';
import type { Point } from '@aquanim/engine/page';
import { attempt } from '@aquanim/hooks/react';
import type { ConfusionDatum, DatumOf } from './datum';
import type { ConfusionLayout, PlacedConfusion } from './layout';
import { middleOf } from './pens';

/** A cell's place in a frame's last panel. */
export interface Place {
  row: number;
  column: number;
}

/** A mark thinner than this many pixels draws the pointer from this far away. */
const REACH = 3;

export function cellBox({ rows, columns }: ConfusionPanel, { row, column }: Place, placed: PlacedConfusion): Rect {
  return boxOf(
    { x: columns[column].start, y: rows[row].start, width: columns[column].size, height: rows[row].size },
    placed,
  );
}

/** A target's key holds its actual and predicted classes, so it outlives any rearrangement. */
export function placeOf(frame: ConfusionFrame, key: string | undefined): Place | undefined {
  if (!key) return undefined;
  const { rows, given } = frame.panels.at(-1)!;
  const places = (JSON.parse(key) as string[]).map((label) => rows.findIndex((lane) => lane.class.label === label));
  const [row, column] = given === 'actual' ? places : places.reverse();
  return row >= 0 && column >= 0 ? { row, column } : undefined;
}

function targetAt(placed: PlacedConfusion, place: Place, datumOf: DatumOf): Target<ConfusionDatum> {
  const panel = placed.frame.panels.at(-1)!;
  const { rows, total } = panel;
  const { row, column } = place;
  const classes = [rows[row].class, rows[column].class];
  const [actual, predicted] = panel.given === 'actual' ? classes : classes.reverse();
  const inRow = placed.frame.liquids.filter((liquid) => liquid.row === row);
  const parts = inRow.filter((liquid) => liquid.column === column);
  const isPouring = placed.frame.panels.length > 1;
  const count =
    row === column ? actual.correct : parts.reduce((sum, part) => sum + (isPouring ? part : part.datum).count, 0);
  let box = cellBox(panel, place, placed);
  if (panel.pose.pack > 0) {
    // An empty cell of a mosaic is the line at which its tile would be.
    const next = inRow.find((liquid) => liquid.column > column)?.rects.at(-1)!.x ?? panel.box.x + panel.box.width;
    const rects = parts.map((part) => part.rects.at(-1)!);
    box = rects.length > 0 ? boxOf(boundsOf(rects), placed) : { ...box, x: placed.x(next), width: 0 };
  }
  const key = JSON.stringify([actual.label, predicted.label]);
  // A cell on the diagonal stands for its class, which other kinds of chart know by name.
  return { key, link: row === column ? actual.label : key, datum: datumOf(count, actual, predicted, total), box };
}

/** The place of another chart's hover: a class's name, or another mosaic's key. */
function linkedPlace({ frame }: PlacedConfusion, link: Link): Place | undefined {
  return placeOf(frame, JSON.stringify([link, link])) ?? attempt(() => placeOf(frame, link as string)).value;
}

function pickPlace(placed: PlacedConfusion, { x, y }: Point): Place | undefined {
  const panel = placed.frame.panels.at(-1)!;
  const isPacked = panel.pose.pack > 0;
  let [best, least]: [Place | undefined, number] = [undefined, Infinity];
  for (const liquid of placed.frame.liquids) {
    const box = isPacked ? boxOf(liquid.rects.at(-1)!, placed) : cellBox(panel, liquid, placed);
    const [middleX, middleY] = middleOf(box);
    const outside = Math.hypot(
      Math.max(Math.abs(x - middleX) - box.width / 2, 0),
      Math.max(Math.abs(y - middleY) - box.height / 2, 0),
    );
    // A sliver within reach wins over the broad tile that the pointer is on.
    const distance = Math.min(box.width, box.height) < REACH ? outside : outside + REACH - 0.5;
    if (distance <= REACH && distance < least) [best, least] = [liquid, distance];
  }
  if (best || isPacked || !contains(boxOf(panel.box, placed), x, y)) return best;
  const laneAt = (lanes: readonly ConfusionLane[], isPast: (lane: ConfusionLane) => boolean): number =>
    Math.max(lanes.findIndex(isPast), 0);
  return {
    row: laneAt(panel.rows, ({ start }) => placed.y(start) >= y),
    column: laneAt(panel.columns, ({ start, size }) => placed.x(start + size) >= x),
  };
}

/** Up and down keep the column. Left and right go tile by tile in a mosaic, and cell by cell in a grid. */
function stepPlace({ frame }: PlacedConfusion, place: Place | undefined, direction: Direction): Place | undefined {
  const { rows, pose } = frame.panels.at(-1)!;
  const end = rows.length - 1;
  const isPacked = pose.pack > 0;
  if (direction === 'last') return (isPacked && frame.liquids.at(-1)) || { row: end, column: end };
  if (!place || direction === 'first') return (isPacked && frame.liquids[0]) || { row: 0, column: 0 };
  const { row, column } = place;
  const by = direction === 'right' || direction === 'down' ? 1 : -1;
  if (direction === 'up' || direction === 'down') return rows[row + by] && { row: row + by, column };
  if (!isPacked) return rows[column + by] && { row, column: column + by };
  const ahead = frame.liquids.filter((liquid) => liquid.row === row && (liquid.column - column) * by > 0);
  return ahead.at(by > 0 ? 0 : -1);
}

/** Finds cells by their lanes, since 2,000 classes make four million. */
export function confusionTargets(datumOf: DatumOf): Targets<ConfusionFrame, ConfusionLayout, ConfusionDatum> {
  const target = (placed: PlacedConfusion, place?: Place): Target<ConfusionDatum> | undefined =>
    place && targetAt(placed, place, datumOf);
  return {
    pick: (placed, point) => target(placed, pickPlace(placed, point)),
    find: (placed, key) => target(placed, placeOf(placed.frame, key)),
    linked: (placed, link) => target(placed, linkedPlace(placed, link)),
    step: (placed, key, direction) => target(placed, stepPlace(placed, placeOf(placed.frame, key), direction)),
  };
}
