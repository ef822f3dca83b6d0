import { refuse } from '@aquanim/core/input';
import { runningClocks, setManual, tickManually } from '@aquanim/hooks/clock';
import * as React from 'react';
import { flushSync } from 'react-dom';

/** Stands in for real time, for every chart and hook. */
export interface ManualClock {
  /** Moves time on, a frame at a time. React has rendered each frame by the time it returns. */
  advance(milliseconds: number): void;
  /** Moves time on until nothing is animating. Throws if something, such as a looping race, never rests. */
  finish(): void;
  /** Whether anything is animating. */
  readonly animating: boolean;
  /** Gives real time back. */
  restore(): void;
}

const FRAME_MS = 1000 / 60;
const LONGEST_FINISH_MS = 600_000;

function tick(milliseconds: number): void {
  // React complains of `act` outside an act environment, and before 18.3 does not export it.
  const { act } = { ...React } as { act?: (work: () => void) => void };
  if (act && Reflect.get(globalThis, 'IS_REACT_ACT_ENVIRONMENT')) act(() => tickManually(milliseconds));
  else flushSync(() => tickManually(milliseconds));
}

/** Stops real time for all charts, so that a test can step them. Call `restore` afterwards. */
export function manualClock(): ManualClock {
  setManual(true);
  return {
    advance(milliseconds) {
      if (!(milliseconds >= 0 && milliseconds < Infinity)) refuse('milliseconds', 'a number, 0 or more', milliseconds);
      for (let left = milliseconds; left > 0 && runningClocks() > 0; left -= FRAME_MS) tick(Math.min(left, FRAME_MS));
    },
    finish() {
      for (let elapsed = 0; runningClocks() > 0; elapsed += FRAME_MS) {
        if (elapsed > LONGEST_FINISH_MS)
          throw new Error('finish: still animating after ten minutes; use advance instead');
        tick(FRAME_MS);
      }
    },
    get animating() {
      return runningClocks() > 0;
    },
    restore: () => setManual(false),
  };
}
