import { contains } from '@aquanim/core/liquid';
import { cornersOf, type Mark, type TextMark } from '@aquanim/core/marks';
import { inkOn, MUTED, TEXT } from '@aquanim/core/paint';
import type { SharesCell } from '@aquanim/core/shares';
import { clamp01 } from '@aquanim/core/transition';
import { fitText } from '@aquanim/engine/text';
import { barLabelMarks } from './bar-labels';
import { headerMarks } from './headers';
import type { Options } from './layout';
import { leaderMarks } from './leaders';
import { overlap, roomIn, tilesOf, type PlacedShares, type TextOf, type Tile } from './tiles';

/** The least size of a label in a cell. */
const SMALLEST = 9.5;

/** Labels in the cells where they fit, beside bars and round a pie where they do not, and a donut's middle. */
export function labelMarks(placed: PlacedShares, { labels = 'value', formatValue, strings }: Options): Mark[] {
  const { frame, t, measure, formats, nameOf, x: across, y: down } = placed;
  if (!labels || placed.isSparkline) return [];
  const tiles = tilesOf(placed);
  const write =
    formatValue ?? ((value: number) => (value < 1e4 && value % 1 === 0 ? formats.number : formats.compact)(value));
  const detailOf = ({ value, share, datum }: SharesCell): string =>
    labels === 'name'
      ? ''
      : labels === 'share'
        ? formats.percent(share)
        : write(datum!.value % 1 ? value : Math.round(value));
  // A label fades as its room runs out, but at rest it is there or it is not.
  const motion = clamp01(12 * t * (1 - t));
  const fade = (amount: number): number => clamp01(amount) * motion + +(amount > 0) * (1 - motion);
  const [marks, headers] = headerMarks(placed, tiles, fade);
  const say = (key: string, text: string, x: number, y: number, size: number, more: Partial<TextMark>): unknown =>
    more.opacity &&
    marks.push({ type: 'text', role: 'label', key, text, x, y, size, fill: TEXT, anchor: 'middle', ...more });
  const outside: [Tile, number][] = [];

  for (const tile of tiles) {
    const { cell, box, area, x } = tile;
    const { key, datum } = cell;
    let inside = 0;
    if (area > 300 && Math.min(box.width, box.height) > 11) {
      const over = headers.filter((header) => overlap(header, box));
      // A header across the top moves the label down. A neighbour's, which a slanting side brushes, does not.
      const covered = over.map(
        ({ y, height, opacity }) => opacity * clamp01(3 - (y - box.y) / height) * (y + height - box.y),
      );
      const y = tile.y + Math.min(Math.max(0, ...covered), box.height) / 2;
      // The seam of a whole circle is not drawn, so a label may lie across it.
      const isDisc = cell.share > 0.998 && frame.bend === 1 && frame.hole < 1e-9;
      const outlines = [isDisc ? cornersOf(box) : tile.paths[0], ...over.map(cornersOf)];
      const name = nameOf(datum!.name);
      const most = Math.min(10.5 + Math.sqrt(area) / 24, 22);
      const sizeFor = (width: number, height: number): number =>
        over.some((header) => contains(header, x, y))
          ? 0
          : Math.min(most, ...outlines.map((points) => roomIn(points, x, y, width, height)));
      const ems = measure(name, 12, 600) / 12 + 0.6;
      const flat = sizeFor(ems, 1.3);
      const paint = { fill: inkOn(tile.fill), weight: 600, datum };
      // Sizes go in steps, so that a canvas has few fonts to parse.
      const stepped = (size: number): number => Math.floor(size * 4) / 4;
      if (flat > SMALLEST) {
        const detail = detailOf(cell);
        const both = detail ? sizeFor(Math.max(ems, measure(detail, 12) / 12 + 0.6), 2.6) : 0;
        const second = fade(both - SMALLEST);
        const shift = clamp01(3 * second);
        const size = stepped(flat + (both - flat) * shift);
        inside = fade(flat - SMALLEST) * (detail && frame.spread > 0.9 ? second : 1);
        say(key, name, x, y - 0.55 * size * shift, size, { ...paint, opacity: inside });
        say(`${key} value`, detail, x, y + 0.6 * size, Math.max(stepped(0.85 * size), 9), {
          ...paint,
          role: 'value',
          weight: 400,
          opacity: inside * clamp01(1.5 * second - 0.5),
        });
      } else if (!frame.bend && !frame.spread) {
        const size = Math.min(sizeFor(1.3, ems), 12);
        say(key, name, x, y, stepped(size), {
          ...paint,
          angle: -90,
          opacity: fade(Math.min(size, 2 * SMALLEST - flat) - SMALLEST),
        });
      }
    }
    if (inside < 1 && (frame.bend > 0.99 || frame.spread > 0.9)) outside.push([tile, 1 - inside]);
  }

  const textOf: TextOf = ({ cell }, room, size) => {
    const name = nameOf(cell.datum!.name);
    const whole = `${name} ${detailOf(cell)}`.trim();
    return measure(whole, size) <= room ? whole : room > 24 ? fitText(name, room, measure, size) : '';
  };
  if (frame.bend) {
    const [x, y] = [across(0), down(0)];
    const hole = across(frame.hole) - x;
    const opacity = clamp01(100 * frame.bend - 99);
    const active = frame.cells.find(({ key }) => key === placed.active);
    const size = Math.min(Math.round(hole / 2.6), 32);
    const middle = { role: 'value', opacity: opacity * fade((hole - 28) / 12) };
    const big = active ? formats.percent(active.share) : write(+frame.total.toPrecision(motion ? 3 : 12));
    const small = active ? nameOf(active.datum!.name) : strings.total;
    say('/total', big, x, y - 6, Math.min(size, (19 * hole) / measure(big, 12, 600)), { ...middle, weight: 600 });
    say('/name', fitText(small, 1.4 * hole, measure, 12), x, y + size / 2 + 4, 12, { ...middle, fill: MUTED });
    return marks.concat(leaderMarks(placed, outside, opacity, textOf));
  }
  return marks.concat(barLabelMarks(placed, outside, textOf));
}
