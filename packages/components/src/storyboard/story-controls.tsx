import { iconButton, PAUSE_ICON, PLAY_ICON } from '@aquanim/engine/input';
import type { StoryAnimation } from '@aquanim/hooks/storyboard';
import type { ReactElement } from 'react';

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
  previous: 'M10 3.5L5.5 8l4.5 4.5',
  next: 'M6 3.5L10.5 8L6 12.5',
};

export function StoryControls({ story, count, strings }: StoryControlsProps): ReactElement {
  const { step, playing, goTo } = story;
  return (
    <div dir="ltr" style={{ display: 'flex', alignItems: 'center', gap: 2 }}>
      {playing ? iconButton(strings.pause, PAUSE_ICON, story.pause) : iconButton(strings.play, PLAY_ICON, story.play)}
      {iconButton(strings.previous, ICONS.previous, step > 0 ? () => goTo(step - 1) : undefined)}
      {iconButton(strings.next, ICONS.next, step < count - 1 ? () => goTo(step + 1) : undefined)}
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
