import { lerpRect, sameRect, type Rect } from '@aquanim/core/liquid';
import { clamp01, ease } from '@aquanim/core/transition';
import type { Moment } from '@aquanim/hooks/clock';

const GLIDE_MS = 400;

/**
 * Keeps a moving chart's margins from jumping. New props can change the layout under a frame, as when a note or an
 * axis title goes, and the plot then glides to its new place from where it was on screen.
 */
export class Glide {
  #last?: { moment: Moment<unknown>; target: Rect; shown: Rect };
  #cut?: { from: Rect; done(moment: Moment<unknown>): number };

  /** Where to draw a plot whose layout puts it at `target`. */
  follow(target: Rect, moment: Moment<unknown>): Rect {
    const last = this.#last;
    const { transition, progress, blend, animating } = moment;
    const isSameFrame = progress === last?.moment.progress && blend === last.moment.blend;
    if (last && (transition !== last.moment.transition || (isSameFrame && !sameRect(target, last.target)))) {
      const span = Math.min(GLIDE_MS / transition.duration, 1 - progress);
      const done = (now: Moment<unknown>): number =>
        blend === undefined ? Math.abs(now.progress - progress) / span : ((now.blend ?? 1) - blend) / (1 - blend);
      this.#cut = sameRect(last.shown, target) ? undefined : { from: last.shown, done };
    }
    const t = animating && this.#cut ? clamp01(this.#cut.done(moment)) : 1;
    if (t === 1) this.#cut = undefined;
    const shown = this.#cut ? lerpRect(this.#cut.from, target, ease(t)) : target;
    this.#last = { moment, target, shown };
    return shown;
  }
}
