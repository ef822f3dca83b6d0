import { contains, type Rect } from '@aquanim/core/liquid';
import type { TextMark } from '@aquanim/core/marks';
import { alongPath, placeOn, ticksOn, type MorphAxis } from '@aquanim/core/morph';
import { BACKGROUND, MUTED } from '@aquanim/core/paint';
import type { Room } from '@aquanim/engine/drawing';
import { AXIS_TITLE_SIZE, layoutTicks, TICK_SIZE, widest } from '@aquanim/engine/marks';
import { fitNames } from '@aquanim/engine/text';
import type { SettledAxis } from './axis-settings';

/** Lines of text that stand or go together. */
export interface Label {
  box: Rect;
  marks: TextMark[];
  /** The index of its axis. */
  axis: number;
  /** A tick's value. A title has none. */
  value?: number;
}

/** An axis's ticks. */
export interface Ruling {
  values: number[];
  isGrid: boolean;
  /** The grid line or the tick mark at a place along the axis, 0..1, in pixels. It starts on the axis. */
  lineAt(place: number): number[];
}

const LINE = 16;
const GAP = 6;
const TITLE_WEIGHT = 500;

/** Whether two boxes are too close, where they may share `slack` pixels of height. */
export const meet = (a: Rect, b: Rect, slack: number): boolean =>
  a.x < b.x + b.width + 4 && b.x < a.x + a.width + 4 && a.y < b.y + b.height - slack && b.y < a.y + a.height - slack;

/** Every value, or every second or third, as the count falls below the three that `layoutTicks` starts from. */
const thinned = (values: readonly number[], count: number): number[] =>
  values.filter((_, i) => i % Math.ceil(3 / count) === 0);

export const inPixels = (path: MorphAxis['path'], area: Rect): MorphAxis['path'] =>
  path.map(([x, y]) => [area.x + x * area.width, area.y + (1 - y) * area.height]);

/** An axis in pixels. */
function traced(axis: SettledAxis, area: Rect, isLastOfMany: boolean) {
  const path = inPixels(axis.path, area);
  const length = path.reduce((sum, [x, y], i) => sum + (i && Math.hypot(x - path[i - 1][0], y - path[i - 1][1])), 0);
  const [isUpright, isLevel] = [0, 1].map((k) => axis.path.every((point) => point[k] === axis.path[0][k]));
  // The last of a row of parallel axes has its labels outside, clear of the lines.
  const side = isLastOfMany && !axis.grid ? 1 : -1;
  /** A place on the axis, and the way to its labels. */
  const at = (share: number) => {
    const [[x, y], before, after] = [0, -0.01, 0.01].map((step) => alongPath(path, share + step));
    if (isUpright || isLevel) return { x, y, nx: isUpright ? side : 0, ny: isUpright ? 0 : 1 };
    const angle = Math.atan2(after[1] - before[1], after[0] - before[0]);
    return { x, y, nx: Math.sin(angle), ny: -Math.cos(angle) };
  };
  return { axis, path, length, isUpright, side, at };
}

/** A box that lies `gap` pixels out from a place on an axis. */
function beside(place: { x: number; y: number; nx: number; ny: number }, gap: number, width: number, height: number) {
  const { x, y, nx, ny } = place;
  const reach = gap + (Math.abs(nx) * width + Math.abs(ny) * height) / 2;
  return { x: x + nx * reach - width / 2, y: y + ny * reach - height / 2, width, height };
}

/**
 * Labels any set of axes over `area`, so that no two labels meet. A title moves up or down to find room, then
 * shortens, and last goes. Labels may lie outside the room: that tells the layout what margins it needs.
 */
