/** One part of a transition, in which one kind of thing changes. */
export interface Stage {
  /** What happens, such as `'zoom'` or `'pour'`. */
  name: string;
  /** The progress at which the stage begins. */
  start: number;
  /** The progress at which it ends. */
  end: number;
  /** What changes: the window onto the data, the shape and place of the liquid, or how much there is. */
  changes: 'view' | 'shape' | 'amount';
}

/** An animation as a pure function from progress to a frame. */
export interface Transition<F> {
  /** Milliseconds at normal speed. */
  duration: number;
  /** In order, covering progress 0..1. Empty when there is nothing to do. */
  stages: readonly Stage[];
  /** The frame at a progress, clamped to 0..1. Calls may come in any order, and a returned frame never changes. */
  at(progress: number): F;
}

/** Clamps to 0..1. NaN gives 0. */
export function clamp01(t: number): number {
  return t > 0 ? (t < 1 ? t : 1) : 0;
}

/** Slow in, slow out: 3t² − 2t³. */
export function ease(t: number): number {
  return t * t * (3 - 2 * t);
}

/** Exact at both ends, and exactly still where the ends are equal. */
export function lerp(a: number, b: number, t: number): number {
  return a === b ? a : (1 - t) * a + t * b;
}

/** The index of the stage that holds `progress`. A boundary belongs to the later stage; no stages gives -1. */
export function stageIndex(stages: readonly Pick<Stage, 'end'>[], progress: number): number {
  let low = Math.min(0, stages.length - 1);
  let high = stages.length - 1;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (progress < stages[middle].end) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** How far `progress` is through a stage, 0..1, before easing. */
export function within({ start, end }: Pick<Stage, 'start' | 'end'>, progress: number): number {
  return progress >= end ? 1 : clamp01((progress - start) / (end - start));
}

/** A transition that shows one frame and takes no time. */
export function still<F>(frame: F): Transition<F> {
  return { duration: 0, stages: [], at: () => frame };
}

/** A transition of one stage. `frameAt` gets the eased progress. */
export function stage<F>(
  name: string,
  changes: Stage['changes'],
  duration: number,
  frameAt: (t: number) => F,
): Transition<F> {
  return {
    duration,
    stages: [{ name, changes, start: 0, end: 1 }],
    at: (progress) => frameAt(ease(clamp01(progress))),
  };
}

/** The same frames, last to first. */
export function reverse<F>({ duration, stages, at }: Transition<F>): Transition<F> {
  return {
    duration,
    stages: stages.map((part) => ({ ...part, start: 1 - part.end, end: 1 - part.start })).reverse(),
    at: (progress) => at(1 - clamp01(progress)),
  };
}

/** The same timing, with each frame passed through `change`. */
export function mapFrames<F, G>(transition: Transition<F>, change: (frame: F) => G): Transition<G> {
  return {
    duration: transition.duration,
    stages: transition.stages,
    at: (progress) => change(transition.at(progress)),
  };
}
