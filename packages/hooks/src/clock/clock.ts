import { clamp01, ease, stageIndex, type Stage, type Transition } from '@aquanim/core/transition';
import { setTicking } from './frame-loop';
import { safely } from './safely';

/** A transition seen at one progress. */
export interface Moment<F> {
  /** The picture, in data units. */
  frame: F;
  /** The transition that the frame belongs to. */
  transition: Transition<F>;
  /** How far through the transition the frame is, 0..1. */
  progress: number;
  /** The stage that holds the frame. Undefined when the transition has nothing to do. */
  stage: Stage | undefined;
  /** Whether the clock is moving the picture. */
  animating: boolean;
  /** While the frame is blended in from an earlier picture, how far that has come, 0..1. */
  blend?: number;
}

/** Gives the picture a share `t` of the way from what was on screen to `frame`. */
export type Bridge<F> = (frame: F, t: number) => F;

interface Run {
  to: number;
  /** Milliseconds for progress 0 to 1. */
  duration: number;
  delay: number;
  onArrive?: () => void;
}

const BRIDGE_MS = 400;

export function momentOf<F>(transition: Transition<F>, position: number, animating = false): Moment<F> {
  const progress = clamp01(position);
  const stage = transition.stages[stageIndex(transition.stages, progress)];
  return { frame: transition.at(progress), transition, progress, stage, animating };
}

/** Moves a position along a transition in time, and tells its listeners each new moment. */
export class Clock<F> {
  moment: Moment<F>;
  /** The exact position. The moment lags it only when `reduced`. */
  position: number;
  /** For reduced motion: a run shows only the ends of stages, and nothing is bridged. */
  reduced = false;
  #listeners = new Set<() => void>();
  #running: Run | undefined;
  #bridge: { frameAt: Bridge<F>; elapsed: number } | undefined;

  /** No time passes while `isHeld` says so, as during a chart's entrance. */
  constructor(
    moment: Moment<F>,
    private isHeld?: () => boolean,
  ) {
    this.moment = moment;
    this.position = moment.progress;
  }

  /** A clock ticks only while it has a listener, so an unmounted chart schedules nothing. */
  subscribe(listener: () => void): () => void {
    this.#listeners.add(listener);
    this.#schedule();
    return () => {
      this.#listeners.delete(listener);
      this.#schedule();
    };
  }

  /** Rests on a moment. */
  show(moment: Moment<F>): void {
    this.#running = this.#bridge = undefined;
    this.position = moment.progress;
    this.#publish(moment);
  }

  /** Changes the transition. A run goes on, and a bridge hides the join, playing or not. */
  load(transition: Transition<F>, position: number, bridge?: Bridge<F>): void {
    if (bridge && !this.reduced) this.#bridge = { frameAt: bridge, elapsed: 0 };
    this.position = clamp01(position);
    this.#update(transition);
  }

  /** Goes to a position at once. A run goes on from there. */
  seek(position: number): void {
    this.load(this.moment.transition, position);
  }

  /** Moves to `to`, forwards or backwards, at the pace that takes `duration` from 0 to 1, after `delay`. */
  run(to: number, duration: number, onArrive?: () => void, delay = 0): void {
    const isInstant = !(duration > 0 || delay > 0);
    this.#running = isInstant ? undefined : { to, duration, onArrive, delay };
    if (isInstant) this.position = to;
    this.#update();
    if (isInstant && !this.#running) safely(onArrive);
  }

  /** Ends the run where it is. */
  stop(): void {
    this.#running = undefined;
    this.position = this.moment.progress;
    this.#update();
  }

  #tick = (elapsed: number): void => {
    if (elapsed && this.isHeld?.()) return;
    if (this.#bridge && (this.#bridge.elapsed += elapsed) >= BRIDGE_MS) this.#bridge = undefined;
    const run = this.#running;
    const moving = run ? elapsed - run.delay : -1;
    if (run) run.delay = Math.max(-moving, 0);
    if (!run || moving < 0) return this.#update();
    const left = run.to - this.position;
    const step = run.duration > 0 ? moving / run.duration : Infinity;
    if (step < Math.abs(left) - 1e-12) {
      this.position += Math.sign(left) * step;
      return this.#update();
    }
    this.position = run.to;
    this.#update();
    // A listener may have started another run.
    if (this.#running !== run) return;
    this.#running = undefined;
    safely(run.onArrive);
    if (!this.#running) this.#update();
  };

  #update(transition = this.moment.transition): void {
    const { position, moment: last } = this;
    const running = this.#running;
    const bridge = this.#bridge;
    const animating = Boolean(running ?? bridge);
    let shown = position;
    if (this.reduced && running && position !== running.to) {
      const stage = transition.stages[stageIndex(transition.stages, position)];
      if (stage && position !== stage.start) shown = running.to > position ? stage.start : stage.end;
    }
    if (!bridge && last.blend === undefined && transition === last.transition && shown === last.progress) {
      return this.#publish(animating === last.animating ? last : { ...last, animating });
    }
    const moment = momentOf(transition, shown, animating);
    const blend = bridge && ease(bridge.elapsed / BRIDGE_MS);
    this.#publish(bridge ? { ...moment, blend, frame: bridge.frameAt(moment.frame, blend!) } : moment);
  }

  #publish(moment: Moment<F>): void {
    this.#schedule();
    if (moment === this.moment) return;
    this.moment = moment;
    for (const listener of this.#listeners) safely(listener);
  }

  #schedule(): void {
    setTicking(this.#tick, this.#listeners.size > 0 && Boolean(this.#running ?? this.#bridge));
  }
}
