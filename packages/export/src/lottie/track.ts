import { reach, type Easing, type Sample } from './curve';
import { blend, distance, rounded, type Gauge, type Values } from './gauge';
import { INSTANT } from './snapshots';

/** A key, and the way from it to the next. */
export interface Key {
  time: number;
  values: Values;
  way: Easing | 'hold';
}

/** Samples are turned into keys this many at a time, so that memory grows with the file and no faster. */
const BATCH = 512;
/** A smooth move is never this share of its length away from the straight line, while a jump is a third or more. */
const JUMP = 0.3;
/** In tolerances. A smaller change within an instant is the start of a smooth move. */
const LEAST_JUMP = 10;

const isSame = (a: Values, b: Values): boolean => a.length === b.length && distance(a, b) === 0;

/** One property of one layer. It takes samples in order of time, and keeps as few keys as follow them closely. */
export class Track {
  #keys: Key[] = [];
  #samples: Sample[] = [];
  /** Samples that only tell whether the way to the next one is a jump. */
  #witnesses: Omit<Sample, 'isJump'>[] = [];

  /** `count` is told how many numbers each key takes. */
  constructor(
    private gauge: Gauge,
    private count: (numbers: number) => void,
  ) {}

  add(time: number, values: Values, isWitness = false): void {
    const last = this.#samples.at(-1);
    if (last && isWitness) return void this.#witnesses.push({ time, values });
    if (last && this.#samples.length === 1 && isSame(last.values, values)) {
      // Most properties never change, and need no fitting.
      if (this.#keys.length === 0) this.#keep(last, 'hold');
      last.time = time;
    } else {
      this.#samples.push({ time, values, isJump: last !== undefined && this.#jumps(last, time, values) });
    }
    this.#witnesses = [];
    if (this.#samples.length >= BATCH) this.#settle(BATCH / 2);
  }

  /** All the keys. The last one holds. */
  finish(): Key[] {
    const witness = this.#witnesses.pop();
    if (witness) this.add(witness.time, witness.values);
    this.#settle(1);
    this.#keep(this.#samples[0], 'hold');
    return this.#keys;
  }

  #jumps(last: Sample, time: number, values: Values): boolean {
    const span = time - last.time;
    if (values.length !== last.values.length) return true;
    if (span < INSTANT) return distance(last.values, values) > LEAST_JUMP * this.gauge.tolerance;
    const most = JUMP * distance(last.values, values) + this.gauge.tolerance;
    return this.#witnesses.some(
      (witness) =>
        witness.values.length !== values.length ||
        distance(witness.values, blend(last.values, values, (witness.time - last.time) / span)) > most,
    );
  }

  /** Makes keys until no more than `left` samples wait. */
  #settle(left: number): void {
    let start = 0;
    while (this.#samples.length - start > left) {
      const { end, way } = reach(this.#samples, start, this.gauge);
      this.#keep(this.#samples[start], way);
      start = end;
    }
    this.#samples = this.#samples.slice(start);
  }

  #keep({ time, values: exact }: Sample, way: Key['way']): void {
    const values = rounded(this.gauge, exact);
    const last = this.#keys.at(-1);
    if (last && isSame(last.values, values)) {
      last.way = 'hold';
      if (way === 'hold') return;
    }
    this.#keys.push({ time, values, way });
    this.count(values.length + 1);
  }
}
