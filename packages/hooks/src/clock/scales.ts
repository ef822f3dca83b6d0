import type { Rect } from '@aquanim/core/liquid/rect';
import { scaleLinear } from '@visx/scale';

/** A linear scale from @visx/scale. */
export type Scale = ReturnType<typeof scaleLinear<number>>;

/** The scales from a frame's view to pixels. */
export interface Scales {
  /** From data units to pixels across. */
  x: Scale;
  /** From data units to pixels down. */
  y: Scale;
}

/** The size of a chart that is given none and can measure none, as on a server or in jsdom. */
export const DEFAULT_SIZE = { width: 640, height: 400 };

/** Scales from a view onto a box of pixels. Data's y runs up the screen unless `yDown`. */
export function scalesOf(view: Rect, box: Rect, yDown = false): Scales {
  const [top, bottom] = [box.y, box.y + box.height];
  return {
    x: scaleLinear<number>({ domain: [view.x, view.x + view.width], range: [box.x, box.x + box.width] }),
    y: scaleLinear<number>({ domain: [view.y, view.y + view.height], range: yDown ? [top, bottom] : [bottom, top] }),
  };
}
