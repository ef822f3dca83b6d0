import { refuse } from '../input/errors';
import type { Frame } from '../liquid/frame';
import { boundsOf, sameRect, type Rect } from '../liquid/rect';
import { zoom } from '../liquid/zoom';
import { chain } from '../transition/chain';
import { mapFrames, type Transition } from '../transition/transition';
import { carry } from './carry';
import { handOver } from './hand-over';

const idOf = ({ x, y, width, height }: Rect): string => `${x} ${y} ${width} ${height}`;
const viewsOf = (step: Transition<Frame>): Rect[] =>
  [0, ...step.stages.map((stage) => stage.end)].map((progress) => step.at(progress).view);

/** Widens a step's own views, which it may zoom between, to hold the liquids that it carries. */
function widened(carrier: Transition<Frame>, step: Transition<Frame>): Transition<Frame> {
  const own = new Set([0, 1].flatMap((end) => step.at(end).liquids.flatMap(({ rects }) => rects.map(idOf))));
  const resting = carrier.at(0).liquids.flatMap(({ rects }) => rects.filter((rect) => !own.has(idOf(rect))));
  if (resting.length === 0) return carrier;
  const extent = boundsOf(resting);
  return mapFrames(carrier, (frame) => ({ ...frame, view: boundsOf([frame.view, extent]) }));
}

/**
 * Plays liquid transitions one after another, as one picture.
 *
 * - A liquid is followed by its key. While a step does not mention it, or mentions only some of its rectangles, the
 *   rest stays in sight and still.
 * - The steps share one view that holds all of theirs. If any step moves its own view, each keeps its own, and zooms
 *   join them.
 * - Throws if a step starts a liquid somewhere other than where it was left, or runs it into another.
 */
export function sequence(...steps: readonly Transition<Frame>[]): Transition<Frame> {
  if (steps.length === 0) refuse('The number of steps in a sequence', '1 or more', 0);
  steps.forEach((step, i) => {
    if (typeof step?.at !== 'function' || !Array.isArray(step.stages)) {
      refuse(`Step ${i + 1} of a sequence`, 'a transition (spread a list of them with ...)', step);
    }
  });
  const views = steps.map(viewsOf);
  const isSteady = views.every((own) => own.every((view) => sameRect(view, own[0])));
  const view = boundsOf(views.flat());
  const framed = carry(steps).map((part, i) =>
    isSteady ? mapFrames(part, (frame) => ({ ...frame, view })) : widened(part, steps[i]),
  );
  const moving = framed.filter((part) => part.duration > 0);
  if (moving.length === 0) return framed[framed.length - 1];
  return chain(
    moving.flatMap((part, i) => {
      if (i === 0) return [part];
      const before = moving[i - 1].at(1);
      return [zoom(before, part.at(0).view), handOver(before, part)];
    }),
  );
}
