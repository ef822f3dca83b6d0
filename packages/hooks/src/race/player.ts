import { equal } from '@aquanim/core/input';
import {
  blendFrames,
  carryOver,
  inStep,
  looksSame,
  timeAt,
  type RaceFrame,
  type RacePlan,
  type RaceTime,
} from '@aquanim/core/race';
import { momentOf, type Bridge, type Clock } from '../clock/clock';
import { safely } from '../clock/safely';

export interface PlayerSettings {
  /** Whether the race is playing and in sight. */
  isRunning: boolean;
  /** Whether a `progress` prop has taken the clock. */
  isPinned: boolean;
  speed: number;
  reverse: boolean;
  loop: boolean;
  setPlaying(playing: boolean): void;
  onTime(time: RaceTime): void;
  onKeyframe?(time: RaceTime, index: number): void;
  onEnd?(): void;
}

/** Where a race is, as it tells those that keep step with it. */
export interface Whereabouts {
  race: RacePlan;
  progress: number;
  isDriving: boolean;
  hasEnded: boolean;
  /** Whether it glides there. */
  isGliding: boolean;
}

/** How long a loop shows the last date. */
const LOOP_REST_MS = 1500;

/** Steers a clock along a race. */
export class Player {
  /** Whether the race stopped because it reached its end, and has not been moved since. */
  hasEnded = false;
  /** Whether its own clock moves it on. */
  isDriving = false;
  /** Whether another race's clock does. */
  isLed = false;
  /** Hears that the clock was run or stopped. */
  onSync?: () => void;
  /** The time that is showing. */
  time: RaceTime | undefined;
  /** The position among the keyframes that was last reported. */
  #position: number | undefined;
  /** Whether the last blend was between two frames. */
  #isBridging = false;

  constructor(
    readonly clock: Clock<RaceFrame>,
    public race: RacePlan,
    private settings: () => PlayerSettings,
  ) {}

  get #end(): number {
    return this.settings().reverse ? 0 : 1;
  }

  /** Runs or stops the clock, as the settings say. */
  sync(): void {
    const { clock, race } = this;
    const end = this.#end;
    const { isRunning, isPinned, speed, loop } = this.settings();
    if (isPinned) return;
    const isOver = this.hasEnded && clock.position === end && !loop;
    const moves = isRunning && !isOver && race.stages.length > 0;
    this.isDriving = moves && !this.isLed;
    if (!moves) clock.stop();
    // A race that is led is in motion, but its own clock waits for ever.
    else clock.run(end, race.duration / speed, () => this.#arrive(), this.isLed ? Infinity : 0);
    this.onSync?.();
  }

  /** Goes to where another race is. */
  follow({ race, progress, isDriving, hasEnded, isGliding }: Whereabouts): void {
    const { isPinned, onEnd } = this.settings();
    if (isPinned) return;
    const position = inStep(race, progress, this.race);
    const [wasLed, endsNow] = [this.isLed, hasEnded && !this.hasEnded];
    this.hasEnded = hasEnded;
    this.isLed = isDriving;
    if (position !== this.clock.position) this.clock.load(this.race, position, isGliding ? this.#bridge() : undefined);
    if (isDriving !== wasLed) this.sync();
    if (endsNow && wasLed) safely(onEnd);
  }

  /** Goes back to the start if the race is at its end. */
  rewind(): void {
    if (this.clock.position === this.#end) this.seek(1 - this.#end);
  }

  seek(progress: number): void {
    if (this.settings().isPinned) return;
    this.hasEnded = this.isLed = false;
    this.clock.show(momentOf(this.race, progress, this.settings().isRunning));
    this.sync();
  }

  /** Seeks on the parent's order, which the parent need not be told of. */
  jump(progress: number): void {
    this.time = undefined;
    this.seek(progress);
  }

  /** Pauses, and glides to a keyframe `count` away. */
  step(count: number): void {
    const { clock, race } = this;
    if (this.settings().isPinned) return;
    const phase = race.phaseAt(clock.position);
    const keyframe = count > 0 ? Math.floor(phase + 1e-9) : Math.ceil(phase - 1e-9);
    const progress = race.progressAtPhase(keyframe + count);
    this.hasEnded = this.isLed = this.isDriving = false;
    this.settings().setPlaying(false);
    clock.stop();
    if (progress !== clock.position) clock.load(race, progress, this.#bridge());
  }

  /** Carries on from the picture on screen into another race, at the same time or else at `progress`. */
  load(next: RacePlan, progress = carryOver(this.race, this.clock.position, next)): void {
    const { clock, race: last } = this;
    const { transition } = clock.moment;
    this.race = next;
    if (transition === next) return;
    const hasGrown = !equal(last.keyframes.times.at(-1), next.keyframes.times.at(-1));
    const resumes = this.hasEnded && hasGrown && progress !== this.#end;
    // An appended keyframe leaves the picture as it is, and a bridge would only drag on it.
    // A race at rest needs one all the same: its margins may change, and they glide only while the clock runs.
    const playsOn =
      (resumes || this.settings().isRunning) && looksSame(transition.at(clock.position), next.at(progress));
    this.#position = undefined;
    clock.load(next, progress, playsOn ? undefined : this.#bridge());
    if (resumes) {
      this.hasEnded = false;
      this.settings().setPlaying(true);
    }
  }

  /** Starts a blend that leaves the frames as they are, for a chart whose look has changed. */
  restyle(): void {
    const { clock } = this;
    const { transition, blend } = clock.moment;
    if (blend === 0 || this.settings().isPinned) return;
    clock.load(transition, clock.position, this.#isBridging && blend ? this.#bridge() : (frame) => frame);
    this.#isBridging &&= !!blend;
  }

  /** Tells of a new time or keyframe. Called for each moment of the clock. */
  report(): void {
    const { keyframes } = this.race;
    const { reverse, isPinned, onTime, onKeyframe } = this.settings();
    if (isPinned || this.clock.moment.transition !== this.race) return;
    const position = this.clock.moment.frame.time;
    const time = timeAt(keyframes, position);
    const reached = (at: number): number => (reverse ? Math.ceil(at - 1e-9) || 0 : Math.floor(at + 1e-9));
    const [keyframe, lastKeyframe, lastTime] = [reached(position), reached(this.#position ?? position), this.time];
    [this.time, this.#position] = [time, position];
    if (time === undefined) return;
    if (lastTime !== undefined && !equal(time, lastTime)) onTime(time);
    if (keyframe !== lastKeyframe) onKeyframe?.(keyframes.times[keyframe], keyframe);
  }

  #bridge(): Bridge<RaceFrame> {
    const { frame, blend } = this.clock.moment;
    this.#isBridging = true;
    // Under a stream of changes, a slow start each time would leave the picture far behind.
    return (to, t) => blendFrames(frame, to, blend === undefined ? t : Math.sqrt(t));
  }

  #arrive(): void {
    const { loop, setPlaying, onEnd } = this.settings();
    if (loop) return this.clock.run(this.#end, 0, () => this.rewind(), LOOP_REST_MS);
    this.hasEnded = true;
    this.isDriving = false;
    setPlaying(false);
    onEnd?.();
  }
}
