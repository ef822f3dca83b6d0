import type { Shift } from './shift';
import type { Reader } from './reader';

/** In this many milliseconds a lens goes 63% of the way to where the reader is. */
const LAG_MS = 55;

/** Eases one reader's lens, so that it does not jump as the pointer comes and goes or the keys take a step. */
export class Glide {
  /** How far the lens that is drawn is from the one that the props ask for. */
  #offset?: Shift;
  #drawn?: Shift;
  #time?: number;

  constructor(private reader: Reader) {}

  /** The shift to draw now. `rest` is what the props ask for, and `wanted` what the reader does. */
  toward(rest: Shift, wanted: Shift, isHeld: boolean, pixel: number): Shift {
    const fits = this.#offset?.length === rest.length;
    // A node under the hand moves exactly as the hand does, so the lens waits.
    if (isHeld && fits) {
      this.#offset = this.#drawn!.map((value, k) => value - rest[k]);
      return this.#drawn!;
    }
    const offset = fits ? this.#offset! : new Float64Array(rest.length);
    const now = this.reader.now();
    const kept = now === undefined ? 0 : Math.exp(-(now - (this.#time ?? now - 16)) / LAG_MS);
    const moves = (2 * (rest.length - 1)) / 3;
    let isMoving = false;
    const drawn = wanted.map((value, k) => {
      const left = kept * (rest[k] + offset[k] - value);
      isMoving ||= Math.abs(left) > (k < moves ? pixel : 0.02);
      return value + left;
    });
    this.#drawn = isMoving ? drawn : wanted;
    this.#offset = this.#drawn.map((value, k) => value - rest[k]);
    this.#time = isMoving ? now : undefined;
    if (isMoving) this.reader.repaintSoon();
    return this.#drawn;
  }
}
