import type { Stage } from '@aquanim/core/transition';
import { blend, distance, extentOf, keepsArea, round, type Gauge, type Values } from './gauge';
import type { Poses } from './pose';

/** The whole picture at one time, which is counted in frames and may fall between two. */
export interface Snapshot {
  time: number;
  poses: Poses;
}

/** In frames. What still changes within so short a time is a jump. */
export const INSTANT = 0.005;
/** The pixels by which a straight tween may miss a probe. Probes are kept, so what is left is a fraction of this. */
const STRAY = 0.5;

/** Whether a player would miss `truth`, a share `t` of the way between two samples. It holds what it cannot tween. */
function misses(gauge: Gauge, from: Values, to: Values, truth: Values, t: number): boolean {
  const shown = from.length === to.length ? blend(from, to, t) : from;
  if (!keepsArea(gauge, shown, truth)) return true;
  if (shown.length === truth.length) return distance(shown, truth) > STRAY;
  return shown.length > 0 && truth.length > 0 && distance(extentOf(shown), extentOf(truth)) > STRAY;
}

function strays(from: Poses | undefined, to: Poses | undefined, truth: Poses | undefined, t: number): boolean {
  // What has gone by the probe is only in the first picture, and what has come is only in the probe.
  for (const poses of [truth, from]) {
    for (const [name, { properties, isBundle, inside }] of poses ?? []) {
      if (isBundle) continue;
      const [a, b, probe] = [from?.get(name), to?.get(name), truth?.get(name)];
      if (inside && (poses === truth || !probe) && strays(a?.inside, b?.inside, probe?.inside, t)) return true;
      for (const [property, { gauge }] of properties) {
        if (!gauge.isGeometry || (poses !== truth && probe?.properties.has(property))) continue;
        const [first, last, now] = [a, b, probe].map((pose) => pose?.properties.get(property)?.values ?? []);
        if (misses(gauge, first, last, now, t)) return true;
      }
    }
  }
  return false;
}

/**
 * Snapshots in order of time: at each frame and the ends of each stage, and between those as closely as the motion
 * needs. Gaps are cut in thirds, because an eased move meets the straight line at its middle.
 */
export function* snapshots(
  posesAt: (time: number) => Poses,
  steps: number,
  stages: readonly Stage[],
): Generator<Snapshot> {
  const take = (time: number): Snapshot => ({ time, poses: posesAt(time) });
  function* between(from: Snapshot, to: Snapshot): Generator<Snapshot> {
    const span = to.time - from.time;
    if (span < INSTANT) return;
    const ends = [...[1, 2].map((third) => take(round(from.time + (span * third) / 3, 3))), to];
    const isRough = ends.some(({ time, poses }) => strays(from.poses, to.poses, poses, (time - from.time) / span));
    for (const [i, end] of ends.entries()) {
      if (isRough) yield* between(ends[i - 1] ?? from, end);
      if (end !== to) yield end;
    }
  }
  const frames = Array.from({ length: steps + 1 }, (_, frame) => frame);
  const times = [...new Set([...frames, ...stages.map(({ end }) => round(end * steps, 3))])].sort((a, b) => a - b);
  let last: Snapshot | undefined;
  for (const time of times) {
    const next = take(time);
    if (last) yield* between(last, next);
    yield (last = next);
  }
}
