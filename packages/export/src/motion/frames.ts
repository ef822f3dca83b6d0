import type { Raster } from '../job/raster';
import { nextTask, unlessAborted } from '../job/waiting';
import { between, type MotionOptions } from '../options';

/** The longest that an export keeps the page from painting, in milliseconds, a single frame aside. */
const LONGEST_TURN = 30;
const LONGEST_HOLD = 3_600_000;

/** How an animation is cut into frames. */
export interface Timing {
  fps: number;
  /** The frames are at progress 0, 1 / steps, ... 1. A still chart has no steps and one frame. */
  steps: number;
  /** Milliseconds for which the last frame stays, beyond its own. */
  hold: number;
}

export function timingOf(duration: number, fps: number, mostFps: number, hold: number): Timing {
  between('fps', fps, 1, mostFps);
  between('hold', hold, 0, LONGEST_HOLD);
  return { fps, hold, steps: duration > 0 ? Math.max(Math.round((duration * fps) / 1000), 1) : 0 };
}

/** The frames of a file that repeats the last one for as long as it is held. */
export const heldCount = ({ fps, steps, hold }: Timing): number => steps + 1 + Math.round((hold * fps) / 1000);

/** Refuses, before any is made, more frames than `what` can take. */
export function checkCount(count: number, most: number, what: string, duration: number, fps: number): void {
  if (count <= most) return;
  throw new RangeError(
    `A duration of ${Math.round(duration)} ms at ${fps} fps makes ${count} frames, and ${what} can take ${most}. ` +
      'Give the chart a shorter duration, or lower fps',
  );
}

/** Paints `count` frames in turn, and waits for `encode` after each. Those past the last step repeat it. */
export async function eachFrame(
  raster: Raster,
  { steps }: Timing,
  count: number,
  { signal, onProgress }: MotionOptions,
  encode: (index: number) => Promise<void>,
): Promise<void> {
  let turnStart = performance.now();
  for (let index = 0; index < count; index++) {
    signal?.throwIfAborted();
    if (index <= steps) await raster.paint(steps ? index / steps : 1);
    await unlessAborted(encode(index), signal);
    onProgress?.((index + 1) / count);
    if (performance.now() - turnStart > LONGEST_TURN) {
      await nextTask();
      turnStart = performance.now();
    }
  }
  signal?.throwIfAborted();
}
