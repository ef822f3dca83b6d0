import { iconButton, PAUSE_ICON, PLAY_ICON, ROUND_BUTTON } from '@aquanim/engine/input';
import type { BarRaceState } from '@aquanim/hooks/race';
import type { ReactElement } from 'react';
import { Scrubber, type ScrubberProps } from './scrubber';

interface RaceControlsProps extends BarRaceState, ScrubberProps {
  writeNumber(value: number): string;
}

const SPEEDS = [0.5, 1, 2, 4];

const ICONS = {
  previous: 'M4 4v8M12 4.5v7L7 8z',
  next: 'M12 4v8M4 4.5v7L9 8z',
  reverse: 'M13 8H3M7 4L3 8l4 4',
  loop: 'M2.5 8V7.5a3 3 0 013-3H13M11 2l2.5 2.5L11 7M13.5 8v.5a3 3 0 01-3 3H3M5 14l-2.5-2.5L5 9',
};

/** The playback controls. */
export function RaceControls(props: RaceControlsProps): ReactElement {
  const { playing, speed, reverse, loop, verbs, strings, writeNumber } = props;
  const speedText = `${writeNumber(speed)}×`;
  return (
    <div dir="ltr" style={{ display: 'flex', alignItems: 'center', gap: 2, paddingTop: 8 }}>
      {playing ? iconButton(strings.pause, PAUSE_ICON, verbs.pause) : iconButton(strings.play, PLAY_ICON, verbs.play)}
      {iconButton(strings.previous, ICONS.previous, () => verbs.step(-1))}
      {iconButton(strings.next, ICONS.next, () => verbs.step(1))}
      <Scrubber {...props} />
      <button
        type="button"
        aria-label={`${strings.speed} ${speedText}`}
        title={strings.speed}
        style={{ ...ROUND_BUTTON, width: 32, fontSize: 12, fontWeight: 600 }}
        onClick={() => verbs.setSpeed(SPEEDS.find((each) => each > speed) ?? SPEEDS[0])}
      >
        {speedText}
      </button>
      {iconButton(strings.reverse, ICONS.reverse, () => verbs.setReverse(!reverse), reverse)}
      {iconButton(strings.loop, ICONS.loop, () => verbs.setLoop(!loop), loop)}
    </div>
  );
}
