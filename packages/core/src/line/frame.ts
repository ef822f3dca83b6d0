import type { Rect } from '../liquid/rect';
import { seek } from '../series/series';
import { lerp } from '../transition/transition';
import { warp, type LineState } from './state';
import { tracesOf, type Blend, type LineTrace, type TraceSize } from './trace';

/** One picture of a line chart. */
export interface LineFrame {
  /** The window onto the data. A date is milliseconds since 1970, and on a logarithmic axis y is log10 of the value. */
  view: Rect;
  /** What to draw in a plot of some pixels. It takes time in proportion to those, however many samples there are. */
  trace(size: TraceSize): LineTrace[];
}

export interface FullFrame extends LineFrame, Blend {
  /** The nearer of the two. */
  state: LineState;
  /** From a value to the view's y. */
  place(value: number): number;
}

export function frameOf(blend: Blend): FullFrame {
  const { t } = blend;
  const [from, to] = [t === 1 ? blend.to : blend.from, t === 0 ? blend.from : blend.to];
  const { view } = blend;
  const own = (value: number): number => (to.isLog && value <= 0 ? view.y : warp(value, to.isLog));
  // Between two kinds of scale, a value goes straight from its place on one to its place on the other.
  const former = (value: number): number =>
    from.isLog && value <= 0 ? 0 : (warp(value, from.isLog) - from.view.y) / from.view.height;
  const frame: FullFrame = {
    ...blend,
    from,
    to,
    state: t < 0.5 ? from : to,
    place: from.isLog === to.isLog ? own : (value) => lerp(view.y + view.height * former(value), own(value), t),
    trace: (size) => tracesOf(frame, size),
  };
  return frame;
}

export const stillFrame = (state: LineState, view = state.view, anchor?: number): FullFrame =>
  frameOf({ view, from: state, to: state, t: 1, anchor });

/** How many samples the longest line has in view. */
export const crowdOf = ({ state, view }: FullFrame): number =>
  state.lines.reduce((most, { series: { xs } }) => Math.max(most, seek(xs, view.x + view.width) - seek(xs, view.x)), 0);

/**
 * Moves a sliding window by up to half a column, so that it slides by whole ones. Samples then keep their columns, and
 * the old part of a live line does not shimmer.
 */
export function snapped(frame: FullFrame, columns: number): FullFrame {
  const { view, anchor } = frame;
  if (anchor === undefined || crowdOf(frame) < columns) return frame;
  const column = view.width / columns;
  return frameOf({ ...frame, view: { ...view, x: anchor + Math.round((view.x - anchor) / column) * column } });
}
