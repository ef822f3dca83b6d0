import type { Rect } from '@aquanim/core/liquid';

/** A linear scale from data units to pixels. */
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

/** The scales from a frame's view to the chart's pixels. */
export interface PixelScales {
  /** From data units to pixels across. */
  x: PixelScale;
  /** From data units to pixels down. */
  y: PixelScale;
}

function linear(start: number, span: number, first: number, length: number): PixelScale {
  return Object.assign((value: number) => first + ((value - start) * length) / span, {
    invert: (pixels: number) => start + ((pixels - first) * span) / length,
    domain: (): [number, number] => [start, start + span],
    range: (): [number, number] => [first, first + length],
  });
}

/** Scales from a view onto a box of pixels. Data's y runs up the screen unless `yDown`. */
export const scalesOf = (view: Rect, box: Rect, yDown = false): PixelScales => ({
  x: linear(view.x, view.width, box.x, box.width),
  y: linear(view.y, view.height, yDown ? box.y : box.y + box.height, yDown ? box.height : -box.height),
});
