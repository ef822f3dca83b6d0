import { cancelFrame, frame } from 'framer-motion';
import { safely } from './safely';

type Tick = (elapsedMs: number) => void;

/** After a stall or a hidden tab, an animation carries on from where it was. */
const LONGEST_STEP_MS = 250;
const nativeRequest = globalThis.requestAnimationFrame;

/** Each running clock, with the time of its last tick. */
const running = new Map<Tick, number>();
let cancel: (() => void) | undefined;
let isManual = false;

function onFrame(): void {
  cancel = undefined;
  const now = performance.now();
  for (const [tick, last] of [...running]) {
    if (!running.has(tick)) continue;
    running.set(tick, now);
    safely(() => tick(Math.min(Math.max(now - last, 0), LONGEST_STEP_MS)));
  }
  schedule();
}

function schedule(): void {
  if (running.size === 0 || isManual) {
    cancel?.();
    cancel = undefined;
  } else if (cancel) {
    return;
  } else if (globalThis.requestAnimationFrame === nativeRequest && nativeRequest !== undefined) {
    frame.update(onFrame);
    cancel = () => cancelFrame(onFrame);
  } else {
    // framer-motion keeps the requestAnimationFrame that it found at import, so a fake or a wrapper never reaches it.
    const { requestAnimationFrame: request, cancelAnimationFrame: cancelRequest } = globalThis;
    let needsTimer = !request;
    // A stub that calls back at once would never let a frame end.
    const id = request?.(() => (cancel ? onFrame() : (needsTimer = true)));
    const timer = needsTimer ? setTimeout(onFrame, 16) : undefined;
    cancel = () => (needsTimer ? clearTimeout(timer) : cancelRequest(id));
  }
}

/** Starts or stops calling `tick` once a frame. All clocks share one callback on framer-motion's frame loop. */
export function setTicking(tick: Tick, isTicking: boolean): void {
  if (!isTicking) running.delete(tick);
  else if (!running.has(tick)) running.set(tick, performance.now());
  schedule();
}

/** Takes the loop off real time, or gives it back. */
export function setManual(manual: boolean): void {
  isManual = manual;
  for (const tick of running.keys()) running.set(tick, performance.now());
  schedule();
}

/** Runs one frame by hand. */
export function tickManually(elapsedMs: number): void {
  for (const tick of [...running.keys()]) if (running.has(tick)) tick(elapsedMs);
}

/** How many clocks are running. */
export function runningClocks(): number {
  return running.size;
}
