import { refuse } from '@aquanim/core/input';
import { toHex } from '@aquanim/core/paint';
import { drawMarks, type CanvasKit } from '@aquanim/engine/paint';
import { hasCanvas } from '@aquanim/engine/text';
import type { ReactElement } from 'react';
import { between, type PngOptions, type RasterOptions } from '../options';
import { Letters, pendingFaces } from './fonts';
import { hrefsIn, loadImage } from './images';
import { jobOf, LONGEST_SIDE, progressOf, type Job } from './job';
import { overlayOf, overlayUrl } from './overlay';
import { unlessAborted } from './waiting';

/** A canvas on which a chart's frames are painted one at a time. */
export interface Raster {
  job: Job;
  context: CanvasRenderingContext2D;
  paint(progress: number): Promise<void>;
}

type Kind = 'PNG' | 'GIF' | 'video';

/** How many steps of an animation are searched for letters before it is laid out for good. */
const FONT_PROBES = 60;

export const tooLarge = (kind: Kind): RangeError =>
  new RangeError(`This browser cannot make a ${kind} so large. Try a smaller size or pixelRatio`);

/** A web font that is still on its way would be measured as its fallback, and then drawn as itself. */
async function jobWithFonts(element: ReactElement, options: PngOptions, kind: Kind, letters: Letters): Promise<Job> {
  const pending = pendingFaces();
  const job = jobOf(element, options, letters.note);
  const { fontFamily } = job.look;
  if (!CSS.supports('font', `12px ${fontFamily}`)) refuse('fontFamily', 'a CSS font list', fontFamily);
  if (pending.length === 0) return job;
  if (kind === 'PNG') letters.noteMarks(job.captured.at(progressOf(job, options)));
  else for (let probe = 0; probe <= FONT_PROBES; probe++) letters.noteMarks(job.captured.at(probe / FONT_PROBES));
  await letters.load(fontFamily, options.signal);
  return pending.some(({ status }) => status === 'loaded') ? jobWithFonts(element, options, kind, letters) : job;
}

/** Past its limit on area, a browser gives no context, or one that throws, or one that silently draws nothing. */
function contextOf(width: number, height: number, kind: Kind): CanvasRenderingContext2D {
  // Chromium leaves a clip's edge jagged on an OffscreenCanvas.
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  try {
    // A canvas in main memory is quicker to read back, and gives the same pixels on every frame.
    const context = canvas.getContext('2d', { willReadFrequently: true });
    context?.fillRect(width - 1, height - 1, 1, 1);
    if (context?.getImageData(width - 1, height - 1, 1, 1).data[3]) return context;
  } catch {
    // It is too large, as below.
  }
  throw tooLarge(kind);
}

export async function openRaster(element: ReactElement, options: RasterOptions, kind: Kind): Promise<Raster> {
  const { signal, onMissingImage } = options;
  if (!hasCanvas()) throw new Error('PNG, GIF and video need a browser. Only toSvg and toLottie work without one');
  signal?.throwIfAborted();
  const letters = new Letters();
  const job = await jobWithFonts(element, options, kind, letters);
  const { captured, look, measure, padding } = job;
  const most = Math.floor((100 * LONGEST_SIDE) / Math.max(job.width, job.height)) / 100;
  const ratio = between('pixelRatio', options.pixelRatio ?? 1, 0.1, most);
  // Video keeps colour for each block of 2 × 2 pixels, so its sides must be even. The background fills what is added.
  const multiple = kind === 'video' ? 2 : 1;
  const [width, height] = [job.width, job.height].map(
    (size) => Math.ceil(Math.max(Math.round(size * ratio), 1) / multiple) * multiple,
  );
  const context = contextOf(width, height, kind);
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
  };
  let overlay: { markup: string; image?: HTMLImageElement } = { markup: '' };

  async function paint(progress: number): Promise<void> {
    const marks = captured.at(progress);
    letters.noteMarks(marks);
    await letters.load(look.fontFamily, signal);
    const unloaded = new Set(hrefsIn(marks).filter((href) => !images.has(href)));
    await unlessAborted(Promise.all([...unloaded].map(load)), signal);
    const markup = overlayOf(job, progress);
    if (markup !== overlay.markup) overlay = { markup, image: await loadImage(overlayUrl(job, markup)) };

    context.clearRect(0, 0, width, height);
    context.fillStyle = toHex(look.background);
    context.fillRect(0, 0, width, height);
    context.save();
    context.setTransform(ratio, 0, 0, ratio, padding * ratio, padding * ratio);
    context.beginPath();
    context.rect(0, 0, captured.width, captured.height);
    context.clip();
    drawMarks(context, marks, kit, (href) => images.get(href));
    context.globalAlpha = 1;
    if (overlay.image) context.drawImage(overlay.image, 0, 0, captured.width, captured.height);
    context.restore();
  }
  return { job, context, paint };
}
