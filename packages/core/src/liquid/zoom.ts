import { stage, still, type Transition } from '../transition/transition';
import { lerpRect, sameRect, type Rect } from './rect';

/** A `view` stage that takes a frame to another window. It is still where the window is already there. */
export function zoom<F extends { view: Rect }>(frame: F, view: Rect, duration = 250): Transition<F> {
  if (sameRect(frame.view, view)) return still({ ...frame, view });
  return stage('zoom', 'view', duration, (t) => ({ ...frame, view: lerpRect(frame.view, view, t) }));
}
