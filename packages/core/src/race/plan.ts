import type { AxisRange } from '../axis/options';
import { refuse } from '../input/errors';
import { clamp01, type Transition } from '../transition/transition';
import { framesOf } from './frames';
import type { Keyframes } from './keyframes';
import { lineupOf, type Lineup } from './lineup';
import { checkRaceOptions, type RaceOptions } from './options';
import type { Overtake } from './overtakes';
import type { RaceFrame } from './race-frame';
import { addHold, scheduleOf, type Schedule } from './schedule';
import { planSteps, spansOf, type Step } from './steps';
import { positionOf, type RaceTime } from './timeline';

/** A whole race as a transition, with what happens in it. */
export interface BarRace extends Transition<RaceFrame> {
  /** The data. */
  keyframes: Keyframes;
  /** The captions that fall within the race, in order, each with the progress at which it appears. */
  captions: readonly { text: string; progress: number }[];
  /** The progress at a time in the data's own terms, clamped to the race. Throws for a time of another kind. */
  progressAt(time: RaceTime): number;
  /** Every overtake in the top, in order. Worked out on the first call. */
  overtakes(): readonly Overtake[];
  /** Every change of leader from one keyframe to the next, in order. */
  leadChanges(): readonly Overtake[];
}

/** A race with its workings, which playback needs. */
export interface RacePlan extends Omit<BarRace, 'overtakes' | 'leadChanges'>, Schedule {
  lineup: Lineup;
  steps: readonly Step[];
  method: RaceOptions['method'];
  /** The progress at a position among the keyframes. */
  progressAtPosition(position: number): number;
}

const KEYFRAME_MS = 2000;
const CAPTION_MS = 4000;

/** The ends that `axis` has win over those of `domain`. */
export function planRace(keyframes: Keyframes, options: RaceOptions = {}, axis: AxisRange = {}): RacePlan {
  checkRaceOptions(options);
  const { times, unit } = keyframes;
  const last = Math.max(times.length - 1, 0);
  const locate = (name: string, time: RaceTime, mayBeUnknown = false): number => {
    const position = times.length > 0 ? positionOf(keyframes, time) : Infinity;
    return Number.isNaN(position) && !mayBeUnknown ? refuse(name, "a time like the data's", time) : position;
  };
  // A label that the data lacks may yet be appended.
  const notes = (options.captions ?? [])
    .map((caption) => ({ ...caption, position: locate("a caption's time", caption.time, unit === 'text') }))
    .filter(({ position }) => Number.isFinite(position))
    .sort((a, b) => a.position - b.position);
  const holdMs = notes.reduce((sum, { hold = 0 }) => sum + hold, 0);
  const duration = last && (options.duration ?? last * KEYFRAME_MS + holdMs);
  // Holds come out of a given duration, and shrink only if they would leave the race less than a tenth of it.
  const movingMs = duration ? Math.max(duration - holdMs, holdMs / 9) : KEYFRAME_MS;

  const lineup = lineupOf(keyframes, options);
  const steps = planSteps(keyframes, lineup, options, movingMs);
  const phaseOf = (position: number): number => {
    const k = Math.floor(position);
    return steps[k] ? k + (position - k) * steps[k].valueLength : position;
  };
  const spans = last ? steps.flatMap(spansOf) : [];
  for (const { position, hold } of notes) if (hold && last) addHold(spans, phaseOf(position), hold);
  const schedule = scheduleOf(spans);
  const progressAtPosition = (position: number): number => schedule.progressAtPhase(phaseOf(position));
  const captions = notes.map(({ text, position, until, hold = 0 }) => {
    const progress = progressAtPosition(position);
    const end = until === undefined ? NaN : locate("a caption's until", until, unit === 'text');
    const timeout = progress + (hold + CAPTION_MS) / (movingMs + holdMs);
    return { text, progress, end: Number.isNaN(end) ? timeout : progressAtPosition(end) };
  });

  const frameAt = framesOf(keyframes, lineup, steps, options, axis);
  return {
    ...schedule,
    keyframes,
    lineup,
    steps,
    method: options.method,
    duration,
    captions,
    progressAtPosition,
    progressAt: (time) => progressAtPosition(locate('time', time)),
    at(progress) {
      const frame = frameAt(schedule.phaseAt(progress));
      const clamped = clamp01(progress);
      const caption = captions.findLast((each) => each.progress <= clamped);
      return caption && clamped <= caption.end ? { ...frame, caption: caption.text } : frame;
    },
  };
}
