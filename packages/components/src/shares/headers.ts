import { areaOf, boundsOf, type Rect } from '@aquanim/core/liquid';
import { cornersOf, type Mark } from '@aquanim/core/marks';
import { BACKGROUND, inkOn, mix } from '@aquanim/core/paint';
import { groupBy, sumOf } from '@aquanim/core/shares';
import { clamp01 } from '@aquanim/core/transition';
import { fitText } from '@aquanim/engine/text';
import { overlap, type PlacedShares, type Tile } from './tiles';

/** A header's box, which labels keep clear of. */
export type Header = Rect & { opacity: number };

const HEIGHT = 18;

/**
 * A tab in the corner of each group, at every depth, for as long as the group is a rectangle. It lies over the tiles,
 * so it takes none of their area.
 */
export function headerMarks(placed: PlacedShares, tiles: Tile[], fade: (amount: number) => number): [Mark[], Header[]] {
  const marks: Mark[] = [];
  const headers: Header[] = [];
  (function visit(members: Tile[], depth: number, prefix: string): void {
    for (const [name, inner] of groupBy(members, ({ cell }) => cell.datum!.path[depth])) {
      if (!name || depth < placed.frame.path.length) {
        if (name) visit(inner, depth + 1, prefix + name);
        continue;
      }
      const box = boundsOf(inner.map((tile) => tile.box));
      const key = `${prefix}/${name}`;
      const whole = sumOf(inner, ({ area }) => area) / areaOf([box]);
      const opacity = fade(1 - 25 * Math.abs(1 - whole)) * clamp01(1 - 50 * (placed.frame.spread + placed.frame.bend));
      if (!opacity || box.height < 2 * HEIGHT) continue;
      const tab = { ...box, height: HEIGHT, opacity };
      // An inner group's tab follows that of the group round it.
      for (const other of headers) if (overlap(other, { ...tab, width: 3 })) tab.x = other.x + other.width;
      const room = box.x + box.width - tab.x - 12;
      const text = room > 30 ? fitText(placed.nameOf(name), room, placed.measure, 11, 600) : '';
      tab.width = placed.measure(text, 11, 600) + 12;
      marks.push({
        type: 'shape',
        role: 'edge',
        key,
        paths: [cornersOf(box)],
        stroke: BACKGROUND,
        strokeWidth: 2.5,
        opacity,
      });
      if (text && !headers.some((other) => overlap(other, tab))) {
        const fill = mix(inner[0].fill, '#000', 0.45);
        headers.push(tab);
        marks.push(
          { ...tab, x: tab.x + 1, y: tab.y + 1, width: tab.width - 2, type: 'rect', role: 'label', key, fill },
          {
            type: 'text',
            role: 'label',
            key,
            text,
            x: tab.x + 6,
            y: tab.y + 10,
            size: 11,
            weight: 600,
            fill: inkOn(fill),
            opacity,
          },
        );
      }
      visit(inner, depth + 1, key);
    }
  })(tiles, 0, '');
  return [marks, headers];
}
