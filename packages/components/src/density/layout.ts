import { spansOf, type FullFrame } from '@aquanim/core/density';
import type { Rect } from '@aquanim/core/liquid';
import { calendarTicks, dateTicks } from '@aquanim/core/time';
import type { Room } from '@aquanim/engine/drawing';
import { layoutAxes, type AxesLayout, type AxisPlan } from '@aquanim/engine/marks';
import { paletteOf } from './shades';

export interface DensityLayout extends AxesLayout {
  view: Rect;
  palette: Uint8ClampedArray;
  hasKey: boolean;
}

export interface LayoutOptions {
  hue: string;
  legend?: boolean;
  formatValue?(value: number): string;
}

/** In less than this width, the lines' names get a row of their own. */
export const NARROW = 440;

export function layoutDensity(frame: FullFrame, room: Room, options: LayoutOptions): DensityLayout {
  const { hue, legend = true, formatValue } = options;
  const { bounds, timeZone, formats } = room;
  const hasKey = legend && !room.isSparkline && bounds.height > 140 && bounds.width > 160;
  const top = hasKey ? (bounds.width < NARROW ? 46 : 36) : 0;
  const spans = spansOf(frame);
  const { low, high } = spans.x;
  const x: AxisPlan = spans.x;
  if (frame.to.bundle.isTime) {
    x.values = (count) => calendarTicks(low, high, count, timeZone);
    x.format = (times) => dateTicks(times, formats.locale, timeZone);
  } else if (low >= 1000 && high < 3000) x.format = () => String;
  const axes = layoutAxes(
    { x, y: { ...spans.y, format: formatValue && (() => formatValue) } },
    { ...room, bounds: { ...bounds, y: bounds.y + top, height: bounds.height - top } },
  );
  // On whole pixels the image is drawn cell for pixel, and stays sharp.
  const [left, up, width, height] = (['x', 'y', 'width', 'height'] as const).map((key) => Math.round(axes.plot[key]));
  return { ...axes, plot: { x: left, y: up, width, height }, view: frame.view, palette: paletteOf(hue, room), hasKey };
}
