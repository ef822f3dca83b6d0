import { GRID, seriesColor } from '@aquanim/core/paint';
import type { BarRace, RaceTime } from '@aquanim/core/race';
import type { BarRaceControls } from '@aquanim/hooks/race';
import { useBeforePaint } from '@aquanim/hooks/react';
import { useRef, useState, type CSSProperties, type KeyboardEvent, type ReactElement } from 'react';
import type { BarRaceStrings } from './strings';

export interface ScrubberProps {
  verbs: BarRaceControls;
  captions: BarRace['captions'];
  strings: BarRaceStrings;
  writeTime(time: RaceTime): string;
  /** Calls a listener after each painting. */
  subscribe(listener: () => void): () => void;
}

const POSITIONS = 1000;
/** Setting the input lays out the page, so in play it is set only after this many positions. */
const PLAY_STEP = 20;
/** Moving the thumb restyles the page, a sixth of a frame's cost, so in play it moves on one frame in this many. */
const PLAY_FRAMES = 3;
const KEY_STEPS: Record<string, number> = { ArrowLeft: -1, ArrowDown: -1, ArrowRight: 1, ArrowUp: 1 };

/** A rounded strip along the middle. It is a border, since forced colours remove backgrounds. */
const strip = (radius: number, color: string, left: number | string): CSSProperties => ({
  position: 'absolute',
  top: 14 - radius,
  left,
  right: 0,
  border: `${radius}px solid ${color}`,
  borderRadius: radius,
});

/** A clear range input over a track of our own, whose thumb slides with no layout and no React commit. */
export function Scrubber({ verbs, captions, strings, writeTime, subscribe }: ScrubberProps): ReactElement {
  const input = useRef<HTMLInputElement>(null);
  const thumb = useRef<HTMLDivElement>(null);
  const [hasRing, setRing] = useState(false);
  useBeforePaint(() => {
    let [shown, told, frames] = [NaN, NaN, 0];
    return subscribe(() => {
      const { progress, currentTime, playing } = verbs.getState();
      const position = Math.round(progress * POSITIONS);
      if (playing && frames++ % PLAY_FRAMES && position % POSITIONS && Math.abs(position - shown) < PLAY_STEP) return;
      if (position !== shown) thumb.current!.style.transform = `translateX(${((shown = position) - POSITIONS) / 10}%)`;
      if (playing && Math.abs(position - told) < PLAY_STEP) return;
      input.current!.value = `${(told = position)}`;
      if (currentTime !== undefined) input.current!.setAttribute('aria-valuetext', writeTime(currentTime));
    });
  });
  const onKeyDown = (event: KeyboardEvent): void => {
    if (!KEY_STEPS[event.key] || event.altKey || event.metaKey) return;
    event.preventDefault();
    verbs.step(KEY_STEPS[event.key]);
  };
  const accent = seriesColor(0);
  return (
    <div
      style={{
        position: 'relative',
        flex: 1,
        height: 28,
        margin: '0 6px',
        overflow: 'hidden',
        outline: hasRing ? 'auto' : undefined,
      }}
    >
      <div style={strip(2, GRID, 0)} />
      <div ref={thumb} style={{ height: 28, marginLeft: 14, transform: 'translateX(-100%)', willChange: 'transform' }}>
        <div style={strip(2, accent, -14)} />
        <div style={strip(7, accent, 'auto')} />
      </div>
      <input
        ref={input}
        type="range"
        aria-label={strings.time}
        max={POSITIONS}
        defaultValue={0}
        onChange={(event) => verbs.seek(+event.target.value / POSITIONS)}
        onKeyDown={onKeyDown}
        onFocus={(event) => setRing(event.target.matches(':focus-visible'))}
        onBlur={() => setRing(false)}
        style={{ position: 'absolute', inset: 0, width: '100%', height: 28, margin: 0, opacity: 0, cursor: 'pointer' }}
      />
      {captions.map(({ text, progress }, i) => (
        <div
          key={i}
          title={text}
          data-caption={text}
          onClick={() => verbs.seek(progress)}
          style={{
            position: 'absolute',
            top: 0,
            left: `calc(3px + (100% - 14px) * ${progress.toFixed(4)})`,
            borderWidth: '6px 4px 0',
            borderStyle: 'solid',
            borderColor: 'currentColor transparent',
            opacity: 0.72,
            cursor: 'pointer',
          }}
        />
      ))}
    </div>
  );
}
