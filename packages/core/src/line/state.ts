import { axisNumber, rangeOf, type AxisProps, type AxisValue } from '../axis/options';
import type { Spans } from '../axis/scale';
import { roundStep } from '../format/ticks';
import { oneOf, refuse } from '../input/errors';
import type { Rect } from '../liquid/rect';
import { seek } from '../series/series';
import type { Line, LineData } from './read';

/** How a line chart draws its samples. `'auto'` is a line or a scatter, whichever shows their trend better. */
export type LineChartMark = 'line' | 'step' | 'area' | 'scatter' | 'auto';

export type Range = readonly [number, number];

/** What a line chart shows of its samples, and how. */
export interface LineSettings extends AxisProps {
  /** The window on x. `null` is all the data, or as much as `span` or `xAxis.domain` says. */
  domain?: readonly [AxisValue, AxisValue] | null;
  /** Shows only this much of x, up to the newest sample, until the reader pans or zooms. Milliseconds for dates. */
  span?: number;
  /** `'line'` by default. */
  mark?: LineChartMark;
  /** Draws each series' LOESS curve. */
  trend?: boolean;
}

export interface LineState {
  /** y is in the data's units, or in their logarithms. */
  view: Rect;
  /** The window, the one that a reset goes to, and the widest that the reader may have. */
  domain: Range;
  home: Range;
  limits: Range;
  isLog?: boolean;
  /** Whether the user has set an end of the y axis, so that samples may lie beyond it. */
  isCropped: boolean;
  mark: LineChartMark;
  trend: boolean;
  /** Whether the window is in the reader's hand, and so moves at once. */
  isHeld: boolean;
  /** The lines that are not hidden. */
  lines: readonly Line[];
  data: LineData;
}

/** What the hook adds to the user's settings. */
export interface Steering {
  hidden?: ReadonlySet<string>;
  /** Whether the window is the chart's own, which keeps to the data, and whether it moves on with the newest sample. */
  isOwn?: boolean;
  follows?: boolean;
  /** While the reader holds the window, the least that the y axis shows. */
  held?: Range;
}

export const warp = (value: number, isLog?: boolean): number => (isLog ? Math.log10(value) : value);

export const hull = (a: Range, b: Range): Range => [Math.min(a[0], b[0]), Math.max(a[1], b[1])];

const NOTHING: Range = [Infinity, -Infinity];

/** The first x of some lines, and their last. */
export const extentOf = (lines: readonly Line[]): Range =>
  lines.reduce((all, { series: { xs } }) => (xs.length ? hull(all, [xs[0], xs[xs.length - 1]]) : all), NOTHING);

/** The lowest and the highest that some lines reach in a window, at its edges too. */
export function reachOf(lines: readonly Line[], [x0, x1]: Range, isStep?: boolean): Range {
  let reach = NOTHING;
  for (const { series } of lines) {
    let end = seek(series.xs, x1);
    while (series.xs[end] === x1) end++;
    const inside = series.extremes(seek(series.xs, x0), end).map((i) => series.value(i));
    // A step is level up to the next sample.
    const edges = [x0, x1].map((x) => (isStep ? series.value(seek(series.xs, x) - 1) : series.at(x)));
    for (const y of [...inside, ...edges]) if (y === y) reach = hull(reach, [y, y]);
  }
  return reach;
}

/** A range with some length, whose ends are `low` and `high` where those are given. */
function rangeIn([least, most]: Range, low?: number, high?: number, pad = 1): Range {
  if (!(least <= most)) [least, most] = [0, 1];
  if (least === most) [least, most] = [least - pad, most + pad];
  const [start, end] = [low ?? least, high ?? most];
  return start < end ? [start, end] : low === undefined ? [end - (most - least), end] : [start, start + most - least];
}

export function checkedDomain({ domain, timeZone }: LineSettings): Range | undefined {
  if (domain == null) return undefined;
  const [low, high] = Array.isArray(domain) && domain.length === 2 ? domain.map((x) => axisNumber(x, timeZone)) : [];
  return low < high ? [low, high] : refuse('domain', 'null or [low, high], with low < high', domain);
}

export function lineState(data: LineData, settings: LineSettings, steering: Steering = {}): LineState {
  const { mark = 'line', span } = settings;
  const { hidden, isOwn, follows, held } = steering;
  const [across, up] = [rangeOf(settings, 'xAxis'), rangeOf(settings, 'yAxis')];
  const { isLog } = up;
  oneOf('mark', mark, ['line', 'step', 'area', 'scatter', 'auto']);
  if (across.isLog) refuse('xAxis.scale', '"linear" on a line chart', 'log');
  if (span !== undefined && !(Number.isFinite(span) && span > 0)) refuse('span', 'a number above 0', span);

  const extent = extentOf(data.lines);
  // A stream's first sample lies at the start of its span.
  const known: Range = span && extent[0] === extent[1] ? [extent[0], extent[0] + span] : extent;
  const whole = rangeIn(known, across.low, across.high, data.isTime ? 864e5 : 1 + Math.abs(extent[0]) / 1e9);
  const start = span && Math.max(whole[1] - span, whole[0]);
  const home: Range = span ? [start!, start! + span] : whole;
  const limits = hull(whole, home);
  let domain = checkedDomain(settings) ?? home;
  if (follows && domain[1] < whole[1]) domain = [whole[1] - (domain[1] - domain[0]), whole[1]];
  else if (isOwn && (domain[0] > limits[1] || domain[1] < limits[0])) domain = home;

  const lines = data.lines.filter(({ key }) => !hidden?.has(key));
  let reach = reachOf(lines, domain, mark === 'step');
  if (reach[0] > reach[1]) reach = reachOf(lines.length ? lines : data.lines, extent);
  if (reach[0] <= reach[1]) reach = [warp(reach[0], isLog), warp(reach[1], isLog)];
  // Values that differ only by rounding are level.
  if (reach[0] <= reach[1] && reach[1] - reach[0] < Math.abs(reach[0]) * 1e-14) reach = [reach[0], reach[0]];
  if (mark === 'area' && !isLog) reach = hull(reach, [0, 0]);
  const [least, most] = rangeIn(reach, undefined, undefined, isLog ? 0.5 : Math.abs(reach[0]) / 10 || 1);
  const step = roundStep(most - least, 12);
  const round: Range = [Math.floor(least / step + 1e-9) * step, Math.ceil(most / step - 1e-9) * step];
  const [low, high] = [up.low, up.high].map((end) => end && warp(end, isLog));
  const [y, top] = rangeIn(hull(round, held ?? round), low, high);
  return {
    view: { x: domain[0], width: domain[1] - domain[0], y, height: top - y },
    domain,
    home,
    limits,
    isLog,
    isCropped: (low ?? high) !== undefined,
    mark,
    trend: Boolean(settings.trend),
    isHeld: Boolean(held),
    lines,
    data,
  };
}

/** The values at the ends of the axes. */
export function spansOf({ view, state: { isLog } }: { view: Rect; state: LineState }): Required<Spans> {
  const [low, high] = [view.y, view.y + view.height].map((y) => (isLog ? 10 ** y : y));
  return { x: { low: view.x, high: view.x + view.width }, y: { low, high, isLog } };
}
