import { GRID } from '@aquanim/core/paint/theme';
import type { StoryAnimation } from '@aquanim/hooks/storyboard/use-story';
import type { CSSProperties, ReactElement } from 'react';

/** The words of a `ChartStory`. */
export interface StoryStrings {
  /** The accessible name, where there is no `aria-label`. */
  name: string;
  /** Names the play button. */
  play: string;
  /** Names the pause button. */
  pause: string;
  /** Names the button that goes back a step. */
  previous: string;
  /** Names the button that goes on a step. */
  next: string;
  /** Says where the story is. `step` counts from 1. */
  position: (step: number, count: number) => string;
}

export const STORY_STRINGS: StoryStrings = {
  name: 'Story',
  play: 'Play',
  pause: 'Pause',
  previous: 'Previous step',
  next: 'Next step',
  position: (step, count) => `${step} of ${count}`,
};

interface StoryControlsProps {
  story: StoryAnimation<unknown>;
  count: number;
  strings: StoryStrings;
}

const ICONS = {
  play: 'M5 3v10l8-5z',
  pause: 'M4.5 3.5h1.5v9H4.5zM10 3.5h1.5v9H10z',
  previous: 'M10 3.5L5.5 8l4.5 4.5',
  next: 'M6 3.5L10.5 8L6 12.5',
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
};

export function StoryControls({ story, count, strings }: StoryControlsProps): ReactElement {
  const { step, playing, goTo } = story;
  const button = (name: keyof typeof ICONS, onClick: () => void, isSpent = false): ReactElement => {
    const isMain = name === 'play' || name === 'pause';
    const look = { background: isMain ? GRID : undefined, opacity: isSpent ? 0.3 : 1 };
    return (
      <button
        type="button"
        aria-label={strings[name]}
        title={strings[name]}
        // A button that was disabled would drop the focus that the reader has just used to press it.
        aria-disabled={isSpent || undefined}
        style={{ ...BUTTON, ...look, cursor: isSpent ? 'default' : 'pointer' }}
        onClick={isSpent ? undefined : onClick}
      >
        <svg width={16} height={16} viewBox="0 0 16 16" aria-hidden>
          <path
            d={ICONS[name]}
            fill={isMain ? 'currentColor' : 'none'}
            stroke="currentColor"
            strokeWidth={1.5}
            strokeLinecap="round"
            strokeLinejoin="round"
          />
        </svg>
      </button>
    );
  };
  return (
    <div dir="ltr" style={{ display: 'flex', alignItems: 'center', gap: 2 }}>
      {playing ? button('pause', story.pause) : button('play', story.play)}
      {button('previous', () => goTo(step - 1), step === 0)}
      {button('next', () => goTo(step + 1), step === count - 1)}
      <div aria-hidden style={{ display: 'flex', flex: 1, gap: count > 30 ? 0 : 3, margin: '0 10px' }}>
        {Array.from({ length: count }, (_, i) => (
          <div key={i} style={{ flex: 1, padding: '12px 0', cursor: 'pointer' }} onClick={() => goTo(i)}>
            <div style={{ height: 4, borderRadius: 2, background: 'currentColor', opacity: i <= step ? 0.7 : 0.15 }} />
          </div>
        ))}
      </div>
      <span style={{ fontSize: 12, fontVariantNumeric: 'tabular-nums' }}>{strings.position(step + 1, count)}</span>
    </div>
  );
}
