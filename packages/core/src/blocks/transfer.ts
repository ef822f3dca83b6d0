import { refuse } from '../input/errors';
import type { Frame } from '../liquid/frame';
import { overlappingArea } from '../liquid/overlap';
import { areaOf, boundsOf, lerpRect, type Rect } from '../liquid/rect';
import { stage, still, type Transition } from '../transition/transition';
import { checkedRect, durationOf, framer, liquidOf, near, TOLERANCE, type LiquidOptions } from './block';
import { vessel, vesselGuides } from './level';

/**
 * Pours a liquid between containers of any widths, through hidden pipes. `from[i]` and `to[i]` are the liquid in the
 * same container, so they share three edges, and the two lists have the same area. "Aquanims", section 4.4.
 */
export function transfer(from: readonly Rect[], to: readonly Rect[], options: LiquidOptions = {}): Transition<Frame> {
  if (!Array.isArray(from) || from.length === 0) refuse('from', 'a list with a rectangle for each container', from);
  if (!Array.isArray(to) || to.length !== from.length) refuse('to', `a list of ${from.length}, as from is`, to);
  const starts = from.map((rect, i) => checkedRect(`from[${i}]`, rect, true));
  const ends = to.map((rect, i) => checkedRect(`to[${i}]`, rect, true));
  const vessels = starts.map((start, i) => vessel(`from[${i}] and to[${i}]`, start, ends[i]));
  const [area, endArea] = [areaOf(starts), areaOf(ends)];
  if (!near(area, endArea)) refuse('The area of to', `${area}, the area of from`, endArea);
  const containers = starts.map((start, i) => boundsOf([start, ends[i]]));
  const shared = overlappingArea(containers);
  if (shared > TOLERANCE * area) refuse('The area that the containers share', '0', shared);

  const [frameOf, guides] = [framer(containers, options), vesselGuides(vessels)];
  const rectsAt = (t: number): Rect[] => starts.map((start, i) => lerpRect(start, ends[i], t));
  const frameAt = (t: number): Frame => frameOf(liquidOf(rectsAt(t), options), guides);
  const duration = durationOf(options, 900);
  return vessels.some(({ mark }) => mark) ? stage('transfer', 'shape', duration, frameAt) : still(frameAt(1));
}
