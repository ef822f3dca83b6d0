import { toName } from '@aquanim/core/input';
import { sameColors } from '@aquanim/core/paint';
import {
  fullState,
  ordered,
  resumeStacked,
  stackedTransition,
  tabulate,
  type FullState,
  type StackedFields,
  type StackedFrame,
  type StackedOrder,
  type StackedState,
} from '@aquanim/core/stacked';
import { scaling, type AnimationOptions, type ChartAnimation, type Unscaled } from '../clock/scales';
import type { ClockOptions } from '../clock/use-clock';
import { useRetarget, type Model } from '../clock/use-retarget';
import { useControlled } from '../react/use-controlled';
import { useStable } from '../react/use-stable';

/** The props that decide what stacked bars show. */
export interface StackedBarsDataProps<Row>
  extends StackedFields<Row>, Pick<StackedState, 'layout' | 'baseline' | 'orientation' | 'colors'> {
  /** The order of the bars. `'data'`, the default, is that of first appearance. */
  order?: StackedOrder;
}

/** The props that `useStackedBars` and `AnimatedStackedBars` share. */
export interface StackedBarsProps<Row> extends StackedBarsDataProps<Row> {
  /** The props to start from, where they differ. */
  from?: Partial<StackedBarsDataProps<Row>>;
  /** The baseline to begin with, where `baseline` is left out. */
  defaultBaseline?: string | null;
  /** Called with the series that the reader chose, or with `null` for the series' own order. */
  onBaselineChange?: (baseline: string | null) => void;
}

/** The options of `useStackedBars`. */
export interface UseStackedBarsOptions<Row> extends StackedBarsProps<Row>, AnimationOptions<StackedFrame> {}

/** What `useStackedBars` returns. */
export interface StackedBarsAnimation extends ChartAnimation<StackedFrame> {
  /** The newest table, in the bars' order, with a colour for each series. The frame may still be on its way there. */
  state: Required<StackedState> & { colors: readonly string[] };
  /** How many dirty values were left out. */
  skipped: number;
  /** The chosen series, or `null`. */
  baseline: string | null;
  /** Brings a series to the axis, or with `null` restores the series' own order. */
  setBaseline(baseline: string | null): void;
}

// The model never looks inside a row, so one serves every type of row.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
const MODEL: Model<StackedBarsDataProps<any>, FullState & { skipped: number }, StackedFrame> = {
  empty: {
    categories: [],
    series: [],
    values: [],
    colors: [],
    layout: 'stacked',
    orientation: 'vertical',
    baseline: null,
    skipped: 0,
  },
  stateOf(props) {
    const table = tabulate(props);
    const state = fullState({ ...props, ...table, baseline: toName(props.baseline) });
    return { ...ordered(state, props.order), skipped: table.skipped };
  },
  plan: stackedTransition,
  replan: resumeStacked,
};

/** Stacked, grouped or 100% bars with no markup: each frame's segments, and the scales that draw them. */
export function useStackedBars<Row>(options: UseStackedBarsOptions<Row>): StackedBarsAnimation {
  const { onFrame, scaled } = scaling(options);
  return scaled(useStackedFrames({ ...options, onFrame }));
}

export function useStackedFrames<Row>(
  options: StackedBarsProps<Row> & ClockOptions<StackedFrame>,
): Unscaled<StackedBarsAnimation> {
  const { data, category, series, value, layout, orientation, order, defaultBaseline = null } = options;
  const colors = useStable(options.colors, sameColors);
  const [baseline, setBaseline] = useControlled(options.baseline, defaultBaseline, options.onBaselineChange);
  const props = { data, category, series, value, layout, orientation, order, colors, baseline };
  const { animation, state } = useRetarget(MODEL, props, options);
  return { ...animation, state, skipped: state.skipped, baseline, setBaseline };
}
