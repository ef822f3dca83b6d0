import type { ReactElement } from 'react';
import type { PngOptions } from '../options';
import { openStudio, tooLarge } from '../studio/studio';
import { progressOf } from '../studio/take';
import { unlessAborted } from '../studio/waiting';

/** One frame of a chart as a PNG file. It needs a browser. */
export async function toPng(element: ReactElement, options: PngOptions = {}): Promise<Blob> {
  const { take, context, paint } = await openStudio(element, options, 'PNG');
  await paint(progressOf(take, options));
  const blob = await unlessAborted(
    new Promise<Blob | null>((resolve) => context.canvas.toBlob(resolve)),
    options.signal,
  );
  if (!blob) throw tooLarge('PNG');
  return blob;
}
