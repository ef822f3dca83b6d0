import { oneOf } from '@aquanim/core/input/errors';
import type { ReactElement } from 'react';
import type { StreamOptions, VideoOptions } from '../options';
import { openStudio } from '../studio/studio';
import { timingOf } from './frames';
import { deliver } from './sink';

const MOST_FPS = 120;

/** A chart's whole animation as MP4 or WebM, sent to a stream as it is made. */
export function toVideo(element: ReactElement, options: VideoOptions & StreamOptions): Promise<void>;
/** A chart's whole animation as MP4 or WebM, rendered frame by frame. Rejects if the browser lacks the codec. */
export function toVideo(element: ReactElement, options?: VideoOptions): Promise<Blob>;
export function toVideo(element: ReactElement, options: VideoOptions = {}): Promise<Blob | void> {
  const { format = 'mp4', fps = 30, hold = 1000 } = options;
  return deliver(`video/${format}`, options, async (sink) => {
    oneOf('format', format, ['mp4', 'webm']);
    // Video keeps colour for each block of 2 × 2 pixels, so its sides must be even.
    const studio = await openStudio(element, options, 2);
    const timing = timingOf(studio.take.film.duration, fps, MOST_FPS, hold);
    const { encodeVideo } = await import('./encode-video');
    await encodeVideo(studio, timing, sink, { ...options, format });
  });
}
