import type { Moment } from '../clock/clock';
import { setTicking } from '../clock/frame-loop';
import { safely } from '../clock/safely';

/** What a painting tells the run of its entrance. */
export interface PaintedEntrance {
  /** The chart's own moment. */
  moment: Moment<unknown>;
  /** The entrance's length in milliseconds. */
  duration: number;
  /** Whether its last frame is the whole chart. */
  endsWhole: boolean;
}

export interface RunSettings {
  reduced: boolean;
  onStart?(): void;
  onEnd?(): void;
}

/** The longest that a change of props waits for the entrance, as it does for a stage. */
const HURRY_MS = 220;

/** Plays a chart's entrance once, and holds the chart's own clock until that is done. */
export class EntranceRun {
  /** How far the entrance has come, 0..1. */
  position = 0;
  #painted?: PaintedEntrance;
  /** The chart's moment when the entrance got under way. Any other means that the chart wants to move on. */
  #first?: Moment<unknown>;
  #hurriedDuration?: number;
  #hasStarted = false;
  #chart: 'still' | 'moving' | 'arrived' = 'still';

  constructor(
    private settings: () => RunSettings,
    private repaint: () => void,
  ) {}

  /** Whether the entrance has left the picture. One that ends with marks gone keeps them away until the chart moves. */
  get isOver(): boolean {
    return this.position === 1 && (this.#painted?.endsWhole !== false || this.#hurriedDuration !== undefined);
  }

  isHeld = (): boolean => this.position < 1;

  // The entrance and what it holds back are one movement, with one start and one end.
  onChartStart = (): void => (this.isHeld() ? void (this.#chart = 'moving') : this.settings().onStart?.());
  onChartEnd = (): void => (this.isHeld() ? void (this.#chart = 'arrived') : this.settings().onEnd?.());

  /** Plays on from a painting of the entrance. */
  see(painted: PaintedEntrance): void {
    const first = this.#first;
    const { moment, duration } = painted;
    if (first && (moment.transition !== first.transition || moment.progress !== first.progress)) {
      const isNews = this.#hurriedDuration === undefined;
      this.#hurriedDuration ??= Math.min(this.#painted!.duration, HURRY_MS / (1 - this.position));
      if (isNews && this.position === 1) this.repaint();
    }
    this.#painted = painted;
    if (this.position === 1) return;
    const { reduced, onStart } = this.settings();
    if (!this.#hasStarted && (duration > 0 || this.#chart !== 'still')) {
      this.#hasStarted = true;
      safely(onStart);
    }
    if (reduced || duration === 0) this.#tick(Infinity);
    else setTicking(this.#tick, true);
  }

  /** Stops until the next `see`. */
  rest(): void {
    setTicking(this.#tick, false);
  }

  #tick = (elapsed: number): void => {
    const { moment, duration } = this.#painted!;
    this.#first ??= moment;
    const position = this.position + elapsed / (this.#hurriedDuration ?? duration);
    this.position = position < 1 - 1e-12 ? position : 1;
    const isDone = this.position === 1;
    if (isDone) this.rest();
    this.repaint();
    if (isDone && this.#hasStarted && this.#chart !== 'moving') safely(this.settings().onEnd);
  };
}
