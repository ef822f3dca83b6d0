import { lerpRect, sameRect, type Rect } from '../liquid/rect';
import { stage, still, type Transition } from '../transition/transition';
import type { ConfusionFrame } from './frame';

const ZOOM_MS = 320;

/** A zoom that also hands over to another framing, so that the picture's margins move while the view does. */
export function reframe(frame: ConfusionFrame, view: Rect, framing = frame.framing): Transition<ConfusionFrame> {
  if (sameRect(frame.view, view) && frame.framing.view === framing.view) return still({ ...frame, view });
  return stage('zoom', 'view', ZOOM_MS, (t) => ({
    ...frame,
    view: lerpRect(frame.view, view, t),
    framing: t < 0.5 ? frame.framing : framing,
  }));
}
