import { drawMarks, type CanvasKit } from '@aquanim/components/paint/canvas-marks';
import { hasCanvas } from '@aquanim/components/paint/measure';
import { refuse } from '@aquanim/core/input/errors';
import { toHex } from '@aquanim/core/paint/resolve';
import type { ReactElement } from 'react';
import { between, type RasterOptions } from '../options';
import { hrefsIn, loadImage } from './images';
import { overlayOf, overlayUrl } from './overlay';
import { LONGEST_SIDE, takeOf, type Take } from './take';
import { unlessAborted } from './waiting';

/** A canvas on which a chart's frames are painted one at a time. */
export interface Studio {
  take: Take;
  context: CanvasRenderingContext2D;
  paint(progress: number): Promise<void>;
}

/** A web font that is still on its way would be measured as its fallback, and then drawn as itself. */
async function takeWithFonts(element: ReactElement, options: RasterOptions): Promise<Take> {
  const take = takeOf(element, options);
  const fonts = [400, 500, 600, 700].map((weight) => `${weight} 12px ${take.look.fontFamily}`);
  if (!CSS.supports('font', fonts[0])) refuse('fontFamily', 'a CSS font list', take.look.fontFamily);
  const missing = fonts.filter((font) => !document.fonts.check(font));
  if (missing.length === 0) return take;
  await unlessAborted(Promise.allSettled(missing.map((font) => document.fonts.load(font))), options.signal);
  return takeOf(element, options);
}

/** `multiple` rounds the canvas's sides up, for codecs that need them even. The background fills what is added. */
export async function openStudio(element: ReactElement, options: RasterOptions, multiple = 1): Promise<Studio> {
  const { signal, onMissingImage } = options;
  if (!hasCanvas()) throw new Error('PNG, GIF and video need a browser. Only toSvg and toLottie work without one');
  signal?.throwIfAborted();
  const take = await takeWithFonts(element, options);
  const { film, look, measure, padding } = take;
  const most = Math.floor((100 * LONGEST_SIDE) / Math.max(take.width, take.height)) / 100;
  const ratio = between('pixelRatio', options.pixelRatio ?? 1, 0.1, most);
  const [width, height] = [take.width, take.height].map(
    (size) => Math.ceil(Math.max(Math.round(size * ratio), 1) / multiple) * multiple,
  );
  // Chromium leaves a clip's edge jagged on an OffscreenCanvas.
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  // A canvas in main memory is quicker to read back, and gives the same pixels on every frame.
  const context = canvas.getContext('2d', { willReadFrequently: true })!;
  Object.assign(context, { direction: 'ltr', miterLimit: 4, imageSmoothingQuality: 'high' });

  const images = new Map<string, HTMLImageElement | undefined>();
  const load = async (href: string) => {
    images.set(href, await loadImage(href));
    if (!images.get(href)) onMissingImage?.(href);
  };
  const kit: CanvasKit = {
    fontFamily: look.fontFamily,
    measure,
    color: (css) => toHex(look.color(css)),
    image: (href) => images.get(href),
  };
  let overlay: { markup: string; image?: HTMLImageElement } = { markup: '' };

  async function paint(progress: number): Promise<void> {
    const marks = film.at(progress);
    const unloaded = new Set(hrefsIn(marks).filter((href) => !images.has(href)));
    await unlessAborted(Promise.all([...unloaded].map(load)), signal);
    const markup = overlayOf(take, progress);
    if (markup !== overlay.markup) overlay = { markup, image: await loadImage(overlayUrl(take, markup)) };

    context.clearRect(0, 0, width, height);
    context.fillStyle = toHex(look.background);
    context.fillRect(0, 0, width, height);
    context.save();
    context.setTransform(ratio, 0, 0, ratio, padding * ratio, padding * ratio);
    context.beginPath();
    context.rect(0, 0, film.width, film.height);
    context.clip();
    drawMarks(context, marks, kit);
    context.globalAlpha = 1;
    if (overlay.image) context.drawImage(overlay.image, 0, 0, film.width, film.height);
    context.restore();
  }
  return { take, context, paint };
}
