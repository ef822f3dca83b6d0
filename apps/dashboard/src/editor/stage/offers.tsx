import { useMemo, type ReactElement } from 'react';
import type { Scene } from '../model/scene';
import { restsOf } from '../model/sequence';
import { capital, counted, marksText, orderText } from '../model/words';
import { Thumbnail } from '../thumbnail';
import type { Picking } from '../use-picking';

interface OffersProps {
  scene: Scene;
  picking: Picking;
}

/** How many keyframes of a way are shown. */
const GLIMPSE = 4;

export function Guide(): ReactElement {
  return (
    <>
      <header>
        <h3>What comes in first?</h3>
        <p>Show the start of the animation, and the rest is worked out.</p>
      </header>
      <ol className="guide">
        <li>
          <strong>Pick marks</strong> Click them on the chart, or draw a loop around them.
        </li>
        <li>
          <strong>Add the keyframe</strong> Its marks start together.
        </li>
        <li>
          <strong>Choose what follows</strong> One choice fills in all up to the next.
        </li>
      </ol>
    </>
  );
}

/** The keyframe that is being picked, and the larger ones that it may be the start of. */
export function KeyframeOffers({ scene, picking: { picked, pick, next, add, stop } }: OffersProps): ReactElement {
  const rests = useMemo(() => restsOf(scene, picked), [scene, picked]);
  return (
    <>
      <header>
        <h3>Keyframe {next ?? 1}</h3>
        <p role="status">{[...new Set([marksText(scene, picked), counted(picked.length, 'mark')])].join(', ')}</p>
      </header>
      <div className="actions">
        <button type="button" className="button primary" onClick={() => add()}>
          Add keyframe
        </button>
        {next && (
          <button type="button" className="button" onClick={() => add('first')}>
            Make it the first
          </button>
        )}
        <button type="button" className="button" onClick={() => add('apart')}>
          Give it a track
        </button>
        <button type="button" className="button" onClick={stop}>
          Cancel
        </button>
      </div>
      {rests.length > 0 && (
        <div className="offers" role="group" aria-label="The rest of the keyframe">
          <span aria-hidden>Or take in the rest</span>
          {rests.map((marks, i) => (
            <button key={i} type="button" className="offer" onClick={() => pick(marks)}>
              <Thumbnail scene={scene} marks={marks} />
              <span>
                <strong>{marksText(scene, marks)}</strong> {counted(marks.length - picked.length, 'more mark')}
              </span>
            </button>
          ))}
        </div>
      )}
    </>
  );
}

/** The ways to go on, each as the keyframes around the one where they part. */
export function SequenceOffers({ scene, picking: { ways, choose } }: OffersProps): ReactElement {
  const fork = ways[0].picks.length - 1;
  return (
    <>
      <header>
        <h3>What comes next?</h3>
        <p>Choose keyframe {fork + 1}, or pick it on the chart.</p>
      </header>
      <div className="offers" role="group" aria-label="Ways to go on">
        {ways.map((way, i) => {
          const [{ keyframes }] = way.candidates;
          const orders = way.candidates.slice(0, 2).map(({ groupBy }) => orderText(scene, groupBy));
          return (
            <button key={i} type="button" className="offer way" onClick={() => choose(way)}>
              <span>
                <strong>{capital(orders.join(', or '))}</strong> Next: {marksText(scene, keyframes[fork])}
              </span>
              <span className="glimpse">
                {keyframes.slice(fork - 1, fork - 1 + GLIMPSE).map((marks, j) => (
                  <Thumbnail key={j} scene={scene} marks={marks} before={keyframes.slice(0, fork - 1 + j).flat()} />
                ))}
              </span>
            </button>
          );
        })}
      </div>
    </>
  );
}
