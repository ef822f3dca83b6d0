import { equal } from '../input/equal';
import { oneOf } from '../input/errors';
import { areaOf, boundsOf } from '../liquid/rect';
import { zoom } from '../liquid/zoom';
import { chain } from '../transition/chain';
import { clamp01, reverse, stage, still, type Transition } from '../transition/transition';
import { frameOf } from './draw';
import { nearest, type HistogramFrame } from './frame';
import { rebin, select, type HistogramFlow } from './rebin';
import { canTopUp, oldDataInNewBins, refill } from './refill';
import { rescale } from './rescale';
import { levelledTank, showShare } from './share';
import { histogramOf, type Histogram, type HistogramState, type Recount } from './state';
import { between, mapDepths, tankOf, type Tank } from './tank';

/** The options of `histogramTransition`. */
export interface HistogramTransitionOptions {
  /** `'direct'`, the default, moves each level straight to its target. With `'vessels'` neighbours level out. */
  flow?: HistogramFlow;
}

/** What a planner that holds the values knows besides. */
export interface PlanOptions extends HistogramTransitionOptions {
  recount?: Recount;
}

const ZOOM_MS = 220;
const FILL_MS = 500;
const EMPTY_MS = 320;
/** In a view this many times their own size, the old data and the new would both be too small to see. */
const MOST_ZOOM_OUT = 6;
/** Each new plan from mid-flight adds a state's cells to the tank, so there must be an end to them. */
const MOST_BLENDED = 6;
/** With more than this, bins times liquids, a change takes no time: its plan would not fit in a gigabyte. */
const MOST_MOVING_CELLS = 2_000_000;

/** The tanks behind the frames from which a new plan can start, and the means to recount their data. */
const resumable = /* @__PURE__ */ new WeakMap<HistogramFrame, [Tank, Recount | undefined]>();

export function checkedFlow(flow: HistogramFlow = 'direct'): HistogramFlow {
  return oneOf('flow', flow, ['direct', 'vessels']);
}

/** To or from no data. An empty chart shows no axes, so its view may change in a moment. */
function appear(start: Tank, end: Tank): Transition<Tank> {
  if (!start.total && !end.total) return still(end);
  const { view } = start.total ? start : end;
  const [name, duration] = end.total ? ['fill', FILL_MS] : ['empty', EMPTY_MS];
  const fill = stage(name, 'amount', duration, between({ ...start, view }, end));
  return chain([zoom(start, view, 30), fill, zoom(fill.at(1), end.view, 30)]);
}

/**
 * Zooms out until everything fits, moves the liquid, and zooms in on the result. Data that has little to do
 * with the last, such as another column, starts from an empty chart instead.
 */
function change(start: Tank, end: Tank, old: Histogram | undefined, flow: HistogramFlow): Transition<Tank> {
  const isToppedUp = start.marked > 0;
  const growth = old ? end.total / start.total : 1;
  const filled = { ...end.view, y: end.view.y * growth, height: end.view.height * growth };
  const views = isToppedUp ? [start.view] : start.blend.map(({ histogram }) => histogram.view);
  const view = boundsOf([...views, isToppedUp ? filled : (old?.view ?? filled), filled]);
  if (old && !isToppedUp && areaOf([view]) > MOST_ZOOM_OUT * Math.max(areaOf([start.view]), areaOf([filled]))) {
    const none = { ...mapDepths(start, ({ depths }) => depths.map(() => 0)), blend: [], total: 0 };
    return chain([appear(start, none), appear(none, end)]);
  }
  // A new domain alone is one zoom, straight to the new view.
  if (!old && start.blend.length === 1 && equal(start, { ...end, view: start.view, blend: start.blend }))
    return zoom({ ...end, view: start.view }, end.view, 2 * ZOOM_MS);
  const opened = { ...start, view };
  const middle = isToppedUp ? opened : old ? { ...tankOf(old), view } : end;
  const parts = [zoom(start, view, ZOOM_MS), isToppedUp ? still(opened) : rebin(opened, middle, flow)];
  if (old) parts.push(refill(middle, end));
  return chain([...parts, zoom({ ...end, view: parts[parts.length - 1].at(1).view }, end.view, ZOOM_MS)]);
}

