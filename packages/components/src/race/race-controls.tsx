import { GRID } from '@aquanim/core/paint/theme';
import type { BarRaceState } from '@aquanim/hooks/race/use-race-playback';
import type { CSSProperties, ReactElement } from 'react';
import { Scrubber, type ScrubberProps } from './scrubber';

interface RaceControlsProps extends BarRaceState, ScrubberProps {
  writeNumber(value: number): string;
}

const SPEEDS = [0.5, 1, 2, 4];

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

/** The playback controls. */
export function RaceControls(props: RaceControlsProps): ReactElement {
  const { playing, speed, reverse, loop, verbs, strings, writeNumber } = props;
  const speedText = `${writeNumber(speed)}×`;
  return (
    <div dir="ltr" style={{ display: 'flex', alignItems: 'center', gap: 2, paddingTop: 8 }}>
      {playing ? button(strings.pause, 'pause', verbs.pause) : button(strings.play, 'play', verbs.play)}
      {button(strings.previous, 'previous', () => verbs.step(-1))}
      {button(strings.next, 'next', () => verbs.step(1))}
      <Scrubber {...props} />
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
