import { animate, useMotionValue, type MotionValue } from 'framer-motion';
import { useEffect, useState } from 'react';

export interface Playback {
  /** 0..1 of `total`, for the chart. */
  progress: MotionValue<number>;
  total: number;
  isPlaying: boolean;
  toggle(): void;
  /** Pauses at a time. */
  seek(ms: number): void;
  /** Shows the result of an edit: plays on from a time, unless the person has asked for less motion. */
  preview(ms: number): void;
}

/** A clock for a film of `total` milliseconds, whose entrance ends at `rest`. */
export function usePlayback(total: number, rest: number): Playback {
  const progress = useMotionValue(1);
  const [run, setRun] = useState<{ from: number; until?: 'rest' }>();
  // While nobody has scrubbed, it shows the whole chart, however long the entrance becomes.
  const [isResting, setResting] = useState(true);
  useEffect(() => {
    const shareOf = (ms: number) => (total > 0 ? Math.min(ms / total, 1) : 1);
    if (!run) return void (isResting && progress.set(shareOf(rest)));
    const [from, to] = [shareOf(run.from), run.until ? shareOf(rest) : 1];
    const playing = animate(progress, [from, to], {
      duration: (Math.max(to - from, 0) * total) / 1000,
      ease: 'linear',
      onComplete() {
        setResting(to === shareOf(rest));
        setRun(undefined);
      },
    });
    return () => playing.stop();
  }, [run, isResting, progress, total, rest]);

  function seek(ms: number): void {
    setRun(undefined);
    setResting(ms === rest);
    progress.set(total > 0 ? Math.min(Math.max(ms / total, 0), 1) : 1);
  }
  return {
    progress,
    total,
    isPlaying: Boolean(run),
    seek,
    toggle() {
      const now = progress.get() * total;
      if (run) seek(now);
      else setRun({ from: isResting || now >= total ? 0 : now });
    },
    preview(ms) {
      setResting(true);
      setRun(matchMedia('(prefers-reduced-motion: reduce)').matches ? undefined : { from: ms, until: 'rest' });
    },
  };
}
