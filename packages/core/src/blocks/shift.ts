import { refuse } from '../input/errors';
import type { Frame, Guide } from '../liquid/frame';
import { boundsOf, lerpRect, type Rect } from '../liquid/rect';
import { stage, still, type Transition } from '../transition/transition';
import { checkedRect, durationOf, framer, liquidOf, near, outline, whileMoving, type LiquidOptions } from './block';

/** Slides a liquid along its container, which is the box around both places. "Aquanims", section 4.2. */
export function shift(from: Rect, to: Rect, options: LiquidOptions = {}): Transition<Frame> {
  const [start, end] = [checkedRect('from', from), checkedRect('to', to)];
  for (const size of ['width', 'height'] as const) {
    if (!near(start[size], end[size])) refuse(`to.${size}`, `${start[size]}, as in from (or use reshape)`, end[size]);
  }
  const frameOf = framer([start, end], options);
  const container: Guide = { key: 'container', paths: [outline(boundsOf([start, end]))], strokeWidth: 1.5 };
  const frameAt = (t: number): Frame =>
    frameOf(liquidOf([lerpRect(start, end, t)], options), [
      container,
      { key: 'target', paths: [outline(end)], dashed: true, opacity: whileMoving(t) },
    ]);
  const duration = durationOf(options, 600);
  const isStill = near(start.x, end.x, start.width) && near(start.y, end.y, start.height);
  return isStill ? still(frameAt(1)) : stage('shift', 'shape', duration, frameAt);
}