function plan(start: Tank, from: Histogram, to: Histogram, options: PlanOptions): Transition<HistogramFrame> {
  const flow = checkedFlow(options.flow);
  const end = tankOf(to);
  const rest = to.showShare ? levelledTank(end) : end;
  const cells = (start.cuts.length + end.cuts.length) * (start.layers.length + end.layers.length);
  if (cells > MOST_MOVING_CELLS) return still(frameOf(rest));
  const opening = from.showShare ? levelledTank(start) : start;
  const hasData = from.total > 0 && to.total > 0;
  const isRescaled = hasData && from.scale !== to.scale;
  const old = hasData && !isRescaled ? oldDataInNewBins(from, to, options.recount) : undefined;
  const staysLevel = from.showShare && to.showShare && !isRescaled && equal(opening.view, rest.view);
  const tanks =
    staysLevel && !old
      ? select(opening, rest)
      : chain([
          ...(from.showShare ? [reverse(showShare(start))] : []),
          isRescaled ? rescale(start, end) : hasData ? change(start, end, old, flow) : appear(start, end),
          ...(to.showShare ? [showShare(end)] : []),
        ]);
  // Shares must not be left half levelled.
  const canResume = hasData && !isRescaled && !from.showShare && !to.showShare;
  const at = (progress: number): HistogramFrame => {
    // The ends are the still charts themselves, not the same pictures cut into more cells and layers.
    const tank = progress >= 1 || tanks.duration === 0 ? rest : progress > 0 ? tanks.at(progress) : opening;
    const frame = frameOf(tank);
    if (canResume && (!old || tank.marked > 0)) resumable.set(frame, [tank, old ? undefined : options.recount]);
    return frame;
  };
  return { ...tanks, at };
}

export function planHistogram(from: Histogram, to: Histogram, options: PlanOptions): Transition<HistogramFrame> {
  return plan(tankOf(from), from, to, options);
}

/** Plans from a frame in mid-flight, or gives undefined where the laws do not allow it. */
export function resumeHistogram(
  frame: HistogramFrame,
  to: Histogram,
  flow?: HistogramFlow,
): Transition<HistogramFrame> | undefined {
  const [tank, recount] = resumable.get(frame) ?? [];
  if (!tank || tank.blend.length > MOST_BLENDED) return undefined;
  const from = nearest(tank)!;
  if (tank.marked && !canTopUp(from, to)) return undefined;
  const next = plan({ ...tank, guides: undefined }, from, to, { flow, recount });
  const at = (progress: number): HistogramFrame => {
    const now = next.at(progress);
    const left = 1 - clamp01(progress * 6);
    if (!left || !next.duration || !frame.guides?.length) return now;
    // The outlines on screen belong to the old plan, so they fade while the new ones appear.
    const fading = frame.guides.map((guide) => ({
      ...guide,
      key: `last ${guide.key}`,
      opacity: guide.opacity! * left,
    }));
    // The frame is new and not yet shared, and must stay the one that `resumable` knows.
    return Object.assign(now, { guides: [...fading, ...(now.guides ?? [])] });
  };
  return { ...next, at };
}

/**
 * Animates a histogram from one state to another. x is in the data's units and y is density, so a still chart has
 * area 1. Other edges with an equal total are a re-binning, and any other change of counts is new data.
 */
export function histogramTransition(
  from: HistogramState,
  to: HistogramState,
  { flow }: HistogramTransitionOptions = {},
): Transition<HistogramFrame> {
  return planHistogram(histogramOf(from), histogramOf(to), { flow });
}
