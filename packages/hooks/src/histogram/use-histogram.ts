import { binsIn, histogramSpans, type Histogram, type HistogramFrame, type Source } from '@aquanim/core/histogram';
import { equal } from '@aquanim/core/input';
import { useEffect, useMemo, useRef, useState } from 'react';
import { scaling, type AnimationOptions, type ChartAnimation, type Unscaled } from '../clock/scales';
import type { ClockOptions } from '../clock/use-clock';
import { useRetarget } from '../clock/use-retarget';
import { useAxes } from '../react/use-axes';
import { useControlled } from '../react/use-controlled';
import { useHiddenGroups, type HiddenGroups, type HiddenGroupsProps } from '../react/use-hidden-groups';
import { useRemembered } from '../react/use-remembered';
import { useRowNews } from '../react/use-row-news';
import { useStable } from '../react/use-stable';
import { countOf, inputOf, modelOf, type HistogramDataProps, type Props } from './model';

/** `[low, high]`, in the data's units. Dates are milliseconds since 1970. */
export type HistogramRange = [low: number, high: number];

/** What `useHistogram` and `AnimatedHistogram` both take. */
export interface HistogramProps<Row> extends HistogramDataProps<Row>, HiddenGroupsProps {
  /** The props to start from, where they differ. */
  from?: HistogramDataProps<NoInfer<Row>>;
  /** The selection to start with, when `selection` is left out. */
  defaultSelection?: readonly [number, number] | null;
  /** Called with each new selection and its rows, again when new bins or data change either, and with `null` and no rows when it is cleared. */
  onSelectionChange?: (selection: HistogramRange | null, rows: NoInfer<Row>[]) => void;
}

/** The options of `useHistogram`. */
export interface UseHistogramOptions<Row> extends HistogramProps<Row>, AnimationOptions<HistogramFrame> {}

/** What `useHistogram` returns. */
export interface HistogramAnimation<Row = unknown> extends ChartAnimation<HistogramFrame>, HiddenGroups {
  /** The bins of the newest props, which the frame may not have reached. */
  histogram: Histogram;
  /** How many values were missing or not a number, or on a logarithmic axis zero or less. */
  skipped: number;
  /** How many values lie outside the bins. */
  outside: number;
  /** The current selection. */
  selection: readonly [number, number] | null;
  /** The rows in the selected bins. Empty with no selection, or with ready-made counts. */
  selectedRows: readonly Row[];
  /** Changes the selection. While `dragging`, the picture follows at once, and shares wait for the drag to end. */
  setSelection(selection: HistogramRange | null, options?: { dragging?: boolean }): void;
}

type Range = readonly [number, number] | null;

/** What the chart needs in place of `selectedRows`, which it would not use. */
export interface HistogramFrames extends Omit<Unscaled<HistogramAnimation>, 'selectedRows'> {
  /** The values behind the newest props. Equal counts are one state, so the state's may be older. */
  source?: Source;
}

const rowsIn = <Row>(histogram: Histogram, source: Source | undefined, range: Range | undefined): Row[] =>
  (range && source ? source.rows(histogram.edges, ...binsIn(histogram, range)) : []) as Row[];

/** Bins the data, and animates to each new set of props with the laws intact. */
export function useHistogram<Row>(options: UseHistogramOptions<Row>): HistogramAnimation<Row> {
  const { onFrame, scaled } = scaling(options, false, (frame) => histogramSpans(frame, options.axis));
  const { source, ...animation } = useHistogramFrames({ ...options, onFrame });
  const { histogram } = animation;
  const selectedRows = useMemo(() => rowsIn<Row>(histogram, source, histogram.selection), [histogram, source]);
  return scaled({ ...animation, selectedRows });
}

export function useHistogramFrames<Row>(
  options: HistogramProps<Row> & ClockOptions<HistogramFrame> & Pick<Props, 'xLabel'>,
): HistogramFrames {
  const count = useRemembered(countOf);
  const [model] = useState(() => modelOf(count));
  const [isDragging, setDragging] = useState(false);
  const report = (range: Range): void =>
    options.onSelectionChange?.(range && [...range], rowsIn(histogram, source, range));
  const [selection, select] = useControlled<Range>(options.selection, options.defaultSelection ?? null, report);
  // Each new set of bins selects by the range that was first asked for, or a slider would walk the selection away.
  const [moved, setMoved] = useState<{ asked: Range; told: Range }>();
  const asked = moved && equal(selection, moved.told) ? moved.asked : selection;

  const { showShare, flow, xLabel, axis } = options;
  const hiding = useHiddenGroups(options);
  const input = inputOf({ ...options, ...hiding } as Props);
  const selections = useStable(options.selections);
  const props = {
    ...input,
    ...useAxes(options),
    selection: asked,
    selections,
    showShare,
    flow,
    xLabel,
    axis,
    isDragging,
  };
  const { animation, state } = useRetarget(model, props as Props, { ...options, from: options.from as Props });
  const { histogram, skipped, outside } = state;
  const source = animation.error ? undefined : count(input).source;

  const { edges, counts, groups, total } = histogram;
  const bins = [edges, counts, groups];
  const seen = useRef({ bins, source });
  const isNews = useRowNews();
  // eslint-disable-next-line react-hooks/exhaustive-deps
  useEffect(() => {
    if (animation.error) return;
    const before = seen.current;
    seen.current = { bins, source };
    if (!asked) return;
    if (equal(before.bins, bins)) {
      const held = (by?: Source): Row[] => rowsIn(histogram, by, selection);
      if (options.onSelectionChange && source !== before.source && isNews(held(before.source), held(source)))
        report(selection);
      return;
    }
    const [first, last] = binsIn(histogram, asked);
    const told: Range = !total ? selection : first > last ? [asked[0], asked[0]] : [edges[first], edges[last + 1]];
    if (equal(told, selection)) return void report(told);
    setMoved({ asked, told });
    select(told);
  });
  const [setSelection] = useState((): HistogramAnimation['setSelection'] => (range, { dragging = false } = {}) => {
    setDragging(dragging);
    setMoved(undefined);
    select(range);
  });
  return { ...animation, ...hiding, histogram, skipped, outside, selection, setSelection, source };
}
