import { logTicks, type CheckedAxis } from '@aquanim/core/axis';
import { ticks } from '@aquanim/core/format';
import type { Rect } from '@aquanim/core/liquid';
import type { Mark, TextMark } from '@aquanim/core/marks';
import { GRID, MUTED } from '@aquanim/core/paint';
import { clamp01 } from '@aquanim/core/transition';
import type { Room } from '../drawing/drawing';
import { fitText } from '../text/fit-text';

export const TICK_SIZE = 11;
export const AXIS_TITLE_SIZE = 12;
/** The height of a row of tick labels or of an axis title, with its gap. */
export const AXIS_ROW = 20;
/** Between the plot and a tick label beside it. */
export const TICK_GAP = 7;

export type Side = 'left' | 'right' | 'top' | 'bottom';

export interface Tick {
  value: number;
  text: string;
  width: number;
}

export interface TickOptions {
  low: number;
  high: number;
  /** The axis's length in pixels. */
  length: number;
  side: Side;
  isLog?: boolean;
  /** The user's say, which wins over `values` and `format`. Left out, the room's axis on that side. */
  axis?: CheckedAxis;
  /** About `count` values to label. Left out, round numbers. */
  values?(count: number): number[];
  /** 1 for counts, which have no ticks between whole numbers. */
  leastStep?: number;
  /** Makes the format for a set of ticks. Left out, the locale's shortest. */
  format?(values: number[]): (value: number) => string;
}

const isAcross = (side: Side): boolean => side === 'top' || side === 'bottom';

/** As many ticks as suit an axis and fit on it with no label touching another. For `Drawing.layout`. */
export function layoutTicks(options: TickOptions, room: Room): Tick[] {
  const { measure, formats } = room;
  const { low, high, length, side, leastStep, isLog } = options;
  const across = isAcross(side);
  const {
    axis = across ? room.xAxis : room.yAxis,
    format = isLog ? () => (value) => formats.ticks([value])(value) : formats.ticks,
  } = options;
  const { values = (count: number) => (isLog ? logTicks(low, high, count) : ticks(low, high, count, leastStep)) } =
    options;
  const { ticks: asked } = axis;
  if (axis.isHidden || asked === 0) return [];
  const warp = isLog ? Math.log10 : Number;
  const slack = 1e-9 * (high - low);
  const listed =
    typeof asked === 'object' &&
    asked.filter((value) => value >= (isLog ? low * (1 - 1e-9) : low - slack) && value <= high + slack);
  const fit = (a: Tick, b: Tick) =>
    (Math.abs(warp(b.value) - warp(a.value)) / (warp(high) - warp(low))) * length >=
    (across ? (a.width + b.width) / 2 + (listed ? 4 : 12) : 18);
  for (
    let count = typeof asked === 'number' ? asked : Math.min(Math.max(length / (across ? 80 : 56), 3), 12);
    ;
    count /= 1.4
  ) {
    const chosen = listed || values(count);
    const write = axis.format ?? format(chosen);
    const labels = chosen.map((value) => {
      const text = String(write(value));
      return { value, text, width: measure(text, TICK_SIZE) };
    });
    // The user's own ticks are only thinned.
    if (listed)
      return labels.reduce(
        (kept: Tick[], tick) => (kept.length && !fit(kept.at(-1)!, tick) ? kept : [...kept, tick]),
        [],
      );
    if (labels.every((tick, i) => i === 0 || fit(labels[i - 1], tick))) return labels;
    if (count < 1) return labels.slice(0, 1);
  }
}

/** The width of the widest label, which is the margin that an upright axis needs besides `TICK_GAP`. */
export function widest(labels: readonly Tick[]): number {
  return labels.reduce((most, tick) => Math.max(most, tick.width), 0);
}

export interface AxisOptions {
  side: Side;
  /** The ticks at the two ends of the stage. */
  from: readonly Tick[];
  to: readonly Tick[];
  /** From a tick's value to pixels, in the current frame. */
  scale(value: number): number;
  /** Draws a line across the plot at each tick. */
  grid?: boolean;
}

/**
 * An axis in the current frame. Ticks glide with the scale. Those that go fade out in the first half of the stage,
 * and those that come fade in during the second, so labels never meet.
 */
export function axisMarks(
  { side, from, to, scale, grid }: AxisOptions,
  { plot, t, bounds }: { plot: Rect; t: number; bounds: Rect },
): Mark[] {
  const across = isAcross(side);
  const shown = t < 0.5 ? from : to;
  const other = t < 0.5 ? to : from;
  const start = across ? plot.x : plot.y;
  const end = start + (across ? plot.width : plot.height);
  const places = shown.map((tick) => scale(tick.value));
  const stays = shown.map(({ value, text }) => other.some((tick) => tick.value === value && tick.text === text));
  const marks: Mark[] = [];
  shown.forEach(({ value, text, width }, i) => {
    const place = places[i];
    // A tick that stays gives way only to others that stay.
    let gap = Infinity;
    for (let j = 0; j < shown.length; j++) {
      if (i === j || (stays[i] && !stays[j])) continue;
      gap = Math.min(gap, Math.abs(place - places[j]) - (across ? (width + shown[j].width) / 2 : TICK_SIZE + 3));
    }
    const presence = (stays[i] ? 1 : Math.abs(2 * t - 1)) * clamp01(gap / 4);
    const opacity = presence * clamp01((Math.min(place - start, end - place) + 5) / 4);
    if (!(opacity > 0)) return;
    const key = `${side} ${value}`;
    if (grid) {
      const line = across ? [place, plot.y, place, plot.y + plot.height] : [plot.x, place, plot.x + plot.width, place];
      marks.push({ type: 'line', role: 'grid', key, paths: [line], stroke: GRID, opacity });
    }
    const label = (x: number, y: number, anchor?: TextMark['anchor']) =>
      marks.push({ type: 'text', role: 'axis', key, text, x, y, size: TICK_SIZE, fill: MUTED, anchor, opacity });
    if (across) {
      const x = Math.max(bounds.x + width / 2, Math.min(place, bounds.x + bounds.width - width / 2));
      label(x, side === 'top' ? plot.y - 11 : plot.y + plot.height + 13, 'middle');
    } else if (side === 'left') label(Math.max(plot.x - TICK_GAP, bounds.x + width), place, 'end');
    else label(plot.x + plot.width + TICK_GAP, place);
  });
  return marks;
}

/** An axis's title, shortened to `width`. */
export function axisTitle(
  key: string,
  title: string,
  place: { x: number; y: number; anchor?: 'start' | 'middle' | 'end'; angle?: number; opacity?: number },
  width: number,
  { measure }: Room,
): Mark {
  const text = fitText(title, width, measure, AXIS_TITLE_SIZE, 500);
  return { ...place, type: 'text', role: 'axis', key, text, size: AXIS_TITLE_SIZE, weight: 500, fill: MUTED };
}
