import { GRID, seriesColor } from '@aquanim/core/paint/theme';
import type { BarRace } from '@aquanim/core/race/bar-race';
import type { RaceTime } from '@aquanim/core/race/timeline';
import type { RaceState, RaceVerbs } from '@aquanim/hooks/race/use-race-playback';
import { useBeforePaint } from '@aquanim/hooks/react/use-before-paint';
import { useRef, type CSSProperties, type KeyboardEvent, type ReactElement } from 'react';
import type { BarRaceStrings } from './strings';

interface RaceControlsProps extends RaceState {
  verbs: RaceVerbs;
  captions: BarRace['captions'];
  strings: BarRaceStrings;
  writeTime(time: RaceTime): string;
  writeNumber(value: number): string;
  /** Calls a listener after each painting. */
  subscribe(listener: () => void): () => void;
}

const SPEEDS = [0.5, 1, 2, 4];
/** Moving the thumb lays out the page, so it moves only by about a pixel or more. */
const POSITIONS = 1000;
const THUMB_STEP = 2;
const KEY_STEPS: Record<string, number> = { ArrowLeft: -1, ArrowDown: -1, ArrowRight: 1, ArrowUp: 1 };

const ICONS = {
  play: 'M5 3v10l8-5z',
  pause: 'M4.5 3.5h1.5v9H4.5zM10 3.5h1.5v9H10z',
  previous: 'M4 4v8M12 4.5v7L7 8z',
  next: 'M12 4v8M4 4.5v7L9 8z',
  reverse: 'M13 8H3M7 4L3 8l4 4',
  loop: 'M2.5 8V7.5a3 3 0 013-3H13M11 2l2.5 2.5L11 7M13.5 8v.5a3 3 0 01-3 3H3M5 14l-2.5-2.5L5 9',
};

const BUTTON: CSSProperties = {
  all: 'unset',
  outline: 'revert',
  display: 'grid',
  placeItems: 'center',
  flex: 'none',
  width: 28,
  height: 28,
  borderRadius: 14,
  fontSize: 12,
  fontWeight: 600,
  cursor: 'pointer',
};

function button(label: string, icon: keyof typeof ICONS, onClick: () => void, pressed?: boolean): ReactElement {
  const isFilled = pressed ?? (icon === 'play' || icon === 'pause');
  const style = { ...BUTTON, background: isFilled ? GRID : undefined, opacity: isFilled ? 1 : 0.72 };
  return (
    <button type="button" aria-label={label} title={label} aria-pressed={pressed} style={style} onClick={onClick}>
      <svg width={16} height={16} viewBox="0 0 16 16" aria-hidden>
        <path
          d={ICONS[icon]}
          fill={pressed === undefined ? 'currentColor' : 'none'}
          stroke="currentColor"
          strokeWidth={1.5}
          strokeLinecap="round"
          strokeLinejoin="round"
        />
      </svg>
    </button>
  );
}

/** The playback controls. The scrubber follows the race with no React commit. */
export function RaceControls(props: RaceControlsProps): ReactElement {
  const { playing, speed, reverse, loop, verbs, captions, strings, writeTime, writeNumber, subscribe } = props;
  const scrubber = useRef<HTMLInputElement>(null);
  useBeforePaint(() => {
    const input = scrubber.current!;
    let last: { position: number; text: string } | undefined;
    return subscribe(() => {
      const { progress, currentTime, playing } = verbs.getState();
      const position = Math.round(progress * POSITIONS);
      if (playing && last && Math.abs(position - last.position) < THUMB_STEP) return;
      const text = currentTime === undefined ? '' : writeTime(currentTime);
      input.value = `${position}`;
      if (text !== last?.text) input.setAttribute('aria-valuetext', text);
      last = { position, text };
    });
  });
  const onKeyDown = (event: KeyboardEvent): void => {
    if (!KEY_STEPS[event.key] || event.altKey || event.metaKey) return;
    event.preventDefault();
    verbs.step(KEY_STEPS[event.key]);
  };
  const speedText = `${writeNumber(speed)}×`;
  return (
    <div dir="ltr" style={{ display: 'flex', alignItems: 'center', gap: 2, paddingTop: 8 }}>
      {playing ? button(strings.pause, 'pause', verbs.pause) : button(strings.play, 'play', verbs.play)}
      {button(strings.previous, 'previous', () => verbs.step(-1))}
      {button(strings.next, 'next', () => verbs.step(1))}
      <div style={{ position: 'relative', display: 'flex', flex: 1, minWidth: 0, margin: '0 6px' }}>
        <input
          ref={scrubber}
          type="range"
          aria-label={strings.time}
          max={POSITIONS}
          defaultValue={0}
          onChange={(event) => verbs.seek(+event.target.value / POSITIONS)}
          onKeyDown={onKeyDown}
          style={{ width: '100%', height: 28, margin: 0, accentColor: seriesColor(0), cursor: 'pointer' }}
        />
        {captions.map(({ text, progress }, i) => (
          <span
            key={i}
            title={text}
            data-caption={text}
            onClick={() => verbs.seek(progress)}
            style={{
              position: 'absolute',
              top: -2,
              left: `calc(4px + (100% - 16px) * ${progress.toFixed(4)})`,
              borderWidth: '6px 4px 0',
              borderStyle: 'solid',
              borderColor: 'currentColor transparent',
              opacity: 0.72,
              cursor: 'pointer',
            }}
          />
        ))}
      </div>
      <button
        type="button"
        aria-label={`${strings.speed} ${speedText}`}
        title={strings.speed}
        style={{ ...BUTTON, width: 32 }}
        onClick={() => verbs.setSpeed(SPEEDS.find((each) => each > speed) ?? SPEEDS[0])}
      >
        {speedText}
      </button>
      {button(strings.reverse, 'reverse', () => verbs.setReverse(!reverse), reverse)}
      {button(strings.loop, 'loop', () => verbs.setLoop(!loop), loop)}
    </div>
  );
}
