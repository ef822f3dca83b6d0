import { animate, useMotionValueEvent, type MotionValue } from 'framer-motion';
import { useEffect, useState } from 'react';

export function Scrubber({ progress, duration }: { progress: MotionValue<number>; duration: number }) {
  const [position, setPosition] = useState(progress.get());
  const [playing, setPlaying] = useState(false);
  useMotionValueEvent(progress, 'change', setPosition);
  useEffect(() => {
    if (!playing) return;
    if (progress.get() === 1) progress.set(0);
    const seconds = ((1 - progress.get()) * duration) / 1000;
    const run = animate(progress, 1, { duration: seconds, ease: 'linear', onComplete: () => setPlaying(false) });
    return () => run.stop();
  }, [playing, progress, duration]);
  return (
    <div className="row">
      <button onClick={() => setPlaying(!playing)} style={{ width: 62 }}>
        {playing ? 'Pause' : 'Play'}
      </button>
      <input
        type="range"
        aria-label="Time"
        aria-valuetext={`${Math.round(position * duration)} ms`}
        max={1}
        step={0.001}
        value={position}
        onChange={(event) => {
          setPlaying(false);
          progress.set(event.target.valueAsNumber);
        }}
      />
      <span className="time">
        {Math.round(position * duration)} / {Math.round(duration)} ms
      </span>
    </div>
  );
}
