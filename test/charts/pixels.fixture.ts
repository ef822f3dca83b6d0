import { page } from 'vitest/browser';

/** What an element looks like on screen. */
export async function pixelsOf(element) {
  const base64 = await page.screenshot({ element, save: false });
  const image = await createImageBitmap(await (await fetch(`data:image/png;base64,${base64}`)).blob());
  const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
  context.drawImage(image, 0, 0);
  return context.getImageData(0, 0, image.width, image.height).data;
}

/** The share of pixels in which a channel differs by more than antialiasing accounts for. */
export function shareThatDiffers(a, b) {
  let count = 0;
  for (let i = 0; i < a.length; i += 4) if ([0, 1, 2].some((c) => Math.abs(a[i + c] - b[i + c]) > 96)) count++;
  return a.length === b.length ? count / (a.length / 4) : 1;
}
