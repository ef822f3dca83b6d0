import type { Rect } from '@aquanim/core/liquid';
import type { Mark } from '@aquanim/core/marks';
import { inkOn, TEXT } from '@aquanim/core/paint';
import { clamp01 } from '@aquanim/core/transition';
import { overlap, tilesOf, type PlacedShares, type TextOf, type Tile } from './tiles';

/** Labels at the ends of bars, the longest first, where they cover no other bar and no other label. */
export function barLabelMarks(placed: PlacedShares, bars: [Tile, number][], textOf: TextOf): Mark[] {
  const { plot, frame, measure } = placed;
  const taken: Rect[] = [];
  const marks: Mark[] = [];
  for (const [tile, own] of bars.sort((a, b) => b[0].area - a[0].area).slice(0, 100)) {
    const { box, cell } = tile;
    const size = Math.min(Math.max(Math.floor(box.height), 10), 12);
    const end = box.x + box.width;
    const room = plot.x + plot.width - end - 5;
    // A bar too long to leave room has its label in its end, or under that if it is too thin.
    const isLong = box.width > room && measure(textOf(tile, Infinity, size), size) > room;
    const isIn = isLong && box.height >= size;
    const text = textOf(tile, isLong ? box.width - 10 : room, size);
    const width = measure(text, size);
    const y = isLong && !isIn ? box.y + box.height : Math.max(tile.y - size / 2, box.y - 1);
    const place = { x: isLong ? end - 5 - width : end + 5, y, width, height: size + 1 };
    if (
      y + size > plot.y + plot.height + 1 ||
      taken.some((other) => overlap(other, place)) ||
      (!isIn && tilesOf(placed).some((other) => other.box.width > place.x - box.x && overlap(other.box, place)))
    )
      continue;
    taken.push({ ...place, y: y - 2, height: size + 4 });
    marks.push({
      type: 'text',
      role: 'label',
      key: `${cell.key} end`,
      datum: cell.datum,
      text,
      x: place.x,
      y: y + size / 2,
      size,
      fill: isIn ? inkOn(tile.fill) : TEXT,
      opacity: (isIn ? +(own === 1) : own) * clamp01(10 * frame.spread - 9),
    });
  }
  return marks;
}
