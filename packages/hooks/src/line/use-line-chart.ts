import { rangeOf } from '@aquanim/core/axis';
import { equal } from '@aquanim/core/input';
import {
  checkedDomain,
  extentOf,
  spansOf,
  type FullFrame,
  type LineFrame,
  type LineSettings,
  type LineState,
  type Range,
} from '@aquanim/core/line';
import { seek, type SeriesSource } from '@aquanim/core/series';
import { useMemo, useRef, useState } from 'react';
import { safely } from '../clock/safely';
import { scaling, type AnimationOptions, type ChartAnimation, type Unscaled } from '../clock/scales';
import { DEFAULT_SIZE, type ClockOptions } from '../clock/use-clock';
import { useRetarget } from '../clock/use-retarget';
import { useBeforePaint } from '../react/use-before-paint';
import { useControlled } from '../react/use-controlled';
import { attempt, useFailure } from '../react/use-failure';
import { useHiddenGroups, type HiddenGroups, type HiddenGroupsProps } from '../react/use-hidden-groups';
import { useStable } from '../react/use-stable';
import { useSync } from '../react/use-sync';
import { lineModel, type LineChartDataProps } from './model';
import { useSource, type SourceStatus } from './use-source';

/** The props that `useLineChart` and `AnimatedLineChart` share. */
export interface LineChartBaseProps<Row> extends LineChartDataProps<Row>, HiddenGroupsProps {
  /** A series that lives elsewhere, such as `fetchSeries(url)`. Text is, as on any chart, a line under it. */
  source?: SeriesSource | string;
  /** The props to start from, where they differ. */
  from?: Partial<LineChartDataProps<Row>>;
  /** The window to begin with, where `domain` is left out. */
  defaultDomain?: LineSettings['domain'];
  /** Called as the reader zooms or pans, and with `null` for a reset. A date comes as milliseconds since 1970. */
  onDomainChange?: (domain: [number, number] | null) => void;
  /** Line charts with the same one share their window. */
  syncId?: string;
}

/** The options of `useLineChart`. */
export interface UseLineChartOptions<Row> extends LineChartBaseProps<Row>, AnimationOptions<LineFrame> {}

/** What `useLineChart` returns. */
export interface LineChartAnimation extends ChartAnimation<LineFrame>, HiddenGroups, SourceStatus {
  /** Every series of the newest data, sorted by x. A value that is not finite is a gap. */
  series: readonly { key: string; xs: ArrayLike<number>; ys: ArrayLike<number> }[];
  /** How many values were missing or not a number. */
  skipped: number;
  /** The newest window, which the frame may still be on its way to. */
  domain: readonly [number, number];
  /** Moves the window, or with `null` resets it. With `isDirect`, as under a drag, the change shows at once. */
  setDomain(domain: readonly [number, number] | null, isDirect?: boolean): void;
}

export type LineFrames<Row> = Unscaled<Omit<LineChartAnimation, 'frame' | 'transition'>> &
  Unscaled<ChartAnimation<FullFrame>> & {
    state: LineState;
    /** Whether the reader may pan past the samples that are known. */
    isOpenEnded: boolean;
    isZoomed: boolean;
    /** The row of a series' `nth` sample at some x. */
    rowsOf(key: string, x: number, nth: number): Row[];
  };

/** After a direct change, the y axis waits this long for another before it fits the window. */
const REST_MS = 250;

/** Lines with no markup: each frame's window and the samples to draw in it, and the scales for them. */
export function useLineChart<Row>(options: UseLineChartOptions<Row>): LineChartAnimation {
  const { onFrame, scaled } = scaling<FullFrame>(options, false, spansOf);
  const columns = Math.ceil((options.width ?? DEFAULT_SIZE.width) * (globalThis.devicePixelRatio ?? 1));
  return scaled(useLineFrames({ ...options, onFrame }, columns, options.onError));
}

