import type { CompiledStoryboard } from '@aquanim/core/storyboard/compile';
import type { Storyboard } from '@aquanim/core/storyboard/storyboard';
import type { Viewed } from '@aquanim/hooks/clock/use-clock';
import { useBeforePaint } from '@aquanim/hooks/react/use-before-paint';
import { useLatest } from '@aquanim/hooks/react/use-latest';
import { useReducedMotion } from '@aquanim/hooks/react/use-reduced-motion';
import { EntranceRun } from '@aquanim/hooks/storyboard/entrance-run';
import { HAS_ENTERED } from '@aquanim/hooks/storyboard/story-props';
import { useContext, useState } from 'react';
import type { Layout } from '../chart/drawing';
import type { Entrance, WiredEntrance, Wiring } from '../chart/entrance';
import { CameraContext } from '../chart/film';
import type { ChartProps } from '../chart/props';
import type { Screen } from '../chart/screen';
import { EntranceComposer } from './entrance-composer';
import { Planner } from './planner';

/** The options of `storyboard`. */
export interface StoryboardOptions {
  /** Gets the storyboard as set to the chart on the page, with its marks and its timeline, whenever those change. */
  onCompile?: (compiled: CompiledStoryboard) => void;
}

function useEntrance<F extends Viewed, L extends Layout, D>(
  props: ChartProps<F, D> & { from?: object },
  screen: Screen<F, L, D>,
): Partial<Wiring<F, L, D>> {
  const { duration, onStart, onEnd } = props;
  const entrance: (Entrance & StoryboardOptions) | undefined = props.entrance;
  const hasEntered = HAS_ENTERED in Object(props.from);
  const isPinned = useContext(CameraContext) !== undefined || props.progress !== undefined;
  const latest = useLatest({ reduced: useReducedMotion(), isPinned, onStart, onEnd, onCompile: entrance?.onCompile });
  const [planner] = useState(() => new Planner());
  const [run] = useState(
    () =>
      new EntranceRun(
        () => latest.current,
        () => screen.paint(),
      ),
  );
  const [isWaiting, setWaiting] = useState(false);

  useBeforePaint(() => {
    let told: CompiledStoryboard | undefined;
    let wasWaiting: boolean | undefined;
    const stop = screen.subscribe(() => {
      const { isPinned, onCompile } = latest.current;
      const drawn = (screen.composer as EntranceComposer<F, L, D> | undefined)?.drawn;
      const compiled = drawn?.plan?.compiled;
      if (compiled && compiled !== told) onCompile?.((told = compiled));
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
  }, [screen, run, latest]);

  const staging = { entrance: hasEntered ? undefined : entrance, planner, duration, run: isPinned ? undefined : run };
  return {
    Composer: (EntranceComposer<F, L, D>).bind(null, staging),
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
