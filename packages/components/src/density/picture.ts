import { pngUrl, type FullFrame } from '@aquanim/core/density';
import { equal } from '@aquanim/core/input';
import type { ImageMark } from '@aquanim/core/marks';
import type { PlacedFrame } from '@aquanim/engine/drawing';
import type { DensityLayout } from './layout';
import { shaded } from './shades';

/** Beyond these, a cell is more than a pixel: the cells of a picture, and the series times columns of a zoom's frame. */
const MOST_CELLS = 1e6;
const MOST_MOVING = 1e6;

interface Picture {
  mark: ImageMark;
  /** The series per pixel that get the middle shade. */
  middle: number;
}

/** Hovering paints the same frame again and again. */
const kept = /* @__PURE__ */ new WeakMap<object, Picture & { key: unknown }>();
/** Painters draw a canvas as soon as they get it, so all charts share one. */
let shared: { image: ImageData; context: OffscreenCanvasRenderingContext2D; pixels?: Uint8Array } | undefined;

function canvasOf(pixels: Uint8Array, width: number, palette: Uint8ClampedArray): OffscreenCanvas {
  const height = pixels.length / width;
  if (shared?.image.width !== width || shared.image.height !== height)
    shared = { image: new ImageData(width, height), context: new OffscreenCanvas(width, height).getContext('2d')! };
  const { image, context } = shared;
  if (shared.pixels !== pixels) {
    const [colors, out] = [palette, image.data].map(({ buffer }) => new Uint32Array(buffer));
    for (let i = 0; i < pixels.length; i++) out[i] = colors[pixels[i]];
    context.putImageData(image, 0, 0);
    shared.pixels = pixels;
  }
  return context.canvas;
}

/** The density as one image over the plot. */
export function pictureOf({ frame, from, to, t, plot }: PlacedFrame<FullFrame, DensityLayout>): Picture {
  const { palette } = to;
  const isMoving = t > 0 && t < 1 && !equal([from.view, plot], [to.view, to.plot]);
  const work = isMoving ? Math.min((frame.total * plot.width) / MOST_MOVING, 8) : 0;
  const cell = Math.max(Math.sqrt((plot.width * plot.height) / MOST_CELLS), work, 1);
  const key = [plot, cell, palette, frame.view, frame.from, frame.to, frame.t];
  const last = kept.get(frame.to.bundle);
  if (last && equal(last.key, key)) return last;
  const [columns, rows] = [plot.width, plot.height].map((size) => Math.max(Math.round(size / cell), 1));
  const { pixels, middle } = shaded(frame.density(columns, rows));
  let href: string | undefined;
  const mark: ImageMark = {
    ...plot,
    type: 'image',
    role: 'mark',
    key: 'density',
    get href() {
      return (href ??= pngUrl(pixels, columns, palette));
    },
    drawn: () => canvasOf(pixels, columns, palette),
  };
  const picture = { key, mark, middle: middle / cell };
  kept.set(frame.to.bundle, picture);
  return picture;
}
