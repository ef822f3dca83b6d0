import type { Rect } from '@aquanim/core/liquid/rect';
import type { Mark } from '@aquanim/core/marks/mark';
import type { RaceFrame } from '@aquanim/core/race/race-frame';
import type { Layout, Room } from '../chart/drawing';
import { AXIS_ROW, axisTitle, layoutTicks, TICK_GAP, type Tick } from '../marks/axis';
import { fitText } from '../marks/fit-text';
import { layoutLegend, type Legend } from '../marks/legend';
import { layoutHeading, type Heading } from './heading';
import type { Setting } from './setting';

export interface RaceLayout extends Layout {
  ticks: Tick[];
  legend: Legend;
  heading: Heading;
  title: Mark[];
  /** The size of names and numbers. */
  size: number;
  /** For columns wide enough to be labelled level, the width of a label. */
  levelWidth?: number;
  isInside: boolean;
  /** A name as it fits. */
  shorten(name: string): string;
  writeValue(value: number): string;
}

/** Between a bar and its labels. */
export const GAP = 6;
/** A line of text, in ems. */
export const LEADING = 1.25;
export const NAME_WEIGHT = 500;

const sizeFor = (row: number): number => Math.max(Math.min(Math.floor(row * 0.72), row < 36 ? 12 : 13), 8);

/** Margins come from the whole race, not from the frame, so the zero line stays put. */
export function layoutRace(setting: Setting, { view }: RaceFrame, room: Room): RaceLayout {
  const { race, survey, look, strings, isVertical } = setting;
  const { bounds, measure, formats } = room;
  const legend = layoutLegend(setting.legend, room);
  const top = bounds.y + legend.height;
  const titleText = isVertical ? look.yLabel : look.xLabel;
  const titleHeight = titleText ? AXIS_ROW : 0;
  const foot = look.referenceLine ? AXIS_ROW : 2;
  const bottom = bounds.y + bounds.height - (isVertical ? 2 : foot);
  const rough = (isVertical ? bounds.width - 50 : bottom - top - titleHeight - 2 * AXIS_ROW) / view.height;
  const size = sizeFor(rough);
  const widest = (texts: string[], weight?: number): number =>
    Math.ceil(Math.max(0, ...texts.map((text) => measure(text, size, weight, !weight))));

  const { names } = race.keyframes;
  const pinnedNames = race.lineup.pinned.map((name) => strings.pinned(formats.number(names.length), names[name]));
  const nameWidth = widest([...survey.longNames, ...pinnedNames], NAME_WEIGHT);
  // A compact format is widest short of the extreme: 888M beside 1B.
  const samples = survey.extremes.flatMap((value) => [value, value * 0.888, value * 0.0888]);
  const length = isVertical ? bounds.height : bounds.width;
  const isCramped = widest(samples.map(setting.writeValue)) > (isVertical ? rough - GAP : length / 5);
  const isLarge = samples.some((value) => Math.abs(value) >= 1e5);
  const writeValue = isCramped && isLarge && !look.formatValue ? formats.compact : setting.writeValue;
  const valueWidth = Math.min(widest(samples.map(writeValue)), length / 3);
  const labelWidth = Math.max(nameWidth, valueWidth) + 2;
  const isInside = look.labels === 'inside';
  const levelWidth = isVertical && !isInside && labelWidth <= rough - GAP ? labelWidth : undefined;
  const nameRoom = levelWidth ?? Math.min(nameWidth, length * (isVertical ? 0.22 : 0.3), 220);
  const before = levelWidth ? 2 * size * LEADING + GAP : isInside ? 1 : nameRoom + GAP + 2;
  const after = (levelWidth ? 2 * size * LEADING : valueWidth) + GAP + 2;

  const heading = layoutHeading(setting, room, top, {
    bottom,
    widthFor(height) {
      const firstRow = Math.max(Math.floor(view.height - height / rough - 0.5), 0);
      const reach = survey.reach.slice(firstRow).reduce((most, each) => Math.max(most, each), 0);
      return isVertical ? 0 : (length - before - after) * (0.97 - reach) - (isInside ? nameRoom + GAP : 0);
    },
  });
  const y = top + heading.height + titleHeight + (isVertical ? after : AXIS_ROW + 2);
  const { formatValue } = look;
  const axis = { low: view.x, high: view.x + view.width, format: formatValue && (() => formatValue) };
  const plot: Rect = isVertical
    ? { x: 0, y, width: 0, height: bottom - y - before }
    : { x: bounds.x + before, y, width: length - before - after, height: bottom - y };
  const leastStep = survey.decimals === 0 ? 1 : 0;
  const ticks = layoutTicks(
    { ...axis, leastStep, side: isVertical ? 'left' : 'top', length: isVertical ? plot.height : plot.width },
    room,
  );
  if (isVertical) {
    plot.x = bounds.x + Math.max(36, ...ticks.map((tick) => tick.width)) + TICK_GAP;
    plot.width = bounds.x + bounds.width - plot.x - foot;
  }
  const corner = { x: isVertical ? bounds.x : plot.x, y: top + heading.height + AXIS_ROW / 2 };
  const title = titleText ? [axisTitle('title', titleText, corner, bounds.width - corner.x, room)] : [];

  const shortened = new Map<string, string>();
  const shorten = (name: string): string => {
    if (!shortened.has(name)) shortened.set(name, fitText(name, nameRoom, measure, size, NAME_WEIGHT));
    return shortened.get(name)!;
  };
  const { buttons } = legend;
  return { plot, buttons, ticks, legend, heading, title, size, levelWidth, isInside, shorten, writeValue };
}
