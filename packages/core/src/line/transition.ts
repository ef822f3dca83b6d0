import { equal } from '../input/equal';
import type { Rect } from '../liquid/rect';
import { continues, seek, type Series } from '../series/series';
import { chain } from '../transition/chain';
import { clamp01, lerp, stage, still, type Transition } from '../transition/transition';
import { frameOf, stillFrame, type FullFrame } from './frame';
import { extentOf, hull, reachOf, warp, type LineState, type Range } from './state';

const MS = { zoom: 450, fit: 250, slide: 220, change: 600 };
const MOST_DOUBLINGS = 3;

const across = ({ x, width }: Rect): Range => [x, x + width];
const up = ({ y, height }: Rect): Range => [y, y + height];
const withY = (view: Rect, [y, top]: Range): Rect =>
  y === view.y && top === y + view.height ? view : { ...view, y, height: top - y };

/** The width changes geometrically, about the x that both windows hold at one pixel, so any zoom looks steady. */
function viewAt(a: Rect, b: Rect, t: number): Rect {
  if (t === 0 || t === 1) return t ? b : a;
  const ratio = b.width / a.width;
  const width = a.width * ratio ** t;
  const x = lerp(a.x, b.x, Math.abs(ratio - 1) < 1e-6 ? t : (ratio ** t - 1) / (ratio - 1));
  return { x, width, y: lerp(a.y, b.y, t), height: lerp(a.height, b.height, t) };
}

/** Whether two series overlap, and hold the same samples where they do. */
function agree(a: Series, b: Series): boolean {
  if (!a.xs.length || !b.xs.length) return false;
  if (continues(a.xs, b.xs) && continues(a.ys, b.ys)) return true;
  let [i, j] = [seek(a.xs, b.xs[0]), seek(b.xs, a.xs[0])];
  if (i === a.xs.length || j === b.xs.length) return false;
  for (; i < a.xs.length && j < b.xs.length; i++, j++)
    if (a.xs[i] !== b.xs[j] || !Object.is(a.value(i), b.value(j))) return false;
  return true;
}

const anchors = /* @__PURE__ */ new WeakMap<LineState, number | undefined>();

/** From one state to another. `start` is the view on screen, where that is not yet the first state's. */
export function lineTransition(from: LineState, to: LineState, start = from.view): Transition<FullFrame> {
  const end = to.view;
  const { origin } = to.data;
  const isSliding = origin === undefined && Math.abs(end.width / start.width - 1) < 1e-7;
  const anchor = isSliding ? (anchors.get(from) ?? (start.x === end.x ? undefined : start.x)) : undefined;
  anchors.set(to, anchor);
  if (to.isHeld || (origin !== undefined && !from.data.lines.length)) return still(stillFrame(to, end, anchor));
  // A source's answers are all pictures of one line, so a better one just takes the place of the last.
  if (origin !== undefined && origin === from.data.origin && from.isLog === to.isLog) {
    const isShown = (state: LineState): boolean => state.lines.length > 0;
    if (isShown(from) === isShown(to)) from = { ...from, data: to.data, lines: to.lines };
  }

  const before = new Map(from.lines.map(({ key, series }) => [key, series]));
  const isKept = (key: string, series: Series): boolean =>
    before.get(key) === series || (before.has(key) && agree(before.get(key)!, series));
  const joined = new Set(to.lines.filter(({ key, series }) => isKept(key, series)).map(({ key }) => key));
  const isJoined = joined.size === before.size && joined.size === to.lines.length;
  const ends = ({ lines }: LineState): unknown => lines.map(({ series: { xs } }) => [xs[0], xs.length]);
  const isSameData = isJoined && equal(ends(from), ends(to));
  const isSameLook = from.mark === to.mark && from.trend === to.trend;
  const blend = (view: Rect, t: number): FullFrame => frameOf({ view, from, to, t, joined, anchor });
  const change = (viewOf: (t: number) => Rect): Transition<FullFrame> =>
    stage(isSameData ? 'mark' : 'change', isSameData ? 'shape' : 'amount', MS.change, (t) => blend(viewOf(t), t));

  if (!from.data.lines.length !== !to.data.lines.length) return change(() => (to.data.lines.length ? end : start));
  if (from.isLog !== to.isLog) {
    from = { ...from, view: start };
    const rescale = (t: number): Rect => (t ? withY(viewAt(start, end, t), up(end)) : start);
    return stage('scale', 'view', MS.change, (t) => blend(rescale(t), t));
  }
  const isStep = Math.abs(end.x + end.width - start.x - start.width) + Math.abs(end.x - start.x) < start.width / 2;
  // A stream may also revise its samples. In three stages, each step would be overtaken by the next.
  const isStream =
    isStep && extentOf(to.lines)[1] > extentOf(from.lines)[1] && to.lines.every(({ key }) => before.has(key));
  if ((isJoined || isStream) && !isSameData && isSameLook) {
    const slide = stage('slide', isJoined ? 'view' : 'amount', isStep ? MS.slide : MS.change, (t) => slid(t));
    const slid = (t: number): FullFrame => {
      const view = viewAt(start, end, t);
      if (to.isCropped || t % 1 === 0) return blend(view, t);
      // The y axis keeps ahead of a spike that is coming in.
      const [low, high] = reachOf(to.lines, across(view)).map((value) => warp(value, to.isLog));
      const [least, most] = hull(up(start), up(end));
      return blend(low <= high ? withY(view, hull(up(view), [Math.max(low, least), Math.min(high, most)])) : view, t);
    };
    // The steps of a stream follow one another, so they keep an even pace.
    return isStep ? { ...slide, at: (progress) => slid(clamp01(progress)) } : slide;
  }

  // The y axis first makes room for all that will pass, so no frame of a zoom cuts a spike off.
  const both = hull(across(start), across(end));
  const [low, high] = reachOf([...from.lines, ...to.lines], both).map((value) => warp(value, to.isLog));
  let tall = hull(up(start), up(end));
  if (low <= high && !to.isCropped) tall = hull(tall, [low, high]);
  const move = (state: LineState, a: Rect, b: Rect): Transition<FullFrame> => {
    const isZoom = a.x !== b.x || a.width !== b.width;
    const frameAt = (t: number): FullFrame => stillFrame(state, viewAt(a, b, t), anchor);
    const isStill = !isZoom && Math.abs(a.y - b.y) + Math.abs(a.height - b.height) < 1e-9 * a.height;
    if (isStill) return still(frameAt(1));
    const whole = stage(isZoom ? 'zoom' : 'fit', 'view', isZoom ? MS.zoom : MS.fit, frameAt);
    // Ticks are chosen at the ends of stages, so a deep zoom is told as several.
    const length = Math.ceil(Math.abs(Math.log2(a.width / b.width)) / MOST_DOUBLINGS) || 1;
    const stages = Array.from({ length }, (_, i) => ({ ...whole.stages[0], start: i / length, end: (i + 1) / length }));
    return { ...whole, stages };
  };
  const [first, last] = [withY(start, tall), withY(end, tall)];
  if (!isSameData) {
    const wide =
      start.x === end.x && start.width === end.width ? last : { ...last, x: both[0], width: both[1] - both[0] };
    return chain([move(from, start, wide), change(() => wide), move(to, wide, end)]);
  }
  if (isSameLook && start.x === end.x && start.width === end.width) return move(to, start, end);
  const restyle = isSameLook ? [] : [change(() => last)];
  const state = isSameLook ? to : from;
  return chain([move(state, start, first), move(state, first, last), ...restyle, move(to, last, end)]);
}
