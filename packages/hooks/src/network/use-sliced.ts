import { useEffect, useMemo, useReducer, useRef, useState } from 'react';
import { toError } from '../react/use-failure';
import { useLatest } from '../react/use-latest';
import { SLOW, type Preparation } from './prepare';

/** The page gets its turn after this many milliseconds of work. */
const SLICE_MS = 10;
/** Progress is told no sooner than this, and no more often. */
const TELL_MS = 250;

interface Job<T> {
  work: Preparation<T>;
  progress?: number;
  waitsFor?: Promise<unknown>;
  result?: { value?: T; error?: Error };
}

/** Works until the job is done, has to wait, or `stops` says so. */
function advance<T>(job: Job<T>, stops: (step: unknown) => boolean): void {
  try {
    for (;;) {
      const { done, value } = job.work.next();
      if (done) return void (job.result = { value });
      if (typeof value === 'object') return void (job.waitsFor = value);
      if (typeof value === 'number') job.progress = value;
      if (stops(value)) return;
    }
  } catch (error) {
    job.result = { error: toError(error) };
  }
}

/**
 * Does the work that `start` makes: within the render if it is quick or `cannotWait`, and otherwise in slices, until
 * there is a new `start`. Meanwhile `value` is the last that was finished. Values must be lists.
 */
export function useSliced<T extends readonly unknown[]>(
  start: () => Preparation<T>,
  cannotWait: boolean,
): { value?: T; error?: Error; progress?: number } {
  const job = useMemo(() => {
    const job: Job<T> = { work: start() };
    advance(job, (step) => step === SLOW && !cannotWait);
    return job;
  }, [start, cannotWait]);
  const [progress, setProgress] = useState<number>();
  const [, render] = useReducer((count: number) => count + 1, 0);
  const last = useRef<Job<T>['result']>(undefined);
  const result = job.result ?? last.current;
  const shown = useLatest({ result, progress });

  useEffect(() => {
    function end(): void {
      const { result: before, progress } = shown.current;
      const { value, error } = (last.current = job.result!);
      if (progress !== undefined) setProgress(undefined);
      // A caller with an inline field starts new work in each render, so the same result must cause none.
      if (error?.message !== before?.error?.message || value?.some((each, i) => each !== before?.value?.[i])) render();
    }
    if (job.result) return end();
    // Unlike a timer, a message is not held back, in a hidden tab either.
    const { port1, port2 } = new MessageChannel();
    const next = (): void => port2.postMessage(0);
    let toldAt = performance.now();
    port1.onmessage = () => {
      if (job.result) return end();
      const now = performance.now();
      if (job.waitsFor) {
        const fail = (error: unknown) => (job.result = { error: toError(error) });
        return void job.waitsFor.then(() => (job.waitsFor = undefined), fail).then(next);
      }
      if (now - toldAt > TELL_MS && job.progress !== undefined) {
        toldAt = now;
        setProgress(job.progress);
      } else advance(job, () => performance.now() - now > SLICE_MS);
      next();
    };
    next();
    return () => {
      port1.onmessage = null;
      port1.close();
    };
  }, [job, shown]);

  return { ...result, progress: job.result ? undefined : progress };
}
