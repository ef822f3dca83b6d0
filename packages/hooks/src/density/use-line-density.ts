import {
  spansOf,
  type DensityFrame,
  type DensitySeries,
  type DensityState,
  type FullFrame,
  type SeriesQuery,
} from '@aquanim/core/density';
import { useEffect, useMemo, useState } from 'react';
import { safely } from '../clock/safely';
import { scaling, type AnimationOptions, type ChartAnimation, type Unscaled } from '../clock/scales';
import type { ClockOptions } from '../clock/use-clock';
import { useRetarget } from '../clock/use-retarget';
import { useControlled } from '../react/use-controlled';
import { useLatest } from '../react/use-latest';
import { useStable } from '../react/use-stable';
import { densityModel, type LineDensityDataProps } from './model';

/** The props that `useLineDensity` and `LineDensity` share. */
export interface LineDensityBaseProps<Row> extends LineDensityDataProps<Row> {
  /** The props to start from, where they differ. */
  from?: Partial<LineDensityDataProps<Row>>;
  /** The queries to begin with, where `queries` is left out. */
  defaultQueries?: readonly SeriesQuery[];
  /** Called as the reader draws, moves, resizes or removes a query. A date comes as milliseconds since 1970. */
  onQueriesChange?: (queries: readonly SeriesQuery[]) => void;
  /** Called with the keys of the series that match, on mounting and whenever they change. `rows` is made when read. */
  onMatchesChange?: (keys: readonly string[], matched: { readonly rows: readonly Row[] }) => void;
}

/** The options of `useLineDensity`. */
export interface UseLineDensityOptions<Row> extends LineDensityBaseProps<Row>, AnimationOptions<DensityFrame> {}

/** What `useLineDensity` returns. */
export interface LineDensityAnimation extends ChartAnimation<DensityFrame> {
  /** Every series of the newest data. */
  series: readonly DensitySeries[];
  /** The keys of those that meet the newest queries, in the data's order. */
  matches: readonly string[];
  /** How many values were missing or not a number. */
  skipped: number;
  /** The newest queries. */
  queries: readonly SeriesQuery[];
  /** Replaces them. With `isDirect`, as under a drag, the change shows at once. */
  setQueries(queries: readonly SeriesQuery[], isDirect?: boolean): void;
}

export type DensityFrames<Row> = Unscaled<Omit<LineDensityAnimation, 'frame' | 'transition'>> &
  Unscaled<ChartAnimation<FullFrame>> & { state: DensityState; rowsOf(key: string): Row[] };

/** Many series with no markup: each frame's density, representative lines and queries, and the scales for them. */
export function useLineDensity<Row>(options: UseLineDensityOptions<Row>): LineDensityAnimation {
  const { onFrame, scaled } = scaling<FullFrame>(options, false, spansOf);
  return scaled(useDensityFrames({ ...options, onFrame }));
}

export function useDensityFrames<Row>(
  options: LineDensityBaseProps<Row> & ClockOptions<FullFrame>,
): DensityFrames<Row> {
  const { data, x, y, series, timeZone, representatives, defaultQueries = [] } = options;
  const [model] = useState(densityModel<Row>);
  const [given, set] = useControlled(options.queries, defaultQueries, options.onQueriesChange);
  // Of an axis, only what moves the picture, so that an inline format starts nothing.
  const ranges = [options.xAxis, options.yAxis].map((axis) => axis && { domain: axis.domain, scale: axis.scale });
  const [queries, xAxis, yAxis] = useStable([given ?? [], ranges[0], ranges[1]] as const);
  const props = { data, x, y, series, timeZone, representatives, queries, xAxis, yAxis };
  const { animation, state } = useRetarget(model, props, options);
  const { bundle } = state;
  const matches = useStable(useMemo(() => state.matches.map((s) => state.bundle.series[s].key), [state]));
  const rowsOf = (key: string): Row[] =>
    model.rows
      .get(bundle)
      ?.get(key)
      ?.map((row) => data![row]) ?? [];

  const latest = useLatest({ report: options.onMatchesChange, rowsOf });
  const isGood = !animation.error;
  useEffect(() => {
    const { report, rowsOf } = latest.current;
    const matched = {
      get rows() {
        return [...new Set(matches.flatMap(rowsOf))];
      },
    };
    if (isGood) safely(() => report?.(matches, matched));
  }, [latest, matches, bundle, isGood]);

  const setQueries: LineDensityAnimation['setQueries'] = (next, isDirect) => {
    Object.assign(model, { isDirect });
    set(next);
  };
  return { ...animation, state, series: bundle.series, skipped: bundle.skipped, matches, queries, setQueries, rowsOf };
}
