import { clamp01, lerp } from '../transition/transition';
import type { RacePlan } from './plan';
import { positionOf } from './timeline';

/** The progress in a new race that shows the same time as `progress` did in the last. Unrelated times start afresh. */
export function carryOver(last: RacePlan, progress: number, next: RacePlan): number {
  const { times } = last.keyframes;
  if (times.length === 0 || positionOf(next.keyframes, times[0]) === Infinity) return 0;
  const phase = last.phaseAt(progress);
  const k = Math.floor(phase);
  const [from, to] = [k, k + 1].map((i) => positionOf(next.keyframes, times[i] ?? times[k]));
  if (last.method === next.method && Number.isInteger(from) && (to === from + 1 || phase === k)) {
    // The phase also tells how far the stages of a cycle have come, and what is left over is time spent in a hold.
    const heldMs = (progress - last.progressAtPhase(phase)) * last.duration;
    return clamp01(next.progressAtPhase(from + (phase - k)) + (heldMs > 1e-3 ? heldMs / next.duration : 0));
  }
  const position = Number.isFinite(from + to) ? lerp(from, to, last.at(progress).time - k) : from;
  return Number.isNaN(position) ? 0 : next.progressAtPosition(position);
}

/** The progress in one race that keeps step with another's, whatever their methods. It waits where the other holds. */
export function inStep(leader: RacePlan, progress: number, race: RacePlan): number {
  const alike = { ...leader, method: race.method };
  const [held, reached] = [progress, leader.progressAtPhase(leader.phaseAt(progress))].map((each) =>
    carryOver(alike, each, race),
  );
  return race.phaseAt(held) - race.phaseAt(reached) < 1e-9 ? held : reached;
}
