import { render } from '@testing-library/react';
import { cloneElement } from 'react';

/** The pixels of anything that a canvas can draw. */
export function pixelsOf(
  source,
  width = source.displayWidth ?? source.width,
  height = source.displayHeight ?? source.height,
) {
  const context = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
  context.drawImage(source, 0, 0);
  return context.getImageData(0, 0, width, height);
}

export const decodePng = async (blob) => pixelsOf(await createImageBitmap(blob));

export async function decodeSvg(svg) {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  await image.decode();
  return pixelsOf(image);
}

/** What the live chart paints on its own canvas at a progress, over white. */
export function livePicture(element, progress) {
  const { container, unmount } = render(cloneElement(element, { progress, renderer: 'canvas' }));
  const canvas = container.querySelector('canvas');
  const context = new OffscreenCanvas(canvas.width, canvas.height).getContext('2d');
  context.fillStyle = '#fff';
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.drawImage(canvas, 0, 0);
  unmount();
  return context.getImageData(0, 0, context.canvas.width, context.canvas.height);
}

/** What the live chart draws as SVG at a progress, over white, in the page's font. */
export function liveSvgPicture(element, progress) {
  const { container, unmount } = render(cloneElement(element, { progress, renderer: 'svg' }));
  const svg = container.querySelector('svg[role=img]').cloneNode(true);
  svg.setAttribute('style', `background:#fff;font-family:${getComputedStyle(container).fontFamily}`);
  unmount();
  return decodeSvg(new XMLSerializer().serializeToString(svg));
}

export const pixelAt = ({ data, width }, x, y) => [...data.slice(4 * (y * width + x), 4 * (y * width + x + 1))];

/** A picture's brightness alone. Video keeps that for each pixel, but one colour for each block of four. */
export function brightnessOf({ data, width, height }) {
  const grey = new Uint8ClampedArray(data.length);
  for (let i = 0; i < data.length; i += 4) grey[i] = 0.2126 * data[i] + 0.7152 * data[i + 1] + 0.0722 * data[i + 2];
  return { data: grey, width, height };
}

/** The share of pixels in which some channel differs by more than `tolerance`. */
export function difference(a, b, tolerance = 48) {
  if (a.width !== b.width || a.height !== b.height) return 1;
  let count = 0;
  for (let i = 0; i < a.data.length; i += 4) {
    const gap = (channel) => Math.abs(a.data[i + channel] - b.data[i + channel]);
    if (Math.max(gap(0), gap(1), gap(2), gap(3)) > tolerance) count++;
  }
  return count / (a.width * a.height);
}
