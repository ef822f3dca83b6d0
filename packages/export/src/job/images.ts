import type { Mark } from '@aquanim/core/marks';
import { hasCanvas } from '@aquanim/engine/text';

/** An embedded picture is scaled down to this many pixels a side, since charts draw pictures small. */
const EMBEDDED_SIDE = 256;

/** The addresses of the pictures among some marks. */
export function hrefsIn(marks: readonly Mark[]): string[] {
  return marks.flatMap((mark) =>
    mark.type === 'image' ? [mark.href] : mark.type === 'group' ? hrefsIn(mark.marks) : [],
  );
}

/** Loads a picture so that a canvas that holds it can still be read. Undefined if that cannot be done. */
export function loadImage(href: string): Promise<HTMLImageElement | undefined> {
  return new Promise((resolve) => {
    const image = new Image();
    image.crossOrigin = 'anonymous';
    image.onload = () => resolve(image);
    image.onerror = () => resolve(undefined);
    image.src = href;
  });
}

/**
 * An address that works away from the page: the picture itself where the browser already holds it and may read it,
 * or else its full URL.
 */
export function portableHref(href: string): string {
  if (href.startsWith('data:') || !hasCanvas()) return href;
  const image = new Image();
  image.src = href;
  if (!image.complete || image.naturalWidth === 0) return image.src;
  const scale = Math.min(EMBEDDED_SIDE / Math.max(image.naturalWidth, image.naturalHeight), 1);
  const canvas = document.createElement('canvas');
  canvas.width = Math.ceil(image.naturalWidth * scale);
  canvas.height = Math.ceil(image.naturalHeight * scale);
  canvas.getContext('2d')!.drawImage(image, 0, 0, canvas.width, canvas.height);
  try {
    return canvas.toDataURL();
  } catch {
    // A picture from another origin may be shown but not read.
    return image.src;
  }
}
