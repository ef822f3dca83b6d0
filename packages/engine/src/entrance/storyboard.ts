import type { CompiledStoryboard, Storyboard } from '@aquanim/core/storyboard';
import { useBeforePaint, useLatest, useReducedMotion } from '@aquanim/hooks/react';
import { EntranceRun, HAS_ENTERED } from '@aquanim/hooks/storyboard';
import { useContext, useState } from 'react';
import { CaptureContext } from '../capture/capture';
import type { WiredEntrance, Wiring } from '../chart/wiring';
import type { Layout } from '../drawing/drawing';
import type { Entrance } from '../drawing/entrance';
import type { ChartProps } from '../drawing/props';
import type { MountedChart } from '../live/mounted-chart';
import { EntranceBuilder } from './entrance-builder';
import { Planner } from './planner';

/** The options of `storyboard`. */
export interface StoryboardOptions {
  /**
   * Gets the storyboard as set to the chart on the page, with its marks and its timeline, whenever those change.
   * `total` is the milliseconds that `progress` then spans: the entrance, and the transition or race after it.
   */
  onCompile?: (compiled: CompiledStoryboard, total: number) => void;
}

function useEntrance<F, L extends Layout, D>(
  props: ChartProps<F, D> & { from?: object },
  mounted: MountedChart<F, L, D>,
): Partial<Wiring<F, L, D>> {
  const { duration, onStart, onEnd } = props;
  const entrance: (Entrance & StoryboardOptions) | undefined = props.entrance;
  const hasEntered = HAS_ENTERED in Object(props.from);
  const isPinned = useContext(CaptureContext) !== undefined || props.progress !== undefined;
  const latest = useLatest({ reduced: useReducedMotion(), isPinned, onStart, onEnd, onCompile: entrance?.onCompile });
  const [planner] = useState(() => new Planner());
  const [run] = useState(
    () =>
      new EntranceRun(
        () => latest.current,
        () => mounted.paint(),
      ),
  );
  const [isWaiting, setWaiting] = useState(false);

  useBeforePaint(() => {
    let told: CompiledStoryboard | undefined;
    let wasWaiting: boolean | undefined;
    const stop = mounted.subscribe(() => {
      const { isPinned, onCompile } = latest.current;
      const drawn = (mounted.builder as EntranceBuilder<F, L, D> | undefined)?.drawn;
      const compiled = drawn?.plan?.compiled;
      if (compiled && compiled !== told) onCompile?.((told = compiled), drawn!.total);
      const mustWait = !drawn && run.position === 0;
      if (mustWait !== wasWaiting) setWaiting((wasWaiting = mustWait));
      if (drawn && !isPinned) return run.see(drawn);
      run.rest();
      // If `progress` is taken away, the entrance plays on from here.
      if (drawn) run.position = drawn.position;
    });
    return () => {
      stop();
      run.rest();
    };
  }, [mounted, run, latest]);

  const settings = { entrance: hasEntered ? undefined : entrance, planner, duration, run: isPinned ? undefined : run };
  return {
    MarkBuilder: (EntranceBuilder<F, L, D>).bind(null, settings),
    isHeld: run.isHeld,
    onStart: run.onChartStart,
    onEnd: run.onChartEnd,
    // Data that comes late must land at once, for the entrance to bring in, and not by a transition from nothing.
    ...(isWaiting && !isPinned && { progress: 0 }),
  };
}

/**
 * Makes a chart's `entrance` from a storyboard. It may be written inline: an equal one restarts nothing. A fault in
 * the storyboard is the chart's error, and shows in its place.
 */
export function storyboard(json: Storyboard, { onCompile }: StoryboardOptions = {}): Entrance {
  const entrance: WiredEntrance & StoryboardOptions = { storyboard: json, onCompile, wire: useEntrance };
  return entrance;
}
