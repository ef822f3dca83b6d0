import type { ReactElement } from 'react';
import { progressOf } from '../job/job';
import { openRaster, tooLarge } from '../job/raster';
import { unlessAborted } from '../job/waiting';
import type { PngOptions } from '../options';

/** One frame of a chart as a PNG file. It needs a browser. */
export async function toPng(element: ReactElement, options: PngOptions = {}): Promise<Blob> {
  const { job, context, paint } = await openRaster(element, options, 'PNG');
  await paint(progressOf(job, options));
  const blob = await unlessAborted(
    new Promise<Blob | null>((resolve) => context.canvas.toBlob(resolve)),
    options.signal,
  );
  if (!blob) throw tooLarge('PNG');
  return blob;
}