export function labelAxes(
  axes: readonly SettledAxis[],
  area: Rect,
  room: Room,
): { labels: Label[]; rulings: Ruling[] } {
  const { bounds, measure } = room;
  const lines = axes.map((axis, a) => traced(axis, area, a > 0 && axis.path[0][0] === 1));
  const uprights = lines.filter((line) => line.isUpright).map(({ path }) => path[0][0]);
  /** To the nearest upright axis on one side, or with 0 on either. */
  const spaceAt = (x: number, side: number) =>
    Math.min(...uprights.map((other) => (side ? (other - x) * side : Math.abs(other - x))).filter((away) => away > 1));
  const labels: Label[] = [];
  const rulings: Ruling[] = [];
  const add = (axis: number, texts: string[], box: Rect, value?: number) => {
    const isTick = value !== undefined;
    // A tick's letters are lower than its line, which lets the two zeros at an origin both stand.
    if (labels.some((label) => meet(label.box, box, isTick ? 3 : 0))) return false;
    const [key, style] = isTick
      ? [`${axis} ${value}`, { size: TICK_SIZE }]
      : [axis, { size: AXIS_TITLE_SIZE, weight: TITLE_WEIGHT }];
    const shared = { ...style, type: 'text', role: 'axis', anchor: 'middle', fill: MUTED, halo: BACKGROUND } as const;
    const x = box.x + box.width / 2;
    const marks = texts.map((text, i) => ({ ...shared, key: `${key} ${i}`, text, x, y: box.y + (i + 0.5) * LINE }));
    return labels.push({ box, marks, axis, value }) > 0;
  };

  const tickWidths = lines.map(({ axis, length, isUpright, side, path, at }, a) => {
    const { domain, isLog, given, format } = axis;
    const [low, high] = domain;
    const values = (count: number) =>
      axis.ticks && given.ticks === undefined ? thinned(axis.ticks, count) : ticksOn(axis, count);
    const ticks = layoutTicks(
      { low, high, length, isLog, side: isUpright ? 'left' : 'bottom', axis: given, format, values },
      room,
    );
    const hasRoom = !isUpright || widest(ticks) + GAP < spaceAt(path[0][0], side);
    for (const { value, text, width } of hasRoom ? ticks : []) {
      const place = at(placeOn(axis, value));
      add(a, [text], beside(place, GAP - Math.abs(place.ny), width, LINE), value);
    }
    const grid = given.grid === false ? undefined : axis.grid;
    const lineAt = (place: number): number[] => {
      const { x, y, nx, ny } = at(place);
      const [across, down] = grid ? [grid[0] * area.width, -grid[1] * area.height] : [nx * 3, ny * 3];
      return [x, y, x + across, y + down];
    };
    rulings.push({ values: ticks.map(({ value }) => value), isGrid: Boolean(grid), lineAt });
    return widest(ticks);
  });

  const titles = [...new Set(axes.flatMap(({ label }) => label.split('\n')))];
  const shortened: string[][] = [];
  const titlesIn = (width: number) =>
    (shortened[width] ??= fitNames(titles, width, measure, AXIS_TITLE_SIZE, TITLE_WEIGHT));
  lines.forEach(({ axis, length, isUpright, path, at }, a) => {
    if (!axis.label) return;
    const [x, top] = [path[0][0], Math.min(path[0][1], path.at(-1)![1])];
    const middle = at(0.5);
    const most = isUpright ? spaceAt(x, 0) * (axis.grid ? 1 : 2) - GAP : length + 4 * GAP;
    const crossesAxis = (box: Rect) =>
      lines.some((line) => line.path.some(([px, py]) => contains(box, px, py + GAP) || contains(box, px, py - GAP)));
    for (let limit = Math.min(most, bounds.width); limit > 16; limit *= 0.75) {
      const texts = axis.label.split('\n').map((text) => titlesIn(Math.floor(limit))[titles.indexOf(text)]);
      const width = Math.max(...texts.map((text) => measure(text, AXIS_TITLE_SIZE, TITLE_WEIGHT)));
      const height = texts.length * LINE;
      const start = isUpright
        ? { x: x - (axis.grid ? tickWidths[a] + GAP : width / 2), y: top - 10 - height, width, height }
        : beside(middle, GAP + Math.abs(middle.ny) * LINE + Math.abs(middle.nx) * (tickWidths[a] + GAP), width, height);
      start.x = Math.max(bounds.x, Math.min(start.x, bounds.x + bounds.width - width));
      const [away, furthest] = isUpright ? [-1, LINE] : [middle.ny < 0.01 ? -1 : 1, axis.grid ? LINE : length / 1.7];
      for (let shift = 0; shift <= furthest; shift += LINE / 4) {
        const box = { ...start, y: start.y + away * shift };
        if (!crossesAxis(box) && add(a, texts, box)) return;
      }
    }
  });
  return { labels, rulings };
}

/** The pixels between two boxes, or less than 0 if they overlap. */
export const gapOf = (a: Rect, b: Rect): number =>
  Math.max(a.x - b.x - b.width, b.x - a.x - a.width, a.y - b.y - b.height + 4, b.y - a.y - a.height + 4);
