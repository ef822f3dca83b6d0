import { ticks } from '../format/ticks';
import type { Rect } from '../liquid/rect';

/** A scale from data units to pixels. */
export interface PixelScale {
  /** From data units to pixels. */
  (value: number): number;
  /** From pixels back to data units. */
  invert(pixels: number): number;
  /** The two ends in data units. */
  domain(): [number, number];
  /** The two ends in pixels. */
  range(): [number, number];
}

/** A scale for each direction of a chart. */
export interface PixelScales {
  /** From data units to pixels across. */
  x: PixelScale;
  /** From data units to pixels down. */
  y: PixelScale;
}

/** The values that an axis shows at the two ends of a frame's view. */
export interface Span {
  low: number;
  high: number;
  isLog?: boolean;
}

/** Those of each axis whose units are not the view's. */
export interface Spans {
  x?: Span;
  y?: Span;
}

/** Maps a span onto `length` pixels from `first`. */
export function pixelScale({ low, high, isLog }: Span, first: number, length: number): PixelScale {
  const warp = isLog ? Math.log10 : Number;
  const start = warp(low);
  const size = warp(high) - start || 1;
  return Object.assign((value: number) => first + ((warp(value) - start) * length) / size, {
    invert(pixels: number) {
      const place = start + ((pixels - first) * size) / length;
      return isLog ? 10 ** place : place;
    },
    domain: (): [number, number] => [low, high],
    range: (): [number, number] => [first, first + length],
  });
}

/** Scales from a view, or from the `spans` that it shows, onto a box of pixels. y runs up the screen unless `yDown`. */
export const scalesOf = (view: Rect, box: Rect, yDown = false, { x, y }: Spans = {}): PixelScales => ({
  x: pixelScale(x ?? { low: view.x, high: view.x + view.width }, box.x, box.width),
  y: pixelScale(
    y ?? { low: view.y, high: view.y + view.height },
    yDown ? box.y : box.y + box.height,
    yDown ? box.height : -box.height,
  ),
});

/** About `count` round values for a logarithmic axis: powers of ten, with 2 and 5 or with 3 where there is room. */
export function logTicks(low: number, high: number, count: number): number[] {
  const [first, last] = [Math.log10(low), Math.log10(high)];
  const each = count / (last - first);
  if (last - first < 1) return ticks(low, high, count);
  const powers = each < 1 ? ticks(first, last, count, 1) : ticks(first - 1, last, 2 * count, 1);
  return powers
    .flatMap((power) =>
      (each > 2.5 ? [1, 2, 5] : each > 1.7 ? [1, 3] : [1]).map((digit) => Number(`${digit}e${power}`)),
    )
    .filter((value) => value >= low * (1 - 1e-9) && value <= high * (1 + 1e-9));
}
