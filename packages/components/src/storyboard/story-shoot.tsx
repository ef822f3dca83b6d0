import type { StoryStep } from '@aquanim/core/storyboard/story';
import { propsAt, type StoryChartProps } from '@aquanim/hooks/storyboard/story-props';
import type { StoryAnimation } from '@aquanim/hooks/storyboard/use-story';
import type { ReactElement, ReactNode } from 'react';
import { CameraContext, type Camera, type Film } from '../chart/film';
import { estimateWidth } from '../paint/measure';
import { captionLines, captionsHeight, storyFilm } from './story-film';

interface StoryShootProps<P> {
  camera: Camera;
  steps: readonly StoryStep<P>[];
  story: StoryAnimation<P>;
  draw(props: StoryChartProps<P>): ReactNode;
}

/** A camera's render is a single pass in order, so this runs once its elder siblings have rendered. */
function Later({ render }: { render(): ReactNode }): ReactNode {
  return render();
}

/** Films each step's move by itself, and hands the camera the whole story. */
export function StoryShoot<P extends object>({ camera, steps, story, draw }: StoryShootProps<P>): ReactElement {
  const shoot = (step: number, into: Film[], height?: number): ReactElement => {
    const take = (film: Film | Error) => (film instanceof Error ? camera.take(film) : void (into[step] ??= film));
    return (
      <CameraContext.Provider key={step} value={{ ...camera, height, take }}>
        {draw(propsAt(steps, step, 1))}
      </CameraContext.Provider>
    );
  };

  // Only a render tells the chart's width, which decides the room that the captions take from its height.
  const probes: Film[] = [];
  const shootAll = (): ReactNode => {
    if (!probes[0]) return null;
    const { measure = estimateWidth } = camera;
    const captions = steps.map(({ caption = '' }) => captionLines(caption, probes[0].width, measure));
    const height = camera.height && Math.max(camera.height - captionsHeight(captions), 1);
    const films: Film[] = [];
    const { progress = 1 } = story.props;
    const shown = { step: story.step, move: typeof progress === 'number' ? progress : progress.get() };
    const join = () => void (steps.every((_, i) => films[i]) && camera.take(storyFilm(films, steps, captions, shown)));
    return (
      <>
        {steps.map((_, step) => shoot(step, films, height))}
        <Later render={join} />
      </>
    );
  };
  return (
    <>
      {shoot(0, probes)}
      <Later render={shootAll} />
    </>
  );
}
