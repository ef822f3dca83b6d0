import { lerpRect, sameRect, type Rect } from '../liquid/rect';
import { chain } from '../transition/chain';
import { lerp, stage, still, type Transition } from '../transition/transition';
import type { ConfusionFrame } from './frame';

const ZOOM_MS = 320;

/**
 * A zoom that also hands over to another framing, so that the picture's margins move while the view does. Each axis's
 * scale changes linearly, not its span, so a cell crosses the screen as evenly as it does in any other stage.
 */
function reframe(frame: ConfusionFrame, { view, framing }: ConfusionFrame): Transition<ConfusionFrame> {
  const from = frame.view;
  if (sameRect(from, view) && frame.framing.view === framing.view && frame.framing.isCropped === framing.isCropped)
    return still({ ...frame, view });
  return stage('zoom', 'view', ZOOM_MS, (t) => {
    const along = (size: 'width' | 'height'): Rect =>
      lerpRect(from, view, (t * from[size]) / lerp(view[size], from[size], t));
    const { x, width } = along('width');
    return { ...frame, view: { ...along('height'), x, width }, framing: t < 0.5 ? frame.framing : framing };
  });
}

/** Plays stages that each keep a window of their own, with a zoom wherever one frame's differs from the next's. */
export function withZooms(
  first: ConfusionFrame,
  parts: readonly Transition<ConfusionFrame>[],
  last: ConfusionFrame,
): Transition<ConfusionFrame> {
  let frame = first;
  const zoomed = parts.flatMap((part) => {
    const zoom = reframe(frame, part.at(0));
    frame = part.at(1);
    return [zoom, part];
  });
  return chain([...zoomed, reframe({ ...last, view: frame.view, framing: frame.framing }, last)]);
}
