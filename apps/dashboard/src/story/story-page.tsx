import { ConfusionMosaic, storyboard, type OverlayContext } from 'aquanim';
import type { ConfusionFrame } from 'aquanim/core';
import { useStory } from 'aquanim/hooks';
import { animate, useMotionValue, useScroll, useTransform } from 'framer-motion';
import { useEffect, useRef, type ReactElement } from 'react';
import { ACCURACY, DAMAGE, OPENING, STEPS } from './chapters';
import './story.css';

const ENTRANCE = storyboard(OPENING);
const OPENING_SECONDS = 2;

function ringOf(predicted: string, { frame, x, y }: OverlayContext<ConfusionFrame>): ReactElement {
  const rects = frame.liquids.filter(({ datum }) => datum.predicted === predicted).flatMap((liquid) => liquid.rects);
  const xs = rects.flatMap((rect) => [x(rect.x), x(rect.x + rect.width)]);
  const ys = rects.flatMap((rect) => [y(rect.y), y(rect.y + rect.height)]);
  const [left, top] = [Math.min(...xs), Math.min(...ys)];
  return <rect className="story-ring" x={left} y={top} width={Math.max(...xs) - left} height={Math.max(...ys) - top} />;
}

export function StoryPage(): ReactElement {
  const chapters = useRef<HTMLOListElement>(null);
  const { scrollYProgress } = useScroll({ target: chapters, offset: ['start end', 'end end'] });

  // The first chapter is in sight on arrival, so time plays it, and scrolling takes over from its end.
  const opening = useMotionValue(0);
  useEffect(() => {
    const playing = animate(opening, 0.99 / STEPS.length, { duration: OPENING_SECONDS, ease: 'linear' });
    return () => playing.stop();
  }, [opening]);
  const progress = useTransform([scrollYProgress, opening], ([scrolled, opened]: number[]) =>
    scrolled * STEPS.length < 1 ? opened : scrolled,
  );

  const { props, step } = useStory({ steps: STEPS, progress });
  const { ring } = STEPS[step];
  return (
    <>
      <header className="intro">
        <h1>Right {ACCURACY} of the time. Can it be trusted?</h1>
        <p>Scroll to read a classifier's confusion matrix. The chart follows you, backwards too.</p>
      </header>
      <div className="story">
        <div className="card story-stage">
          <div className="story-chart">
            <ConfusionMosaic {...DAMAGE} {...props} entrance={ENTRANCE} aria-label="Damage, predicted and actual">
              {ring ? (context) => ringOf(ring, context) : undefined}
            </ConfusionMosaic>
          </div>
        </div>
        <ol ref={chapters} className="story-chapters">
          {STEPS.map(({ heading, caption }, i) => (
            <li key={heading} aria-current={i === step ? 'step' : undefined}>
              <div>
                <span aria-hidden>
                  {i + 1} / {STEPS.length}
                </span>
                <h2>{heading}</h2>
                <p>{caption}</p>
              </div>
            </li>
          ))}
        </ol>
      </div>
      <p className="credit story-credit">
        The matrix and its reading are from Michael Aupetit, “Aquanims: Area-Preserving Animated Transitions in
        Statistical Data Graphics based on a Hydraulic Metaphor”, section 6. Volunteers labelled the photographs.
      </p>
    </>
  );
}
