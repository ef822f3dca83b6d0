import type { AxisRange } from '../axis/options';
import { clamp01, lerp } from '../transition/transition';
import type { Keyframes } from './keyframes';
import { WINGS, type Lineup } from './lineup';
import type { RaceOptions } from './options';
import { byRank, type RaceBar, type RaceFrame } from './race-frame';
import { placeOf } from './standings';
import type { Step } from './steps';
import { timeAt } from './timeline';
import { cueAt, rowAt } from './tracks';

/** How long before a bar sets off it is marked. */
const FORESHADOW_MS = 900;
/** The share of a fade in which the axis makes room, before the bar shows. */
const FADE_WINGS = 0.1;

/** The least range that holds zero and every bar of every step, and the shortest of those bars. */
function wholeRange(steps: readonly Step[]): [low: number, high: number, least: number] {
  let [low, high, least] = [0, 0, Infinity];
  for (const { tracks, leg } of steps) {
    for (const name of tracks.keys()) {
      const [from, to] = [leg.fromValues[name] || 0, leg.toValues[name] || 0];
      [low, high] = [Math.min(low, from, to), Math.max(high, from, to)];
      least = Math.min(least, from || least, to || least);
    }
  }
  return [low, high, least];
}

/** The ends of the value axis that do not follow the bars. */
function fixedEnds(
  steps: readonly Step[],
  { domain }: RaceOptions,
  axis: AxisRange,
  isLog?: boolean,
): (number | undefined)[] {
  const range = domain === 'fixed' ? wholeRange(steps) : typeof domain === 'object' ? domain : [];
  const { low = range[0], high = range[1] } = axis;
  if (!isLog || low! > 0) return [low, high];
  // A logarithmic axis has no zero to start from, so it keeps to one power of ten, clear of the shortest bar.
  const least = Math.min(wholeRange(steps)[2], high! > 0 ? high! : Infinity);
  return [least < Infinity ? 10 ** Math.floor(Math.log10(least) - 0.1) : 1, high];
}

/** Makes the function from a phase to its frame. It reads only the names that have a track in that step. */
export function framesOf(
  data: Keyframes,
  lineup: Lineup,
  steps: readonly Step[],
  options: RaceOptions,
  axis: AxisRange,
): (phase: number) => RaceFrame {
  const { names, groups, images, values, isLog } = data;
  const { top, pinned, entrants } = lineup;
  const height = top + (pinned.length && pinned.length + WINGS);
  const [start, end] = fixedEnds(steps, options, axis, isLog);
  const sums = values.map((column) => {
    let [total, count] = [0, 0];
    for (const name of entrants) {
      if (Number.isNaN(column[name])) continue;
      total += column[name];
      count++;
    }
    const places = pinned.map((name) => Math.max(placeOf(name, column, lineup), top + 1));
    return { total, mean: total / (count || 1), places };
  });
  const cueOf = (name: number, step: Step | undefined, elapsedMs: number): number => {
    if (!step?.overtakers?.has(name)) return 0;
    const track = step.tracks.get(name);
    return track ? cueAt(track, elapsedMs / step.ms, step.moveLength, FORESHADOW_MS / step.ms) : 0;
  };

  return (phase) => {
    const k = Math.min(Math.floor(phase), steps.length - 1);
    const step = steps[k];
    if (!step) return { view: { x: 0, y: 0, width: 1, height }, time: 0, bars: [], edge: top, total: 0, mean: 0 };
    const { leg, tracks, moveLength, valueLength, ms } = step;
    const part = phase - k;
    const t = part > valueLength - 1e-12 ? 1 : part / valueLength;
    const [before, after] = [sums[k], sums[k + 1] ?? sums[k]];
    const bars: RaceBar[] = [];
    let [low, high] = [0, 0];
    for (const [name, track] of tracks) {
      const from = leg.fromValues[name];
      const to = leg.toValues[name];
      // With a value at one end only, a bar keeps that value and fades: no data is made up.
      const presence = lerp(+!Number.isNaN(from), +!Number.isNaN(to), part);
      const value = Number.isNaN(from) ? to : Number.isNaN(to) ? from : lerp(from, to, t);
      const rank = rowAt(track, part, moveLength);
      const pin = pinned.indexOf(name);
      const claim = Math.min(presence / FADE_WINGS, pin < 0 ? (top + WINGS - rank) / WINGS : 1, 1);
      if (!(claim > 0)) continue;
      low = Math.min(low, value * claim);
      high = Math.max(high, value * claim);
      if (presence <= FADE_WINGS || (rank >= top && pin < 0)) continue;
      const row = Math.round(rank);
      const nearest = Number.isNaN(to) || (t < 0.5 && !Number.isNaN(from)) ? before : after;
      bars.push({
        key: names[name],
        value,
        rank,
        place: pin < 0 || row < top ? row + 1 : nearest.places[pin],
        opacity: clamp01((presence - FADE_WINGS) / (1 - FADE_WINGS)),
        rising: rowAt(track, part + 1e-6, moveLength) < rank && part > 0,
        pinned: pin >= 0,
        cue: Math.max(cueOf(name, step, part * ms), cueOf(name, steps[k + 1], (part - 1) * ms)),
        group: groups[name],
        image: images[name],
      });
    }
    low = start ?? low;
    high = end ?? high;
    // A fixed end may lie beyond all the bars.
    const width = high > low ? high - low : Math.abs(low) || 1;
    const frame: RaceFrame = {
      view: { x: high > low ? low : (start ?? (end ?? width) - width), y: 0, width, height },
      time: k + t,
      date: timeAt(data, k + t),
      bars: bars.sort(byRank),
      edge: top,
      total: lerp(before.total, after.total, t),
      mean: lerp(before.mean, after.mean, t),
    };
    if (isLog) frame.log = 1;
    return frame;
  };
}
