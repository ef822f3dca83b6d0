import type { ReactElement } from 'react';
import { openRaster } from '../job/raster';
import type { GifOptions, StreamOptions } from '../options';
import { checkCount, timingOf } from './frames';
import { deliver } from './sink';

/** Browsers show a frame of under two hundredths of a second for ten. */
const MOST_FPS = 50;
const MOST_FRAMES = 50_000;

/** A chart's whole animation as a GIF, sent to a stream as it is made. */
export function toGif(element: ReactElement, options: GifOptions & StreamOptions): Promise<void>;
/** A chart's whole animation as a GIF, rendered frame by frame. It needs a browser. */
export function toGif(element: ReactElement, options?: GifOptions): Promise<Blob>;
export function toGif(element: ReactElement, options: GifOptions = {}): Promise<Blob | void> {
  const { fps = 25, hold = 1000 } = options;
  return deliver('image/gif', options, async (sink) => {
    const raster = await openRaster(element, options, 'GIF');
    const { duration } = raster.job.captured;
    const timing = timingOf(duration, fps, MOST_FPS, hold);
    checkCount(timing.steps + 1, MOST_FRAMES, 'a GIF', duration, fps);
    const { encodeGif } = await import('./encode-gif');
    await encodeGif(raster, timing, sink, options);
  });
}
