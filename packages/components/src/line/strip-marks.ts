import { crowdOf, reachOf, stillFrame, type LineState } from '@aquanim/core/line';
import type { Rect } from '@aquanim/core/liquid';
import type { Mark } from '@aquanim/core/marks';
import { AXIS, BACKGROUND, GRID, MUTED } from '@aquanim/core/paint';
import { lerp } from '@aquanim/core/transition';
import type { PlacedLines } from './layout';
import { lineMarks } from './line-marks';

/** From an x to its pixel in the overview, which it never leaves. */
export const stripScale =
  ([low, high]: readonly number[], strip: Rect) =>
  (x: number): number =>
    strip.x + strip.width * Math.max(0, Math.min((x - low) / (high - low), 1));

function wholeMarks(state: LineState, strip: Rect, colorOf: (key: string) => string): Mark[] {
  const { limits, lines } = state;
  const frame = stillFrame({ ...state, mark: 'line', trend: false }, { ...state.view, x: limits[0], width: limits[1] - limits[0] });
  const [low, high] = reachOf(lines, limits).map(frame.place);
  const y = (value: number): number => strip.y + 3 + (strip.height - 6) * (high > low ? (high - value) / (high - low) : 0.5);
  const pens = { x: stripScale(limits, strip), y, base: 0, crowd: crowdOf(frame), lineWidth: 1, colorOf };
  return lineMarks(frame.trace(strip), pens).map((mark, i) => ({ ...mark, role: 'guide', key: `${i}` }));
}

/** The overview's lines are kept for as long as the layout is, since a zoom does not change them. */
const kept = /* @__PURE__ */ new WeakMap<object, Mark[]>();

/** All the data in a strip, veiled outside the window. */
export function stripMarks({ frame, from, to, t }: PlacedLines, colorOf: (key: string) => string): Mark[] {
  const layout = t < 0.5 ? from : to;
  const { strip } = layout;
  if (!strip) return [];
  const { view, state } = frame;
  if (!kept.has(layout)) kept.set(layout, wholeMarks(state, strip, colorOf));
  const limits = [0, 1].map((end) => lerp(frame.from.limits[end], frame.to.limits[end], frame.t));
  const [left, right] = [view.x, view.x + view.width].map(stripScale(limits, strip));
  const box = (key: string, x: number, end: number) => ({ ...strip, type: 'rect', key, x, width: end - x }) as const;
  const veil = { fill: BACKGROUND, opacity: 0.65 };
  const grip = (key: string, x: number): Mark => ({ ...box(key, x - 2, x + 2), y: strip.y + 9, height: strip.height - 18, radius: 2, fill: MUTED });
  const marks: Mark[] = [
    { ...box('all', strip.x, strip.x + strip.width), stroke: GRID, radius: 3 },
    ...kept.get(layout)!,
    { ...box('before', strip.x, left), ...veil },
    { ...box('after', right, strip.x + strip.width), ...veil },
    { ...box('window', left, right), stroke: AXIS, radius: 3 },
    grip('start', left),
    grip('end', right),
  ];
  return [{ type: 'group', role: 'axis', key: 'overview', marks }];
}
