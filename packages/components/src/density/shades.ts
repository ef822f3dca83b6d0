import type { DensityGrid } from '@aquanim/core/density';
import { TEXT } from '@aquanim/core/paint';
import { lerp } from '@aquanim/core/transition';
import type { Room } from '@aquanim/engine/drawing';
import { hasCanvas } from '@aquanim/engine/text';

/** A pixel is one byte: one of these shades of the matching series, over one of 8 greys for the others. */
export const SHADES = 32;

let probe: OffscreenCanvasRenderingContext2D | undefined;

/** Red, green and blue. With no page to ask, a variable stands for its fallback. */
function rgbOf(css: string): number[] | undefined {
  const hex = /^(?:var\(.*)?#(\w\w)(\w\w)(\w\w)/.exec(css);
  if (hex) return hex.slice(1).map((pair) => parseInt(pair, 16));
  if (css.startsWith('var') || !hasCanvas()) return undefined;
  probe ??= new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true })!;
  probe.clearRect(0, 0, 1, 1);
  probe.fillStyle = css;
  probe.fillRect(0, 0, 1, 1);
  return [...probe.getImageData(0, 0, 1, 1).data];
}

/**
 * Red, green, blue and alpha for each byte. Shades run from clear through the hue toward the colour of the text, so
 * denser is further from the page's own colour, be that light or dark.
 */
export function paletteOf(color: string, { resolve = String }: Room): Uint8ClampedArray {
  const hue = rgbOf(resolve(color)) ?? [38, 126, 210];
  const ink = rgbOf(resolve(TEXT)) ?? hue;
  const palette = new Uint8ClampedArray(1024);
  for (let i = 1; i < 256; i++) {
    const shade = (i % SHADES) / (SHADES - 1);
    const alpha = shade && Math.min(0.1 + 1.35 * shade, 1);
    const grey = (i >> 5) * 0.04 * (1 - alpha);
    const depth = Math.max(shade - 0.55, 0) * 1.7;
    for (let c = 0; c < 3; c++) palette[4 * i + c] = lerp(lerp(hue[c], ink[c], depth), 135, grey / (alpha + grey));
    palette[4 * i + 3] = 255 * (alpha + grey);
  }
  return palette;
}

/** The density that gets the middle shade: twice the mean of the cells that hold any, in a sample of them. */
function middleOf(cells: Float32Array): number {
  let sum = 0;
  let count = 0;
  for (let i = 0; i < cells.length; i += 7) {
    sum += cells[i];
    // A cell with a trace counts by as much, so the scale does not jump as a blend begins.
    count += Math.min(cells[i] * 4, 1);
  }
  return Math.max((2 * sum) / count || 0, 1);
}

/** Each cell's byte. A density d has the shade d / (d + middle), which shows a lone series and never clips a crowd. */
export function shaded({ matching, all }: DensityGrid): { pixels: Uint8Array; middle: number } {
  const [middle, usual] = [middleOf(matching), middleOf(all) / 2];
  const pixels = new Uint8Array(all.length);
  for (let i = 0; i < all.length; i++) {
    if (!all[i]) continue;
    const own = matching[i];
    const rest = all[i] - own;
    // Shades are rounded up, so that a spike which is spread over every row still shows beside a crowd.
    if (own) pixels[i] = ((SHADES - 1) * own) / (own + middle) + 1;
    if (rest > 0) pixels[i] += ((7 * rest) / (rest + usual) + 1) << 5;
  }
  return { pixels, middle };
}
