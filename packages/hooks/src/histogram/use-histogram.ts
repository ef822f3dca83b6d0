import {
  checkedFlow,
  histogramOf,
  planHistogram,
  resumeHistogram,
  tally,
  type Histogram,
  type HistogramData,
  type HistogramFlow,
  type HistogramFrame,
  type HistogramState,
  type Recount,
  type Tally,
} from '@aquanim/core/histogram';
import { still } from '@aquanim/core/transition';
import { useState } from 'react';
import { scaling, type AnimationOptions, type ChartAnimation, type Unscaled } from '../clock/scales';
import type { ClockOptions } from '../clock/use-clock';
import { useRetarget, type Model } from '../clock/use-retarget';
import { useControlled } from '../react/use-controlled';
import { sameProps, useStable } from '../react/use-stable';

/** `[low, high]`, in the data's units. Dates are milliseconds since 1970. */
export type HistogramRange = [low: number, high: number];

/** The props that decide what a histogram shows. */
export interface HistogramDataProps<Row>
  extends HistogramData<Row>, Pick<HistogramState, 'selection' | 'selections' | 'showShare'> {
  /** How liquid gets to new bins. `'direct'` by default; with `'vessels'` neighbouring bins level out. */
  flow?: HistogramFlow;
}

/** What `useHistogram` and `AnimatedHistogram` both take. */
export interface HistogramProps<Row> extends HistogramDataProps<Row> {
  /** The props to start from, where they differ. */
  from?: HistogramDataProps<NoInfer<Row>>;
  /** The selection to start with, when `selection` is left out. */
  defaultSelection?: readonly [number, number] | null;
  /** Called with each new selection, and with `null` when it is cleared. */
  onSelectionChange?: (selection: HistogramRange | null) => void;
}

/** The options of `useHistogram`. */
export interface UseHistogramOptions<Row> extends HistogramProps<Row>, AnimationOptions<HistogramFrame> {}

/** What `useHistogram` returns. */
export interface HistogramAnimation extends ChartAnimation<HistogramFrame> {
  /** The bins of the newest props, which the frame may not have reached. */
  histogram: Histogram;
  /** How many values were dirty. */
  skipped: number;
  /** How many values lie outside the bins. */
  outside: number;
  /** The current selection. */
  selection: readonly [number, number] | null;
  /** Changes the selection. While `dragging`, the picture follows at once, and shares wait for the drag to end. */
  setSelection(selection: HistogramRange | null, options?: { dragging?: boolean }): void;
}

interface Props extends HistogramDataProps<unknown> {
  xLabel?: string;
  isDragging?: boolean;
}

interface State extends Pick<Tally, 'skipped' | 'outside'> {
  histogram: Histogram;
  flow?: HistogramFlow;
  isDragging?: boolean;
  recount?: Recount;
}

const dataOf = <Row>(props: HistogramData<Row>): HistogramData<Row> => {
  const { data, value, weights, color, bins, binWidth, domain, edges, counts, groups } = props;
  return { data, value, weights, color, bins, binWidth, domain, edges, counts, groups };
};

/** Each chart has its own model, which remembers its last count so that a change of selection reads no rows. */
function createModel(): Model<Props, State, HistogramFrame> {
  let last: { input: HistogramData<unknown>; counted: Tally } | undefined;
  return {
    empty: { histogram: histogramOf({ edges: [0, 1], counts: [0] }), skipped: 0, outside: 0 },
    stateOf(props) {
      const { selection, selections, showShare, flow, isDragging, value, xLabel } = props;
      const input = dataOf(props);
      if (!last || !sameProps(last.input, input)) last = { input, counted: tally(input) };
      const { skipped, outside, recount } = last.counted;
      const histogram = histogramOf({ ...last.counted, selection, selections, showShare: showShare && !isDragging });
      // The title belongs to the state, so that bars on their way out keep their own.
      histogram.label = xLabel ?? (typeof value === 'string' ? value : undefined);
      const state = { histogram, skipped, outside, isDragging, flow: checkedFlow(flow) };
      // States are compared by their enumerable properties, and equal counts are the same state whatever made them.
      return Object.defineProperty(state, 'recount', { value: recount });
    },
    plan(from, { histogram, flow, isDragging }) {
      const transition = planHistogram(from.histogram, histogram, { flow, recount: from.recount });
      const isAtOnce = (isDragging || from.isDragging) && transition.stages.every(({ name }) => name === 'select');
      return isAtOnce ? still(transition.at(1)) : transition;
    },
    replan: (frame, { histogram, flow }) => resumeHistogram(frame, histogram, flow),
  };
}

/** Bins the data, and animates to each new set of props with the laws intact. */
export function useHistogram<Row>(options: UseHistogramOptions<Row>): HistogramAnimation {
  const { onFrame, scaled } = scaling(options);
  return scaled(useHistogramFrames({ ...options, onFrame }));
}

export function useHistogramFrames<Row>(
  options: HistogramProps<Row> & ClockOptions<HistogramFrame> & Pick<Props, 'xLabel'>,
): Unscaled<HistogramAnimation> {
  const [model] = useState(createModel);
  const [isDragging, setDragging] = useState(false);
  const [selection, select] = useControlled<readonly [number, number] | null>(
    options.selection,
    options.defaultSelection ?? null,
    (range) => options.onSelectionChange?.(range && [...range]),
  );
  const { showShare, flow, xLabel } = options;
  const selections = useStable(options.selections);
  const props = { ...dataOf(options), selection, selections, showShare, flow, xLabel, isDragging } as Props;
  const { animation, state } = useRetarget(model, props, { ...options, from: options.from as Props });
  const [setSelection] = useState((): HistogramAnimation['setSelection'] => (range, { dragging = false } = {}) => {
    setDragging(dragging);
    select(range);
  });
  const { histogram, skipped, outside } = state;
  return { ...animation, histogram, skipped, outside, selection, setSelection };
}
