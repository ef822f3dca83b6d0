import { GIFEncoder } from 'gifenc';
import type { Raster } from '../job/raster';
import { between, type GifOptions } from '../options';
import { eachFrame, type Timing } from './frames';
import { patchOf } from './gif-patch';
import type { Sink } from './sink';

/** What a player does with a frame once it has been shown. */
const DISPOSAL = { keep: 1, clear: 2 };
/** Where a frame's x and y are, after its control block and the image separator. gifenc always writes 0 there. */
const POSITION_OFFSET = 9;
/** A delay is 16 bits of hundredths of a second. */
const LONGEST_DELAY = 655_350;

/** Encodes a studio's frames, each as only the pixels that changed, with a palette of its own. */
export async function encodeGif(raster: Raster, timing: Timing, sink: Sink, options: GifOptions): Promise<void> {
  const { loop = true } = options;
  const maxColors = Math.floor(between('maxColors', options.maxColors ?? 255, 2, 255));
  const { context, job } = raster;
  const { width, height } = context.canvas;
  const { fps, steps, hold } = timing;
  // A patch cannot make a pixel clear again, so on a clear background every frame is whole.
  const isOpaque = job.look.background[3] === 1;
  // Rounding the clock, rather than each delay, keeps the total true at any rate.
  const timeOf = (index: number) => Math.round((index * 100) / fps) * 10;
  const encoder = GIFEncoder({ auto: false });
  let before: Uint32Array | undefined;

  encoder.writeHeader();
  await eachFrame(raster, timing, steps + 1, options, (index) => {
    const pixels = new Uint32Array(context.getImageData(0, 0, width, height).data.buffer);
    const patch = patchOf(pixels, before, width, maxColors);
    if (isOpaque) before = pixels;
    const isLast = index === steps;
    encoder.writeFrame(patch.indices, patch.width, patch.height, {
      first: index === 0,
      palette: patch.palette,
      colorDepth: Math.max(Math.ceil(Math.log2(patch.palette.length)), 2),
      delay: Math.min(timeOf(index + 1) - timeOf(index) + (isLast ? hold : 0), LONGEST_DELAY),
      repeat: loop ? 0 : -1,
      transparent: true,
      transparentIndex: 0,
      dispose: isOpaque ? DISPOSAL.keep : DISPOSAL.clear,
    });
    if (isLast) encoder.finish();
    const bytes = encoder.bytes();
    encoder.reset();
    if (index > 0) bytes.set([patch.x & 255, patch.x >> 8, patch.y & 255, patch.y >> 8], POSITION_OFFSET);
    return sink.write(bytes);
  });
}
