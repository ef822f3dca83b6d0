import { oneOf } from '@aquanim/core/input';
import type { ReactElement } from 'react';
import { openRaster } from '../job/raster';
import type { StreamOptions, VideoOptions } from '../options';
import { checkCount, heldCount, timingOf } from './frames';
import { deliver } from './sink';

const MOST_FPS = 120;
const MOST_FRAMES = 250_000;

/** A chart's whole animation as MP4 or WebM, sent to a stream as it is made. */
export function toVideo(element: ReactElement, options: VideoOptions & StreamOptions): Promise<void>;
/** A chart's whole animation as MP4 or WebM, rendered frame by frame. Rejects if the browser lacks the codec. */
export function toVideo(element: ReactElement, options?: VideoOptions): Promise<Blob>;
export function toVideo(element: ReactElement, options: VideoOptions = {}): Promise<Blob | void> {
  const { format = 'mp4', fps = 30, hold = 1000 } = options;
  return deliver(`video/${format}`, options, async (sink) => {
    oneOf('format', format, ['mp4', 'webm']);
    const raster = await openRaster(element, options, 'video');
    const { duration } = raster.job.captured;
    const timing = timingOf(duration, fps, MOST_FPS, hold);
    checkCount(heldCount(timing), MOST_FRAMES, 'a video, with its hold,', duration, fps);
    // WebKitGTK starts its media framework here, and crashes if WebCodecs is used before that.
    document.createElement('video').canPlayType(`video/${format}`);
    const { encodeVideo } = await import('./encode-video');
    await encodeVideo(raster, timing, sink, { ...options, format });
  });
}
