import type { StoryStep } from '@aquanim/core/storyboard';
import { CaptureContext, type Capture, type CapturedChart } from '@aquanim/engine/capture';
import { estimateWidth } from '@aquanim/engine/text';
import { propsAt, type StoryAnimation, type StoryChartProps } from '@aquanim/hooks/storyboard';
import type { ReactElement, ReactNode } from 'react';
import { captionLines, captionsHeight, joinSteps } from './join-steps';

interface StoryCaptureProps<P> {
  capture: Capture;
  steps: readonly StoryStep<P>[];
  story: StoryAnimation<P>;
  draw(props: StoryChartProps<P>): ReactNode;
}

/** A capture's render is a single pass in order, so this runs once its elder siblings have rendered. */
function Later({ render }: { render(): ReactNode }): ReactNode {
  return render();
}

/** Captures each step's move by itself, and hands over the whole story. */
export function StoryCapture<P extends object>({ capture, steps, story, draw }: StoryCaptureProps<P>): ReactElement {
  const captureChart = (step: number, into: CapturedChart[], height?: number): ReactElement => {
    const receive = (chart: CapturedChart | Error): void => {
      if (chart instanceof Error) capture.receive(chart);
      else if (into[step]) capture.receive(new RangeError('A step of a story renders two charts. Give one at a time'));
      else into[step] = chart;
    };
    return (
      <CaptureContext.Provider key={step} value={{ ...capture, height, receive }}>
        {draw(propsAt(steps, step, 1))}
      </CaptureContext.Provider>
    );
  };

  // Only a render tells the chart's width, which decides the room that the captions take from its height.
  const probes: CapturedChart[] = [];
  const captureAll = (): ReactNode => {
    if (!probes[0]) return null;
    const { measure = estimateWidth } = capture;
    const captions = steps.map(({ caption = '' }) => captionLines(caption, probes[0].width, measure));
    const height = capture.height && Math.max(capture.height - captionsHeight(captions), 1);
    const moves: CapturedChart[] = [];
    const { progress = 1 } = story.props;
    const shown = { step: story.step, move: typeof progress === 'number' ? progress : progress.get() };
    const join = () =>
      void (steps.every((_, i) => moves[i]) && capture.receive(joinSteps(moves, steps, captions, shown)));
    return (
      <>
        {steps.map((_, step) => captureChart(step, moves, height))}
        <Later render={join} />
      </>
    );
  };
  return (
    <>
      {captureChart(0, probes)}
      <Later render={captureAll} />
    </>
  );
}
