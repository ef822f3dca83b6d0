import type { FullFrame, LineState } from '@aquanim/core/line';
import type { Rect } from '@aquanim/core/liquid';
import type { Mark } from '@aquanim/core/marks';
import { mix, TEXT } from '@aquanim/core/paint';
import { seek } from '@aquanim/core/series';
import { lerp } from '@aquanim/core/transition';
import type { Layout, Room } from '@aquanim/engine/drawing';
import { fitNames } from '@aquanim/engine/text';
import type { HiddenGroups } from '@aquanim/hooks/react';

/** The names at the lines' ends, and the margin that they take. */
export interface Names {
  texts: ReadonlyMap<string, string>;
  width: number;
}

const SIZE = 12;
const ROW = 16;
const GAP = 14;

/** Undefined where the names would not fit beside the plot. */
export function layoutNames(
  keys: readonly string[],
  { bounds, measure, nameOf, edges, isSparkline }: Room,
): Names | undefined {
  if (isSparkline || bounds.width < 400 || keys.length * ROW > bounds.height - 100) return undefined;
  const room =
    edges.right === undefined ? Math.min(bounds.width / 4, 160) : bounds.x + bounds.width - edges.right - GAP;
  if (room < 40) return undefined;
  const texts = fitNames(keys.map(nameOf), room, measure, SIZE, 500);
  const width = GAP + 2 + Math.max(...texts.map((text) => measure(text, SIZE, 500)));
  return { texts: new Map(keys.map((key, i) => [key, texts[i]])), width };
}

/** Each name's height in pixels: as near its line's end as the others allow. The hidden ones wait at the foot. */
function placesOf({ view, place }: FullFrame, state: LineState, plot: Rect): Map<string, { y: number; end?: number }> {
  const edge = view.x + view.width;
  const foot = plot.y + plot.height;
  const names = state.data.lines
    .map((line) => {
      const { series } = line;
      let value = series.at(edge, +(state.mark === 'step' && 1 - 1e-9));
      let i = seek(series.xs, edge);
      for (let tries = 1000; value !== value && i-- && tries--;) value = series.value(i);
      const y = state.lines.includes(line) ? foot - ((place(value) - view.y) / view.height) * plot.height : NaN;
      const end = y === y ? Math.max(plot.y, Math.min(y, foot)) : undefined;
      // A line that ended before the window has nothing to point at.
      return { key: line.key, end: series.xs[i] < view.x ? undefined : end, y: end ?? foot + 1 };
    })
    .sort((a, b) => a.y - b.y);
  // Names that would meet are pooled, and each pool is centred on what its names wanted.
  const pools: { sum: number; count: number }[] = [];
  const middle = (at: number): number => pools.at(at)!.sum / pools.at(at)!.count;
  names.forEach(({ y }, i) => {
    pools.push({ sum: y - i * ROW, count: 1 });
    while (pools.length > 1 && middle(-2) > middle(-1)) {
      const [a, b] = pools.splice(-2);
      pools.push({ sum: a.sum + b.sum, count: a.count + b.count });
    }
  });
  const tops = pools.flatMap(({ count }, p) => Array<number>(count).fill(middle(p)));
  const lowest = foot - 4 - (names.length - 1) * ROW;
  return new Map(
    names.map(({ key, end }, i) => [key, { end, y: Math.min(Math.max(tops[i], plot.y), lowest) + i * ROW }]),
  );
}

/** A click on a name hides its line, as one on a legend does. */
export function nameButtons(
  frame: FullFrame,
  plot: Rect,
  { width }: Names,
  { nameOf }: Room,
  groups: HiddenGroups,
): Layout['buttons'] {
  return [...placesOf(frame, frame.state, plot)].map(([key, { y }]) => ({
    key,
    label: nameOf(key),
    box: { x: plot.x + plot.width + GAP / 2, y: y - ROW / 2, width: width - GAP / 2, height: ROW },
    pressed: !groups.hiddenGroups.includes(key),
    onPress: () => groups.toggleGroup(key),
  }));
}

export function nameMarks(
  frame: FullFrame,
  plot: Rect,
  names: readonly (Names | undefined)[],
  colorOf: (key: string) => string,
): Mark[] {
  const { from, to, t } = frame;
  const before = placesOf(frame, from, plot);
  const after = from === to ? before : placesOf(frame, to, plot);
  const x = plot.x + plot.width;
  const shown = [...new Set([...after.keys(), ...before.keys()])].flatMap((key) => {
    const [a, b] = [before, after].map((places, side) => (names[side] ? places.get(key) : undefined));
    const text = (names[1]?.texts.get(key) ?? names[0]?.texts.get(key))!;
    if (!text || !(a ?? b)) return [];
    const [p, q] = [a, b].map((each) => (!each ? 0 : each.end === undefined ? 0.4 : 1));
    const end = lerp((a?.end ?? b?.end)!, (b?.end ?? a?.end)!, t);
    return { key, text, end, y: lerp((a ?? b)!.y, (b ?? a)!.y, t), opacity: lerp(p, q, t) };
  });
  return shown.flatMap(({ key, text, end, y, opacity }): Mark[] => {
    // Two names that are changing places dim as they pass.
    const gap = shown.reduce(
      (least, other) => (other.key === key ? least : Math.min(least, Math.abs(other.y - y))),
      ROW,
    );
    if (gap < ROW - 1) opacity *= Math.max((gap - SIZE) / (ROW - 1 - SIZE), 0);
    const color = colorOf(key);
    const label: Mark = {
      type: 'text',
      role: 'label',
      key,
      text,
      x: x + GAP,
      y,
      size: SIZE,
      weight: 500,
      fill: mix(color, TEXT, 0.25),
      opacity,
    };
    const paths = [[x + 4, end, x + GAP - 3, y]];
    return Number.isFinite(end)
      ? [label, { type: 'line', role: 'cue', key, paths, stroke: color, opacity: 0.6 * opacity }]
      : [label];
  });
}
