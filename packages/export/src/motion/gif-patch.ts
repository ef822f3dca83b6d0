import type { Rect } from '@aquanim/core/liquid';
import { nearestColorIndex, quantize } from 'gifenc';

/** The part of a GIF frame that is drawn over the frame before. Index 0 lets that frame show through. */
export interface Patch extends Rect {
  indices: Uint8Array;
  palette: number[][];
}

/** Pixels are canvas bytes read four at a time, so red is the lowest byte and alpha the highest. */
type Pixels = Uint32Array;

const channels = (pixel: number): number[] => [pixel & 255, (pixel >> 8) & 255, (pixel >> 16) & 255];

/** The box around the pixels that differ. A GIF frame cannot be empty, so it holds at least one. */
function changedBox(pixels: Pixels, before: Pixels, width: number): Rect {
  let [left, right, top, bottom] = [width, -1, -1, -1];
  for (let y = 0, i = 0; i < pixels.length; y++) {
    for (let x = 0; x < width; x++, i++) {
      if (pixels[i] === before[i]) continue;
      if (x < left) left = x;
      if (x > right) right = x;
      if (top < 0) top = y;
      bottom = y;
    }
  }
  if (top < 0) return { x: 0, y: 0, width: 1, height: 1 };
  return { x: left, y: top, width: right - left + 1, height: bottom - top + 1 };
}

/**
 * The commonest colours are kept exactly, so that a flat fill painted over many frames has no streaks. The rest,
 * which are the soft edges of text and shapes, share what is left.
 */
function paletteFor(counts: Map<number, number>, size: number): number[][] {
  const colors = [...counts.keys()].sort((a, b) => counts.get(b)! - counts.get(a)!);
  if (colors.length <= size) return colors.map(channels);
  const exact = Math.ceil(size * 0.6);
  const rest = new Uint8Array(Uint32Array.from(colors.slice(exact)).buffer);
  return [...colors.slice(0, exact).map(channels), ...(size > exact ? quantize(rest, size - exact) : [])];
}

/** The patch that turns `before` into `pixels`. With nothing before, it is the whole picture, less what is clear. */
export function patchOf(pixels: Pixels, before: Pixels | undefined, width: number, maxColors: number): Patch {
  const box = before ? changedBox(pixels, before, width) : { x: 0, y: 0, width, height: pixels.length / width };
  const drawn = new Uint32Array(box.width * box.height);
  for (let y = 0, to = 0; y < box.height; y++) {
    for (let x = 0, from = (box.y + y) * width + box.x; x < box.width; x++, from++, to++) {
      // A GIF's pixel is either solid or clear.
      if (before ? pixels[from] !== before[from] : pixels[from] >>> 31) drawn[to] = pixels[from] | 0xff000000;
    }
  }
  const eachRun = (visit: (color: number, start: number, end: number) => void) => {
    for (let start = 0, end = 0; start < drawn.length; start = end) {
      while (end < drawn.length && drawn[end] === drawn[start]) end++;
      if (drawn[start]) visit(drawn[start], start, end);
    }
  };
  const counts = new Map<number, number>();
  eachRun((color, start, end) => counts.set(color, (counts.get(color) ?? 0) + end - start));
  const palette = paletteFor(counts, maxColors);
  const indexOf = new Map([...counts.keys()].map((color) => [color, 1 + nearestColorIndex(palette, channels(color))]));
  const indices = new Uint8Array(drawn.length);
  eachRun((color, start, end) => indices.fill(indexOf.get(color)!, start, end));
  return { ...box, indices, palette: [[0, 0, 0], ...palette] };
}
