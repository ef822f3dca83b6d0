import { refuse } from '../input/errors';
import type { Keyframes } from './keyframes';
import type { Lineup } from './lineup';
import { baseline, cycle, insertion, instant, type Choreography, type Leg } from './methods';
import type { RaceOptions } from './options';
import { passes } from './overtakes';
import type { Span } from './schedule';
import { tracksOf, type Track } from './tracks';

/** All that is planned for the way from one keyframe to the next. */
export interface Step {
  leg: Leg;
  ms: number;
  tracks: Map<number, Track>;
  moveLength: number;
  /** The share of the step in which the values move. */
  valueLength: number;
  rankStages?: number;
  /** With `foreshadow`, the names that pass another. */
  overtakers?: Set<number>;
}

const MOST_SWAPS = 5e6;

/** Plans each step so that together they take `ms`. A race of one keyframe gets one step that goes nowhere. */
export function planSteps({ values, instants }: Keyframes, lineup: Lineup, options: RaceOptions, ms: number): Step[] {
  const { method, pace, insertions = 3, swapDuration = 500, foreshadow } = options;
  const { standings, fixed, pinned, restingRow } = lineup;
  const last = values.length - 1;
  const meanInterval = (instants[last] - instants[0]) / last;
  let swaps = 0;
  const onSwap = (): void => {
    if (++swaps > MOST_SWAPS) refuse('top', 'low enough for "instant" to make at most 5 million swaps', lineup.top);
  };
  const steps = values.slice(0, last || 1).map((fromValues, k): Step => {
    const next = Math.min(k + 1, last);
    const leg = { ...lineup, from: standings[k], to: standings[next], fromValues, toValues: values[next] };
    const weight = pace === 'time' && last ? (instants[next] - instants[k]) / meanInterval : 1;
    const choreograph = (): Choreography => {
      if (fixed) return { orders: [], moveLength: 1 };
      if (method === 'insertion') return insertion(leg, insertions);
      if (method === 'instant') return instant(leg, Math.min((swapDuration * (last || 1)) / (ms * weight), 1), onSwap);
      return method === 'cycle' ? cycle(leg, weight) : baseline(leg);
    };
    const choreography = choreograph();
    const { moveLength, rankStages } = choreography;
    const length = weight + 2 * (rankStages ?? 0);
    return {
      leg,
      ms: length,
      moveLength,
      rankStages,
      valueLength: weight / length,
      tracks: tracksOf(fixed ?? leg.from, choreography, pinned, restingRow),
      overtakers: foreshadow ? new Set(passes(leg).map(([name]) => name)) : undefined,
    };
  });
  const scale = ms / steps.reduce((sum, step) => sum + step.ms, 0);
  return steps.map((step) => ({ ...step, ms: step.ms * scale }));
}

/** The stages of the `k`th step. */
export function spansOf({ ms, valueLength, moveLength, rankStages }: Step, k: number): Span[] {
  const count = rankStages ?? 0;
  const cut = (i: number): number => (i < 0 ? 0 : i === count ? 1 : valueLength + i * moveLength);
  return Array.from({ length: count + 1 }, (_, i) => ({
    name: rankStages === undefined ? 'step' : i === 0 ? 'values' : 'ranks',
    fromPhase: k + cut(i - 1),
    toPhase: k + cut(i),
    ms: ms * (cut(i) - cut(i - 1)),
  }));
}
