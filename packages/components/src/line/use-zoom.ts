import type { FullFrame, Range } from '@aquanim/core/line';
import type { ChartContext } from '@aquanim/engine/chart';
import type { Drawing } from '@aquanim/engine/drawing';
import { useGestures, type Gestures } from '@aquanim/engine/input';
import type { LineFrames } from '@aquanim/hooks/line';
import { useBeforePaint } from '@aquanim/hooks/react';
import { useRef } from 'react';
import type { LineLayout } from './layout';
import type { LineDatum } from './props';
import { stripScale } from './strip-marks';
import { xAt } from './targets';

interface Zoom {
  drag?: Drawing<FullFrame, LineLayout, LineDatum>['drag'];
  brush(): readonly number[] | undefined;
}

/** How near an edge of the overview's window, in pixels, a drag takes hold of that edge. */
const GRIP = 7;

/** Turns drags, pinches and keys into windows. */
export function useZoom<Row>(
  { state, setDomain, isOpenEnded }: LineFrames<Row>,
  { mounted }: ChartContext<FullFrame, LineLayout, LineDatum>,
  isOn: boolean,
): Zoom {
  const { limits, home, data } = state;
  // Several moves may come between two renders, and each builds on the last.
  const hand = useRef<{ domain: Range; brush?: number[]; grabbed?: Range }>({ domain: state.domain });
  useBeforePaint(() => void (hand.current.domain = state.domain));
  const [least, most] = isOpenEnded ? [-864e13, 864e13] : limits;

  /** Keeps a window within the data, and wide enough for its pixels to differ. `pivot` is the share of it that stays put. */
  function go([low, high]: readonly number[], isDirect: boolean, pivot = 0.5): void {
    const narrowest = Math.max(data.isTime ? 5 : 0, Math.abs(low) * 1e-11, (limits[1] - limits[0]) * 1e-10);
    const width = Math.min(Math.max(high - low, narrowest), most - least);
    const start = Math.max(least, Math.min(low + (high - low - width) * pivot, most - width));
    const next: Range = [start, start >= most - width ? most : start + width];
    const isHome = !isOpenEnded && next.every((end, i) => Math.abs(end - home[i]) < width * 1e-9);
    hand.current.domain = next;
    setDomain(isHome ? null : next, isDirect);
  }

  const gestures: Gestures = {
    pans({ y }, { shiftKey, pointerType }) {
      const { plot, to } = mounted.placed ?? {};
      if (!plot || y >= (to!.strip?.y ?? Infinity)) return false;
      return shiftKey || y > plot.y + plot.height || (pointerType === 'touch' && state.view.width < most - least);
    },
    move({ at, scale, dx }, isHeld) {
      const { x, width: pixels } = mounted.placed!.plot;
      const [low, high] = hand.current.domain;
      const pivot = Math.max(0, Math.min((at.x - x) / pixels, 1));
      const width = (high - low) / scale;
      const start = low + (high - low - width) * pivot - (dx / pixels) * width;
      if (scale !== 1 || dx) go([start, start + width], isHeld, pivot);
    },
    release() {},
    reset: () => setDomain(null),
  };
  useGestures(mounted, isOn ? gestures : undefined);

  const drag: Zoom['drag'] = (placed, start, now, isDone) => {
    const { plot, to } = placed;
    const { strip } = to;
    const { current } = hand;
    const inPlot = (x: number): number => Math.max(plot.x, Math.min(x, plot.x + plot.width));
    const ends = [inPlot(start.x), inPlot(now.x)].sort((a, b) => a - b);
    if (!strip || start.y < strip.y) {
      current.brush = isDone ? undefined : ends;
      // A live frame lags the newest sample, which a drag to the plot's end must hold if the window is to go on following.
      const edgeAt = (x: number): number =>
        x < plot.x + plot.width ? xAt(placed, x) : Math.max(xAt(placed, x), state.domain[1]);
      if (isDone && ends[1] - ends[0] > 4) go(ends.map(edgeAt), false);
      return isDone ? mounted.paint() : undefined;
    }
    const [low, high] = (current.grabbed ??= current.domain);
    if (isDone) current.grabbed = undefined;
    const [left, right] = [low, high].map(stripScale(limits, strip));
    const valueAt = (x: number): number => limits[0] + ((x - strip.x) / strip.width) * (limits[1] - limits[0]);
    const inset = Math.min(GRIP, (right - left) / 4);
    // A window that is too narrow to have an inside is moved by its grips.
    const slack = right - left < GRIP ? GRIP : -inset;
    const shift = valueAt(now.x) - valueAt(start.x);
    const isWhole = right - left > strip.width - 1;
    const next =
      start.x > left - slack && start.x < right + slack
        ? isWhole
          ? ends.map(valueAt)
          : [low + shift, high + shift]
        : start.x > left - GRIP && start.x < right + GRIP
          ? [start.x < (left + right) / 2 ? high : low, valueAt(inPlot(now.x))]
          : ends.map(valueAt);
    if (next[0] !== next[1])
      go(
        next.sort((a, b) => a - b),
        true,
      );
  };
  return { drag: isOn ? drag : undefined, brush: () => hand.current.brush };
}
