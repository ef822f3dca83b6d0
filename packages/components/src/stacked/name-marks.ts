import { axisNumber, type CheckedAxis } from '@aquanim/core/axis';
import { equal } from '@aquanim/core/input';
import type { Rect } from '@aquanim/core/liquid';
import type { Mark } from '@aquanim/core/marks';
import { MUTED } from '@aquanim/core/paint';
import { compareNames, type StackedFrame } from '@aquanim/core/stacked';
import { clamp01, lerp } from '@aquanim/core/transition';
import type { PlacedFrame, Room } from '@aquanim/engine/drawing';
import { TICK_GAP, TICK_SIZE } from '@aquanim/engine/marks';
import { fitNames } from '@aquanim/engine/text';
import { categoryNames, isAmong } from './category-names';

/** How the categories' names are set: flat below the plot, turned on end below it, or flat beside it. */
export interface NameStyle {
  place: 'below' | 'turned' | 'beside';
  /** The pixels that the names take beyond the plot's edge. */
  margin: number;
  /** Whether the names are in sequence, as years are, so that a reader can tell those that are left out. */
  isSequence: boolean;
  /** The user's say in the axis. */
  axis: CheckedAxis;
  write(name: string): string;
}

interface Name {
  text: string;
  width: number;
  /** The pixels that it takes along the axis. */
  extent: number;
}

/** The names that fit, by their category's key. */
export interface Names extends NameStyle {
  shown: Map<string, Name>;
  /** The font's size. */
  size: number;
}

/** A line's height, less its font's size. */
const LEADING = 3;
/** Names in a column shrink this far before any is left out. */
const SMALLEST = 9;
/** Between two flat names in a row. */
const SPACE = 8;
/** The least room in which a shortened name still says something. */
const SHORTEST = 40;
const SPARE = 3;
const MOST_MEASURED = 1000;

/** All the names, or every nth of more than could ever be shown. */
function sampleOf(names: readonly string[]): readonly string[] {
  const stride = Math.ceil(names.length / MOST_MEASURED);
  return names.filter((_, i) => i % stride === 0);
}

function isSequence(names: readonly string[]): boolean {
  if (!names.every((name) => /\d/.test(name))) return false;
  const steps = names.slice(1).map((name, i) => Math.sign(compareNames(name, names[i])));
  return steps.every((step) => step === steps[0]);
}

/** Chooses a style from the frame's scope alone, so that the margin is still while the liquid moves. */
export function nameStyle({ scope, orientation }: StackedFrame, room: Room): NameStyle {
  const { bounds, measure, formats, timeZone } = room;
  const axis = orientation === 'horizontal' ? room.yAxis : room.xAxis;
  const usual = categoryNames(scope, formats.locale, timeZone);
  const write = (name: string): string => {
    if (!axis.format) return usual(name);
    const value = axisNumber(name, scope.dates ? undefined : timeZone);
    return String(axis.format(Number.isNaN(value) ? (name as never) : value));
  };
  const style = { axis, write, isSequence: false };
  if (axis.isHidden || axis.ticks === 0) return { ...style, place: 'below', margin: 0 };
  const sample = sampleOf(scope.categories);
  const widest = sample.reduce((most, name) => Math.max(most, measure(write(name), TICK_SIZE)), 0);
  const margin = (limit: number): number => Math.min(widest, limit) + TICK_GAP + SPARE + 1;
  if (orientation === 'horizontal') return { ...style, place: 'beside', margin: margin(bounds.width * 0.3) };
  const pitch = (bounds.width - 50) / scope.categories.length;
  const inSequence = widest < bounds.width / 3 && isSequence(sample);
  return inSequence || pitch >= Math.min(widest, SHORTEST) + SPACE
    ? { ...style, place: 'below', margin: 23, isSequence: inSequence }
    : { ...style, place: 'turned', margin: margin(bounds.height * 0.25) };
}

/** A name's middle along the axis, pushed in where it would stick out at an end. */
function held(middle: number, { extent }: Name, { place }: NameStyle, plot: Rect, bounds: Rect): number {
  const box = place === 'below' ? bounds : plot;
  const [start, length] = place === 'beside' ? [box.y, box.height] : [box.x, box.width];
  return Math.max(start + extent / 2, Math.min(middle, start + length - extent / 2));
}

/** The names along an axis with `pitch` pixels for each, shortened, and how many apart they must be. */
function setNames(names: readonly string[], pitch: number, style: NameStyle, { measure }: Room) {
  const isBelow = style.place === 'below';
  const flatLimit = style.isSequence ? Infinity : Math.max(pitch - SPACE, SHORTEST);
  const size = isBelow ? TICK_SIZE : Math.max(Math.min(Math.floor(pitch) - LEADING - 1, TICK_SIZE), SMALLEST);
  const set = fitNames(
    names.map(style.write),
    isBelow ? flatLimit : style.margin - TICK_GAP - SPARE,
    measure,
    size,
  ).map((text): Name => {
    const width = measure(text, size);
    return { text, width, extent: isBelow ? width : size + LEADING };
  });
  const need = set.reduce((most, { extent }) => Math.max(most, extent), 0) + (isBelow ? SPACE : 1);
  return { set, size, stride: Math.max(Math.ceil(need / pitch - 1e-6), 1) };
}

