/** A computation that pauses every few milliseconds. It yields how far it is, in 0..1, or nothing if it has no news. */
export type Work<T = void> = Generator<number | void, T, void>;

/** About how many simple operations are done between two pauses. */
export const SLICE = 100_000;

/** Runs `work` to its end without pausing. */
export function finish<T>(work: Work<T>): T {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}

/** Visits 0 to `count` - 1, with pauses. A visit costs about `cost` simple operations. */
export function* each(count: number, cost: number, visit: (i: number) => void): Work {
  const slice = Math.ceil(SLICE / cost);
  for (let i = 0; i < count;) {
    for (const end = Math.min(count, i + slice); i < end; i++) visit(i);
    if (i < count || count * cost > SLICE / 10) yield;
  }
}

/** Reports the progress of `work` as running from `from` to `to`, at every pause. */
export function* during<T>(from: number, to: number, work: Work<T>): Generator<number, T, void> {
  for (let done = 0; ;) {
    const step = work.next();
    if (step.done) return step.value;
    done = step.value || done;
    yield from + (to - from) * done;
  }
}
