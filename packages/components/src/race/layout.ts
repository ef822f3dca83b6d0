import { logTicks } from '@aquanim/core/axis';
import { ticks as roundValues } from '@aquanim/core/format';
import type { Rect } from '@aquanim/core/liquid';
import type { Mark } from '@aquanim/core/marks';
import { swatchOf } from '@aquanim/core/paint';
import { shareAlong, type RaceBar, type RaceFrame } from '@aquanim/core/race';
import { plotIn, type Layout, type PlacedFrame, type Room } from '@aquanim/engine/drawing';
import {
  AXIS_ROW,
  AXIS_TITLE_SIZE,
  axisTitle,
  layoutLegend,
  layoutTicks,
  TICK_GAP,
  type Legend,
  type Tick,
} from '@aquanim/engine/marks';
import { layoutHeading, type Heading } from './heading';
import type { FillOf, Setting } from './setting';
import { wrapNames } from './wrap';

export interface RaceLayout extends Layout {
  ticks: Tick[];
  legend: Legend;
  heading: Heading;
  title: Mark[];
  hasNames: boolean;
  /** The size of names and numbers. */
  size: number;
  /** Whether columns are wide enough to be labelled level. */
  isLevel: boolean;
  /** The pixels across that a bar's labels take. */
  pitch: number;
  /** The bars that are labelled, if not all can be. */
  named?: ReadonlySet<string>;
  /** A name as it fits, in lines, with its place unless that is 0. */
  shorten(name: string, place: number): string[];
  writeValue(value: number): string;
  fillOf: FillOf;
}

export type PlacedRace = PlacedFrame<RaceFrame, RaceLayout>;

/** Between a bar and its labels. */
export const GAP = 6;
/** A line of text, in ems. */
export const LEADING = 1.25;
export const NAME_WEIGHT = 500;
const MOST_PEERS = 300;

/** Text shrinks to fit thin rows, and grows where both the rows and the chart are large, as in a video. */
const sizeFor = (row: number, length: number): number =>
  Math.floor(Math.max(Math.min(row * 0.72, Math.max(Math.min(row * 0.38, length / 48, 18), 12)), 8));

/** Where rows are thinner than text: the pinned and highlighted names, and others at least `stride` rows from any chosen. */
function thinOut(bars: readonly RaceBar[], stride: number, highlight: readonly string[] = []): Set<string> {
  const isLit = ({ key, pinned }: RaceBar): boolean => pinned || highlight.includes(key);
  const chosen = new Set<string>();
  let next = 0;
  bars.forEach((bar, i) => {
    if (!isLit(bar) && (i < next || bars.slice(i, i + stride).some(isLit))) return;
    chosen.add(bar.key);
    next = i + stride;
  });
  return chosen;
}

