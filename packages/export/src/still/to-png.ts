import type { ReactElement } from 'react';
import type { PngOptions } from '../options';
import { openStudio } from '../studio/studio';
import { progressOf } from '../studio/take';

/** One frame of a chart as a PNG file. It needs a browser. */
export async function toPng(element: ReactElement, options: PngOptions = {}): Promise<Blob> {
  const { take, context, paint } = await openStudio(element, options);
  await paint(progressOf(take, options));
  const blob = await new Promise<Blob | null>((resolve) => context.canvas.toBlob(resolve));
  if (!blob) throw new RangeError('This browser cannot make a PNG so large. Try a smaller size or pixelRatio');
  return blob;
}
