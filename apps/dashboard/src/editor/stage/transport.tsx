import { useMotionValueEvent } from 'framer-motion';
import { useState, type ReactElement } from 'react';
import { IconButton } from '../icon';
import type { Playback } from './use-playback';

const seconds = (ms: number): string => (ms / 1000).toFixed(1);

/** While it `isHeld`, the chart is shown whole, for picking. */
export function Transport({ playback, isHeld }: { playback: Playback; isHeld: boolean }): ReactElement {
  const { progress, total, isPlaying, toggle, seek } = playback;
  const [share, setShare] = useState(progress.get());
  useMotionValueEvent(progress, 'change', setShare);
  return (
    <div className="transport">
      <IconButton
        name={isPlaying ? 'pause' : 'play'}
        label={isPlaying ? 'Pause' : 'Play'}
        onClick={total > 0 && !isHeld ? toggle : undefined}
      />
      <input
        type="range"
        aria-label="Time"
        aria-valuetext={`${seconds(share * total)} of ${seconds(total)} seconds`}
        max={1}
        step="any"
        disabled={total === 0 || isHeld}
        value={share}
        onChange={({ target }) => seek(target.valueAsNumber * total)}
      />
      <span aria-hidden>
        {seconds(share * total)} / {seconds(total)} s
      </span>
    </div>
  );
}