/** A source is asked for `columns`, and its failures go to `onSourceError`. */
export function useLineFrames<Row>(
  options: LineChartBaseProps<Row> & ClockOptions<FullFrame> & { overview?: boolean },
  columns: number,
  onSourceError?: (error: Error) => void,
): LineFrames<Row> {
  const { data, x, y, series, xs, isTime, timeZone, span, mark, trend, defaultDomain = null } = options;
  const [model] = useState(lineModel<Row>);
  const groups = useHiddenGroups(options);
  const report = options.onDomainChange as (domain: LineSettings['domain']) => void;
  const [given, set] = useControlled(options.domain, defaultDomain, report);
  const [held, setHeld] = useState<Range>();
  // Whether the window was put beside the data, as by a linked chart that has other dates.
  const [isAway, setAway] = useState(false);
  // Of an axis, only what moves the picture, so that an inline format starts nothing.
  const ranges = [options.xAxis, options.yAxis].map((axis) => axis && { domain: axis.domain, scale: axis.scale });
  const [xAxis, yAxis] = useStable(ranges);
  const domain = useStable(given);
  const fields = { data, x, y, series, xs, ys: options.ys, isTime, timeZone, xAxis, yAxis };
  const window = attempt(() => checkedDomain({ domain, timeZone })).value;

  const source = typeof options.source === 'function' ? options.source : undefined;
  const { low, high } = attempt(() => rangeOf(fields, 'xAxis')).value ?? {};
  const [end, setEnd] = useState<number>();
  const home: Range | undefined =
    low! < high!
      ? [span ? Math.max(high! - span, low!) : low!, high!]
      : span! > 0 && end !== undefined
        ? [end - span!, end]
        : undefined;
  const {
    answered: heard,
    hasWhole,
    ...status
  } = useSource(source, {
    domain: window ?? home,
    columns,
    isHeld: Boolean(held),
    isLog: (yAxis || undefined)?.scale === 'log',
    needsWhole: options.overview || span !== undefined,
  });
  const answered = useMemo(() => heard && { ...heard, isTime: isTime ?? heard.isTime }, [heard, isTime]);
  const newest = heard?.lines.length ? extentOf(heard.lines)[1] : undefined;
  if (span && hasWhole && newest !== end) setEnd(newest);
  useFailure(status.sourceError, (error) => safely(() => onSourceError?.(error)));

  const reading = source ? undefined : attempt(() => model.read(fields)).value;
  // A window that held the newest sample when it was set goes on holding it.
  const isOwn = options.domain === undefined && !source && !isAway;
  const lines = reading?.data.lines ?? [];
  const last = useRef({ domain, follows: undefined as boolean | undefined });
  const follows =
    (last.current.domain === domain ? last.current.follows : undefined) ??
    (window && lines.length ? window[1] >= extentOf(lines)[1] : undefined);
  useBeforePaint(() => void (last.current = { domain, follows }));

  const { hiddenGroups } = groups;
  const steering = { hiddenGroups, held, isOwn, follows: isOwn && follows };
  const props = { ...fields, ...steering, answered, domain, span, mark, trend };
  const { animation, state } = useRetarget(model, props, options);

  const rest = useRef<ReturnType<typeof setTimeout>>(undefined);
  useBeforePaint(() => () => clearTimeout(rest.current), []);
  function move([next, isDirect]: Parameters<LineChartAnimation['setDomain']>): void {
    const { y, height } = state.view;
    setHeld(isDirect ? [y, y + height] : undefined);
    setAway(Boolean(next && (next[0] > state.limits[1] || next[1] < state.limits[0])));
    set(next);
    clearTimeout(rest.current);
    if (isDirect) rest.current = setTimeout(() => setHeld(undefined), REST_MS);
  }
  const tell = useSync(options.syncId, 'window', move);
  const isOpenEnded = Boolean(source) && !hasWhole && !home;
  return {
    ...animation,
    ...groups,
    ...status,
    state,
    series: useMemo(() => state.data.lines.map(({ key, series: { xs, ys } }) => ({ key, xs, ys })), [state.data]),
    skipped: state.data.skipped,
    domain: state.domain,
    isOpenEnded,
    isZoomed: isOpenEnded ? Boolean(window) : !equal(state.domain, state.home),
    setDomain(...change) {
      move(change);
      tell(change);
    },
    rowsOf(key, x, nth) {
      const { length, columns: [places, , rows] = [] } = reading?.piles?.get(key) ?? {};
      const i = places ? seek(places, x, 0, length) + nth : -1;
      return data && !options.ys && places?.[i] === x ? [data[rows[i]]] : [];
    },
  };
}
