import { checkedRect, handOver, reshape, viewAround, type ReshapeOptions } from '@aquanim/core/blocks';
import { boundsOf, sameRect, zoom, type Frame, type Rect } from '@aquanim/core/liquid';
import { chain, still, type Transition } from '@aquanim/core/transition';
import { useState } from 'react';
import { scaling, type AnimationOptions, type ChartAnimation } from '../clock/scales';
import { useRetarget, type Model } from '../clock/use-retarget';
import { attempt } from '../react/use-failure';

/** The options of `useReshape`. */
export interface UseReshapeOptions extends ReshapeOptions, AnimationOptions<Frame> {
  /** The rectangle to start from on mounting. Left out, the hook starts at rest on `to`. */
  from?: Rect;
  /** The rectangle to go to. Each new one must have the same area. */
  to: Rect;
  /** The window onto the data. Left out, it grows to hold every rectangle that the hook is given. */
  view?: Rect;
}

/** What `useReshape` returns. */
export interface ReshapeAnimation extends ChartAnimation<Frame> {
  /** The rectangle now, in data units. It has no size if the hook has had only bad props. */
  rect: Rect;
}

interface State extends Omit<ReshapeOptions, 'duration'> {
  to?: Rect;
  view: Rect;
}

const UNIT: Rect = { x: 0, y: 0, width: 1, height: 1 };
const NOWHERE: Rect = { x: 0, y: 0, width: 0, height: 0 };

function plan(from: State, { to, ...options }: State): Transition<Frame> {
  if (!to) return still({ view: options.view, liquids: [] });
  if (!from.to) return reshape(to, to, options);
  const isViewStill = sameRect(from.view, options.view);
  const move = reshape(from.to, to, {
    ...options,
    view: isViewStill ? from.view : boundsOf([from.view, options.view]),
  });
  const first = move.at(0);
  return chain([zoom({ ...first, view: from.view }, first.view), move, zoom(move.at(1), options.view)]);
}

const MODEL: Model<State, State, Frame> = {
  empty: { view: UNIT },
  stateOf: (props) => ({ ...props, to: checkedRect('to', props.to as Rect), view: checkedRect('view', props.view) }),
  plan,
  replan: (frame, state) => handOver(frame, plan({ view: frame.view, to: frame.liquids[0]?.rects[0] }, state)),
};

/** The bounds of all the sound rectangles seen so far. A window that fitted each alone would show them all alike. */
function useReach(from: Rect | undefined, to: Rect): Rect | undefined {
  const [seen, setSeen] = useState<Rect>();
  const rects = [seen, from, to].flatMap((rect) => (rect && attempt(() => checkedRect('rect', rect)).value) ?? []);
  if (rects.length === 0) return undefined;
  const reach = boundsOf(rects);
  if (seen && reach.width <= seen.width * (1 + 1e-6) && reach.height <= seen.height * (1 + 1e-6)) return seen;
  setSeen(reach);
  return reach;
}

/** Animates a rectangle to each new `to` with its area constant, also when `to` changes in mid-flight. */
export function useReshape(options: UseReshapeOptions): ReshapeAnimation {
  const { from, to, key, fill, guides, piston, translate } = options;
  const reach = useReach(from, to);
  const view = options.view ?? viewAround([reach ?? UNIT]);
  const props: State = { to, view, key, fill, guides, piston, translate };
  const { onFrame, scaled } = scaling(options);
  const { animation } = useRetarget(MODEL, props, { ...options, onFrame, from: from && { to: from } });
  return { ...scaled(animation), rect: animation.frame.liquids[0]?.rects[0] ?? NOWHERE };
}
