import { clamp01, ease } from '@aquanim/core/transition';
import type { Moment } from '@aquanim/hooks/clock';

const GLIDE_MS = 400;

/**
 * Keeps what is no part of a frame from jumping in a moving chart. New props can change the layout under a frame, as
 * when a note or an axis title goes, and the plot then glides to its new place from where it was on screen.
 */
export class Glide<T> {
  #last?: { moment: Moment<unknown>; target: T; shown: T };
  #cut?: { from: T; done(moment: Moment<unknown>): number };

  constructor(
    private blend: (from: T, to: T, t: number) => T,
    private isSame: (a: T, b: T) => boolean,
  ) {}

  /** Where to draw what belongs at `target`. */
  follow(target: T, moment: Moment<unknown>): T {
    const last = this.#last;
    const { transition, progress, blend, animating } = moment;
    const isSameFrame = progress === last?.moment.progress && blend === last.moment.blend;
    if (last && (transition !== last.moment.transition || (isSameFrame && !this.isSame(target, last.target)))) {
      const span = Math.min(GLIDE_MS / transition.duration, 1 - progress);
      const done = (now: Moment<unknown>): number =>
        blend === undefined ? Math.abs(now.progress - progress) / span : ((now.blend ?? 1) - blend) / (1 - blend);
      this.#cut = this.isSame(last.shown, target) ? undefined : { from: last.shown, done };
    }
    const t = animating && this.#cut ? clamp01(this.#cut.done(moment)) : 1;
    if (t === 1) this.#cut = undefined;
    const shown = this.#cut ? this.blend(this.#cut.from, target, ease(t)) : target;
    this.#last = { moment, target, shown };
    return shown;
  }
}