/**
 * Shortens the names to their room, and keeps every nth where they are still too close. Between two such pictures it
 * keeps their names instead, and first those that both show. For `Drawing.layout`.
 */
export function layoutNames(frame: StackedFrame, style: NameStyle, plot: Rect, room: Room): Names {
  const { categories, view, ends = [] } = frame;
  if (!style.margin) return { ...style, shown: new Map(), size: TICK_SIZE };
  const isBeside = style.place === 'beside';
  const [length, span] = isBeside ? [plot.height, view.height] : [plot.width, view.width];
  const pitch = length / span;
  const names = categories.map(({ name }) => name);
  const { ticks } = style.axis;
  const isAtEnd = ends.length === 0 || ends.some((end) => end.length === span && equal(end, names));
  const ranks = new Map<string, number>();
  (isAtEnd ? [names] : ends).forEach((end, side) => {
    const own = isAtEnd ? style : nameStyle({ ...frame, scope: { ...frame.scope, categories: end } }, room);
    const { stride } = setNames(sampleOf(end), length / end.length, own, room);
    const step = Math.max(stride, typeof ticks === 'number' ? Math.round(end.length / ticks) : 1);
    for (let i = 0; i < end.length; i += step) ranks.set(end[i], (ranks.get(end[i]) ?? 0) + side + 1);
  });
  if (typeof ticks === 'object') {
    const isAsked = isAmong(ticks, frame.scope, room.timeZone);
    for (const name of names) ranks.set(name, +isAsked(name));
  }
  const kept = names.length > MOST_MEASURED ? categories.filter(({ name }) => ranks.get(name)) : categories;
  const { set, size } = setNames(
    kept.map(({ name }) => name),
    pitch,
    style,
    room,
  );
  const space = style.place === 'below' ? (isAtEnd ? 4 : 2) : 0;
  const shown = new Map<string, Name>();
  const taken: number[][] = [];
  for (const rank of [3, 2, 1]) {
    kept.forEach(({ key, name, position }, i) => {
      if (ranks.get(name) !== rank) return;
      const middle = isBeside ? plot.y + (view.y + span - position) * pitch : plot.x + (position - view.x) * pitch;
      const start = held(middle, set[i], style, plot, room.bounds) - set[i].extent / 2;
      const end = start + set[i].extent;
      if (taken.some(([low, high]) => start < high + space && low < end + space)) return;
      shown.set(key, set[i]);
      taken.push([start, end]);
    });
  }
  return { ...style, shown, size };
}

/**
 * The names in the current frame. Those that go fade out in the first half of the stage, and those that come fade in
 * during the second, and sooner or later if they would touch a neighbour or the edge.
 */
export function nameMarks(from: Names, to: Names, placed: PlacedFrame<StackedFrame, unknown>): Mark[] {
  const { frame, plot, bounds, t } = placed;
  const [own, other] = t < 0.5 ? [from, to] : [to, from];
  const isBeside = own.place === 'beside';
  const names = frame.categories.flatMap(({ key, position }) => {
    const name = own.shown.get(key);
    if (!name) return [];
    const middle = (isBeside ? placed.y : placed.x)(position);
    return [{ ...name, key, middle, at: held(middle, name, own, plot, bounds) }];
  });
  const [start, end] = isBeside ? [plot.y, plot.y + plot.height] : [plot.x, plot.x + plot.width];
  const bottom = plot.y + plot.height;
  const margin = isBeside ? plot.x - bounds.x : bounds.y + bounds.height - bottom;
  const gap = (i: number, j: number): number =>
    names[j] ? Math.abs(names[i].at - names[j].at) - (names[i].extent + names[j].extent) / 2 + 1 : Infinity;
  return names.map(({ key, text, width, middle, at }, i) => {
    const stays = from === to || (own.place === other.place && other.shown.get(key)?.text === text);
    const spare = own.place === 'below' ? Infinity : (margin - TICK_GAP - width) / SPARE;
    const inside = Math.min(middle - start, end - middle) + 1;
    const opacity = stays ? 1 : Math.abs(2 * t - 1) * clamp01(Math.min(gap(i, i - 1), gap(i, i + 1), spare, inside));
    const mark = {
      type: 'text',
      role: 'axis',
      key: `name ${key}`,
      text,
      size: stays ? lerp(from.size, to.size, t) : own.size,
      fill: MUTED,
      opacity,
    } as const;
    if (isBeside) return { ...mark, anchor: 'end', x: plot.x - TICK_GAP, y: at };
    if (own.place === 'turned') return { ...mark, anchor: 'end', angle: -90, x: at, y: bottom + TICK_GAP };
    return { ...mark, anchor: 'middle', x: at, y: bottom + 15 };
  });
}