/** Margins come from the whole race, not from the frame, so the zero line stays put. */
export function layoutRace(setting: Setting, frame: RaceFrame, room: Room): RaceLayout {
  const { view, bars, time } = frame;
  const { race, survey, look, strings, isVertical } = setting;
  const { bounds, measure, formats, edges, isSparkline } = room;
  const [valueAxis, nameAxis] = isVertical ? [room.yAxis, room.xAxis] : [room.xAxis, room.yAxis];
  const hasNames = !nameAxis.isHidden;
  const tickRow = valueAxis.isHidden ? 0 : AXIS_ROW;
  const fillOf = setting.fills(room.resolve);
  const { names, groups } = race.keyframes;
  const near = race.steps
    .slice(Math.max(Math.ceil(time) - 1, 0), Math.floor(time) + 1)
    .flatMap(({ tracks }) => [...tracks.keys()]);
  const [shownGroups, nearGroups] = [new Set(bars.map((bar) => bar.group)), new Set(near.map((name) => groups[name]))];
  const legend = layoutLegend(
    setting.legend.map((entry) => {
      const { name, isOff, priority = shownGroups.has(name) ? 3 : nearGroups.has(name) ? 2 : +!!isOff } = entry;
      const own = setting.ownFill ? bars.filter(({ group }) => group === name) : [];
      return {
        ...entry,
        priority,
        color: swatchOf(
          fillOf(name),
          own.map((bar) => setting.ownFill!(bar, frame)),
        ),
      };
    }),
    room,
  );
  const top = bounds.y + legend.height;
  const titleText = valueAxis.label ?? (isVertical ? look.yLabel : look.xLabel);
  const nameTitle = nameAxis.label;
  const titleHeight = titleText || (nameTitle && !isVertical) ? AXIS_ROW : 0;
  const foot = look.referenceLine && !isSparkline ? AXIS_ROW : 2;
  const floor = bounds.y + bounds.height - (!isVertical ? foot : nameTitle ? AXIS_ROW : 2);
  const bottom = isVertical ? floor : (edges.bottom ?? floor);
  // The pixels that the user's margin leaves before the bars and after them.
  const [start, end] = isVertical
    ? [floor - edges.bottom!, NaN]
    : [edges.left! - bounds.x, bounds.x + bounds.width - edges.right!];
  // The headings depend on the rows and the rows on the headings, so these two start from a guess.
  const height = bottom - top - titleHeight - tickRow - (isSparkline ? 0 : AXIS_ROW);
  const row = (isVertical ? bounds.width - 50 - foot : height) / view.height;
  const length = isVertical ? height : bounds.width;
  let size = sizeFor(row, length);
  const line = size * LEADING;
  const widest = (texts: string[], weight?: number): number =>
    Math.ceil(Math.max(0, ...texts.map((text) => measure(text, size, weight, !weight))));

  // A compact format is widest short of the extreme: 888M beside 1B.
  const samples = survey.extremes.flatMap((value) => [value, value * 0.888, value * 0.0888]);
  const isCramped = widest(samples.map(setting.writeValue)) > (isVertical ? row - GAP : length / 5);
  const isLarge = samples.some((value) => Math.abs(value) >= 1e5);
  const writeValue = isCramped && isLarge && !look.formatValue ? formats.compact : setting.writeValue;
  const valueWidth = widest(samples.map(writeValue));

  const pinnedNames = race.lineup.pinned.map((name) => strings.pinned(formats.number(names.length), names[name]));
  const longNames = [...survey.longNames, ...pinnedNames];
  const nameWidth = hasNames ? widest(longNames, NAME_WEIGHT) : 0;
  const isInside = look.labelPosition === 'inside';
  const isLevel =
    isVertical &&
    !isInside &&
    Math.max(Math.min(nameWidth, widest(longNames.join(' ').split(' '), NAME_WEIGHT), 100), valueWidth) <= row - GAP;
  const levelWidth = isLevel ? Math.min(Math.max(nameWidth, valueWidth), row - GAP) : undefined;
  const nameRoom =
    levelWidth ??
    Math.min(
      nameWidth,
      start >= 0 && !isInside ? start - GAP - 2 : Math.min(length * (isInside ? 0.4 : 0.3), size * 18),
    );
  const lines = isLevel && nameWidth > nameRoom ? 2 : 1;
  const usual = !hasNames ? 1 : isLevel ? lines * line + GAP : isInside ? (isVertical ? GAP : 1) : nameRoom + GAP + 2;
  const before = start >= 0 ? start : usual;
  const after = end >= 0 ? end : isSparkline ? 1 : (isLevel ? line : Math.min(valueWidth, length / 3)) + GAP + 2;

  const heading = layoutHeading(setting, room, top, bottom, ({ width, height }) => {
    const [along, across] = isVertical ? [height, width] : [width, height];
    const firstRow = Math.max(Math.floor(view.height - across / row - 0.7), 0);
    const reach = survey.reach.slice(firstRow).reduce((most, each) => Math.max(most, each), 0);
    const span = length - before - after;
    const tip = span * (reach + 0.03);
    // A bar too short to hold its name has it after the number.
    return along + 12 < span - Math.max(tip, isInside ? Math.min(tip, nameRoom + 2 * GAP) + nameRoom + GAP : 0);
  });
  const y = top + (isSparkline ? 0 : heading.height) + titleHeight + (isVertical ? after : tickRow + 2);
  let plot: Rect = plotIn(
    room,
    isVertical
      ? { x: 0, y, width: 0, height: bottom - y - before }
      : { x: bounds.x + before, y, width: length - before - after, height: bottom - y },
  );
  const { formatValue } = look;
  const [low, high] = [view.x, view.x + view.width];
  const spare = [low < 0 ? view.width / 2 : 0, view.width / 2];
  const axisLength = isVertical ? plot.height : plot.width;
  const ticks = layoutTicks(
    {
      low,
      high,
      side: isVertical ? 'left' : 'top',
      length: axisLength,
      isLog: !!frame.log,
      // Ticks wait beyond the ends of the axis, so that they glide in as it grows.
      values: (count) =>
        frame.log
          ? logTicks(low, high, count)
          : roundValues(low - spare[0], high + spare[1], Math.min(count, 6) * (low < 0 ? 2 : 1.5), +!survey.decimals),
      format: formatValue && (() => formatValue),
    },
    room,
  ).filter(({ value }) => {
    // One that is just past an end would be half faded on this keyframe.
    const past = (Math.abs(shareAlong(frame, value) - 0.5) - 0.5) * axisLength;
    return past <= 1 || past >= 5;
  });
  if (isVertical) {
    const x = bounds.x + (tickRow && Math.max(36, ...ticks.map((tick) => tick.width)) + TICK_GAP);
    plot = plotIn(room, { ...plot, x, width: bounds.x + bounds.width - x - foot });
  }
  const corner = { x: isVertical ? bounds.x : plot.x, y: y - (isVertical ? after : tickRow + 2) - AXIS_ROW / 2 };
  const title: Mark[] = [];
  if (nameTitle) {
    const below = { x: plot.x + plot.width / 2, y: floor + AXIS_ROW / 2, anchor: 'middle' } as const;
    const width = isVertical ? plot.width : bounds.width / 2;
    title.push(axisTitle('names', nameTitle, isVertical ? below : { ...corner, x: bounds.x }, width, room));
    if (!isVertical)
      corner.x = Math.max(corner.x, bounds.x + Math.min(measure(nameTitle, AXIS_TITLE_SIZE, 500), width) + 12);
  }
  const titleWidth = (isVertical ? heading.stamp.x - GAP : bounds.width) - corner.x;
  if (titleText) title.push(axisTitle('title', titleText, corner, titleWidth, room));

  // A name is shortened among all that ever show, so that it stays the same, unless they are too many to measure.
  const peers = survey.cast.length > MOST_PEERS ? near.map((name) => names[name]) : survey.cast;
  const shortened: Map<string, string[]>[] = [];
  const shorten = (name: string, place: number): string[] => {
    const known = (shortened[place] ??= new Map<string, string[]>());
    if (!known.has(name)) {
      const kin = [...new Set([name, ...peers.filter((peer) => peer[0] === name[0])])];
      const texts = kin.map((each) => (place ? strings.pinned(formats.number(place), each) : each));
      wrapNames(texts, lines, nameRoom, measure, size, NAME_WEIGHT).forEach((text, i) => known.set(kin[i], text));
    }
    return known.get(name)!;
  };
  const trueRow = Math.max(isVertical ? plot.width : plot.height, 1) / view.height;
  size = Math.min(size, sizeFor(trueRow, length));
  const stride = Math.ceil((size * LEADING) / trueRow - 1e-6);
  const named = stride > 1 ? thinOut(bars, stride, look.highlight) : undefined;
  const pitch = levelWidth ? Math.min(levelWidth + GAP, trueRow) : size * LEADING;
  const { buttons } = legend;
  return {
    plot,
    buttons,
    ticks,
    legend,
    heading,
    title,
    hasNames,
    size,
    isLevel,
    pitch,
    named,
    shorten,
    writeValue,
    fillOf,
  };
}
