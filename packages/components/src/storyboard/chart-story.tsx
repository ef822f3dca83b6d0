'use client';

import type { StoryStep } from '@aquanim/core/storyboard';
import { CaptureContext } from '@aquanim/engine/capture';
import { attributesIn, restoreStyles } from '@aquanim/engine/page';
import { useBeforePaint } from '@aquanim/hooks/react';
import { useStory, type StoryChartProps, type StoryProps } from '@aquanim/hooks/storyboard';
import { useContext, useRef, type CSSProperties, type ReactElement, type ReactNode } from 'react';
import { StoryCapture } from './story-capture';
import { STORY_STRINGS, StoryControls, type StoryStrings } from './story-controls';

/** The props of `ChartStory`. */
export interface ChartStoryProps<Step extends StoryStep<object>> extends StoryProps<Step> {
  /** Draws the chart. Spread `props` over its own. */
  children: (props: StoryChartProps<Step['props']>) => ReactNode;
  /** Shows the buttons, unless `progress` is given. True by default. */
  controls?: boolean;
  /** Replaces any of the built-in words. */
  strings?: Partial<StoryStrings>;
  /** The accessible name. */
  'aria-label'?: string;
  /** For the root element. */
  className?: string;
  /** For the root element. */
  style?: CSSProperties;
}

const ignore = (): void => {};

/** A chart that goes through a list of states, each with a caption. It plays, steps or follows `progress`. */
export function ChartStory<const Step extends StoryStep<object>>(props: ChartStoryProps<Step>): ReactElement | null {
  const { steps, children, controls = true, progress, onError = ignore } = props;
  const root = useRef<HTMLDivElement>(null);
  const story = useStory({ ...props, onError, target: root });
  useBeforePaint(() => restoreStyles(root.current!), []);
  const capture = useContext(CaptureContext);
  if (capture && story.error) return capture.receive(story.error) ?? null;
  if (capture) return <StoryCapture<Step['props']> capture={capture} steps={steps} story={story} draw={children} />;

  const strings = { ...STORY_STRINGS, ...props.strings };
  return (
    <div
      {...attributesIn(props)}
      ref={root}
      role="group"
      aria-label={props['aria-label'] ?? strings.name}
      className={props.className}
      style={{ display: 'grid', gridTemplate: 'minmax(0,1fr) / minmax(0,1fr)', gap: 8, minWidth: 0, ...props.style }}
    >
      {story.error ? (
        <div role="alert" style={{ padding: 16, fontSize: 13, textAlign: 'center', overflowWrap: 'anywhere' }}>
          {story.error.message}
        </div>
      ) : (
        <>
          <div>{children(story.props)}</div>
          {/* All captions share one cell, so that the longest sets its height and the page never jumps. */}
          <div style={{ display: 'grid', lineHeight: 1.45, overflowWrap: 'anywhere' }}>
            {steps.map(({ caption }, i) => (
              <div key={i} aria-hidden style={{ gridArea: '1/1', visibility: 'hidden' }}>
                {i === story.step ? null : caption}
              </div>
            ))}
            <div aria-live="polite" style={{ gridArea: '1/1' }}>
              {story.caption}
            </div>
          </div>
          {controls && progress === undefined && <StoryControls story={story} count={steps.length} strings={strings} />}
        </>
      )}
    </div>
  );
}
