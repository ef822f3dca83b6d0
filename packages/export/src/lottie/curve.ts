import { blend, distance, keepsArea, round, type Gauge, type Values } from './gauge';

/** A property's true values at one time. */
export interface Sample {
  time: number;
  values: Values;
  /** Whether it is reached by a jump from the sample before. */
  isJump: boolean;
}

/**
 * The heights of the two handles of a Lottie easing curve. With the handles at a third and two thirds of the time,
 * the curve is any cubic from 0 to 1, so one pair of keys holds a whole stage of 3t² − 2t³.
 */
export type Easing = readonly [number, number];

export const LINEAR: Easing = [1 / 3, 2 / 3];
/** Handles further out than this would magnify the rounding of the keys. */
const FURTHEST_HANDLE = 3;

const weights = (t: number): Easing => [3 * (1 - t) ** 2 * t, 3 * (1 - t) * t ** 2];

function eased([a, b]: Easing, t: number): number {
  const [first, second] = weights(t);
  return first * a + second * b + t ** 3;
}

/** The least-squares easing for a move along the straight line from the first sample to the last. */
function bestEasing(samples: readonly Sample[]): Easing {
  const [from, to] = [samples[0], samples.at(-1)!];
  const along = (values: Values) =>
    values.reduce((sum, value, i) => sum + (value - from.values[i]) * (to.values[i] - from.values[i]), 0);
  const length = along(to.values);
  let [aa, ab, bb, ay, by] = [0, 0, 0, 0, 0];
  for (const { time, values } of samples) {
    const t = (time - from.time) / (to.time - from.time);
    const [a, b] = weights(t);
    const y = along(values) / length - t ** 3;
    [aa, ab, bb, ay, by] = [aa + a * a, ab + a * b, bb + b * b, ay + a * y, by + b * y];
  }
  const determinant = aa * bb - ab * ab;
  const handles = [(ay * bb - by * ab) / determinant, (by * aa - ay * ab) / determinant];
  return handles.every((handle) => Math.abs(handle) < FURTHEST_HANDLE)
    ? [round(handles[0], 4), round(handles[1], 4)]
    : LINEAR;
}

/** Whether a curve passes all the samples. It is tried half-way between them too, where a cubic could swing out. */
function follows(samples: readonly Sample[], gauge: Gauge, curve: (t: number) => number): boolean {
  const [from, to] = [samples[0], samples.at(-1)!];
  const passes = (time: number, truth: Values) => {
    const shown = blend(from.values, to.values, curve((time - from.time) / (to.time - from.time)));
    return distance(shown, truth) <= gauge.tolerance && keepsArea(gauge, shown, truth);
  };
  return samples.every(({ time, values }, i) => {
    const before = samples[i - 1];
    return !before || (passes(time, values) && passes((before.time + time) / 2, blend(before.values, values, 0.5)));
  });
}

/** How one key would lead through some samples: by an easing, by staying as it is, or not at all. */
function wayThrough(samples: readonly Sample[], gauge: Gauge): Easing | 'hold' | undefined {
  const { values } = samples[0];
  if (samples.some((sample) => sample.values.length !== values.length)) return undefined;
  if (samples.every((sample) => distance(sample.values, values) < 1e-9)) return 'hold';
  if (follows(samples, gauge, (t) => t)) return LINEAR;
  const easing = bestEasing(samples);
  return follows(samples, gauge, (t) => eased(easing, t)) ? easing : undefined;
}

/** The furthest sample that one key at `start` can reach, and how. */
export function reach(samples: readonly Sample[], start: number, gauge: Gauge): { end: number; way: Easing | 'hold' } {
  let end = start + 1;
  let way = samples[end].isJump ? 'hold' : (wayThrough(samples.slice(start, end + 1), gauge) ?? 'hold');
  // The stride doubles until it fails, and then halves.
  for (let stride = 1, isGrowing = true; stride >= 1; stride = isGrowing ? stride * 2 : stride >> 1) {
    const further = end + stride < samples.length && wayThrough(samples.slice(start, end + stride + 1), gauge);
    if (further) [end, way] = [end + stride, further];
    else isGrowing = false;
  }
  return { end, way };
}
