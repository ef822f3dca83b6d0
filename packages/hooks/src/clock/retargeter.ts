import { equal } from '@aquanim/core/input';
import { reverse, stageIndex, type Stage, type Transition } from '@aquanim/core/transition';
import { momentOf, type Clock } from './clock';
import { safely } from './safely';

/** How a chart gets from one state to another. States are plain data, and equal ones restart nothing. */
export interface Planner<S, F> {
  plan(from: S, to: S): Transition<F>;
  /** Plans from a frame in mid-flight, which `stage` drew. Undefined where that cannot be done. */
  replan?(frame: F, to: S, stage: Stage): Transition<F> | undefined;
}

export interface RetargeterSettings {
  duration?: number;
  /** Rests at the end of each stage until `step` is called. */
  stepwise?: boolean;
  onStart?(): void;
  onEnd?(): void;
  onPlanError(error: unknown): void;
}

/** A plan younger than this is hurried, not replaced: under a dragged slider, replacing would never get anywhere. */
const SETTLE_MS = 200;
/** The longest that a hurry takes. */
const HURRY_MS = 220;

/** Steers a clock toward the newest state, always carrying on from the picture on screen. */
export class Retargeter<S, F> {
  /** Where the clock's transition starts, unless it starts in mid-flight. */
  #origin: S | undefined;
  /** Where it ends. */
  #goal: S;
  /** The newest state, which differs from the goal only during a hurry. */
  #wanted: S;
  #isHurrying = false;
  #isBusy = false;

  constructor(
    private clock: Clock<F>,
    private planner: Planner<S, F>,
    private settings: () => RetargeterSettings,
    origin: S | undefined,
    goal: S,
  ) {
    this.#origin = origin;
    this.#goal = this.#wanted = goal;
  }

  /** Takes note that the clock was given a transition between two states from outside. */
  adopt(origin: S | undefined, goal: S): void {
    this.#origin = origin;
    this.#goal = this.#wanted = goal;
    this.#isHurrying = this.#isBusy = false;
  }

  aim(state: S): void {
    const { clock } = this;
    const origin = this.#origin;
    const goal = this.#goal;
    if (equal(state, this.#wanted)) return;
    this.#wanted = state;
    const { transition, progress, stage } = clock.moment;
    if (!stage || progress === 1 || clock.reduced) return this.#depart(goal);
    if (equal(state, goal)) return this.play();
    if (origin !== undefined && equal(state, origin)) {
      [this.#origin, this.#goal] = [goal, state];
      clock.load(reverse(transition), 1 - progress);
      return this.play();
    }
    if (progress === 0 && origin !== undefined) return this.#depart(origin);
    if (this.#isHurrying) return;
    const isSettled = progress * this.#duration() >= SETTLE_MS;
    if (!isSettled || !this.#replan(stage)) this.#hurry(isSettled);
  }

  /** Plays what is left of the transition. */
  play(): void {
    if (this.clock.moment.stage && this.clock.position < 1) this.#begin();
    if (this.settings().stepwise) this.step(1);
    else this.#runTo(1);
  }

  /** Plays to the next boundary between stages, forwards or backwards, and rests there. */
  step(direction: 1 | -1): void {
    const { stages } = this.clock.moment.transition;
    const stage = stages[stageIndex(stages, this.clock.position + direction * 1e-9)];
    this.#runTo(stage ? (direction > 0 ? stage.end : stage.start) : 1);
  }

  /** Goes straight to the newest state. */
  finish(): void {
    if (!equal(this.#wanted, this.#goal)) this.#depart(this.#goal);
    else if (this.#isBusy) this.play();
  }

  #duration(): number {
    const { transition } = this.clock.moment;
    return this.clock.reduced || transition.duration === 0 ? 0 : (this.settings().duration ?? transition.duration);
  }

  #begin(): void {
    if (this.#isBusy) return;
    this.#isBusy = true;
    safely(this.settings().onStart);
  }

  #runTo(progress: number): void {
    this.#isHurrying = false;
    this.clock.run(progress, this.#duration(), () => {
      if (!equal(this.#wanted, this.#goal)) return this.#hurry(true);
      if (progress < 1 || !this.#isBusy) return;
      this.#isBusy = false;
      this.settings().onEnd?.();
    });
  }

  #depart(from: S): void {
    this.#follow(from, () => this.planner.plan(from, this.#wanted));
  }

  #replan(stage: Stage): boolean {
    return this.#follow(undefined, () => this.planner.replan?.(this.clock.moment.frame, this.#wanted, stage));
  }

  #follow(origin: S | undefined, plan: () => Transition<F> | undefined): boolean {
    let transition: Transition<F> | undefined;
    try {
      transition = plan();
    } catch (error) {
      this.#wanted = this.#goal;
      this.settings().onPlanError(error);
      this.#runTo(1);
      return true;
    }
    if (!transition) return false;
    [this.#origin, this.#goal] = [origin, this.#wanted];
    const isInstant = this.clock.reduced || transition.duration === 0 || this.settings().duration === 0;
    this.clock.show(momentOf(transition, isInstant && !this.settings().stepwise ? 1 : 0, !isInstant));
    if (transition.duration > 0) this.#begin();
    this.play();
    return true;
  }

  /** Runs quickly to the end of a stage, and plans again from there. */
  #hurry(mayStopAfterZoom: boolean): void {
    const { clock } = this;
    const { stages } = clock.moment.transition;
    // Stopping after every zoom would let a stream of changes keep the liquid from ever moving.
    const ahead = stages.filter(({ end, changes }) => end > clock.position && (mayStopAfterZoom || changes !== 'view'));
    const stop = this.planner.replan ? ahead[0] : undefined;
    this.#isHurrying = true;
    const left = Math.max(1 - clock.position, 1e-9);
    clock.run(stop?.end ?? 1, Math.min(this.#duration(), HURRY_MS / left), () => {
      if (!stop || stop.end === 1) this.#depart(this.#goal);
      else if (!this.#replan(stop)) this.#hurry(true);
    });
  }
}
