import type { Mark } from '@aquanim/core/marks';
import { TEXT } from '@aquanim/core/paint';
import { clamp01, ease, lerp } from '@aquanim/core/transition';
import type { PlacedShares, TextOf, Tile } from './tiles';

const ROW = 14;

/**
 * Labels round a ring for the slices that have none inside, as many of the largest as there is room for. The labels
 * keep the slices' order, and each leader goes outwards at the same pace, so no two can cross.
 */
export function leaderMarks(
  { frame, plot, x: across, y: down }: PlacedShares,
  slices: [Tile, number][],
  strength: number,
  textOf: TextOf,
): Mark[] {
  const [x, y] = [across(0), down(0)];
  const rim = across(frame.radius) - x;
  const reach = Math.min(rim + 20, plot.height / 2 - 5);
  const marks: Mark[] = [];
  const ranked = slices.filter(([{ cell }]) => cell.share * rim > 0.3).sort((a, b) => b[0].area - a[0].area);
  for (const side of reach > rim + 4 ? [1, -1] : []) {
    // Angles are from twelve o'clock, down this side.
    let labels: { tile: Tile; opacity: number; angle: number; y: number }[] = [];
    for (const [tile, opacity] of ranked.slice(0, 60)) {
      const angle = Math.atan2(side * (tile.x - x), y - tile.y);
      if (angle <= 0) continue;
      const next = [...labels, { tile, opacity, angle, y: 0 }]
        .sort((a, b) => a.angle - b.angle)
        .map((label) => ({ ...label, y: 0 }));
      // The mean of pushing them down and pushing them up is as far apart as either, and is centred on a crowd.
      for (const way of [1, -1]) {
        let last = -Infinity;
        for (const label of way > 0 ? next : [...next].reverse())
          label.y += (way * (last = Math.max(-way * reach * Math.cos(label.angle), last + ROW))) / 2;
      }
      next.forEach(
        (label, i) =>
          (label.y = Math.min(Math.max(label.y, i * ROW - 0.99 * reach), 0.99 * reach - (next.length - 1 - i) * ROW)),
      );
      if (next.every((label) => Math.abs(Math.acos(-label.y / reach) - label.angle) < 0.4)) labels = next;
    }
    for (const { tile, opacity: own, angle, y: offset } of labels) {
      const end = Math.acos(-offset / reach);
      const points = Array.from({ length: 18 }, (_, i) => {
        const t = (i >> 1) / 8;
        const [radius, turned] = [lerp(rim + 1, reach, t), lerp(angle, end, ease(t))];
        return i % 2 ? y - radius * Math.cos(turned) : x + side * radius * Math.sin(turned);
      });
      const at = points[16] + 4 * side;
      const text = textOf(tile, plot.width / 2 - Math.abs(at - x) - 1, 11);
      const { key, datum } = tile.cell;
      const look = { role: 'label', key: `${key} leader`, datum, opacity: text ? clamp01(own * strength) : 0 };
      marks.push(
        { ...look, type: 'line', paths: [points], stroke: tile.fill },
        { ...look, type: 'text', text, x: at, y: y + offset, size: 11, fill: TEXT, anchor: side > 0 ? 'start' : 'end' },
      );
    }
  }
  return marks;
}
