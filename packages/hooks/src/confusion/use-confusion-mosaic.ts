import {
  checkOptions,
  exampleFinder,
  grouping,
  keepClasses,
  MOST_CELLS,
  route,
  tableOf,
  tally,
  type ConfusionClass,
  type ConfusionFrame,
  type ConfusionInput,
  type ConfusionOptions,
  type TallyState,
} from '@aquanim/core/confusion';
import { useCallback, useMemo } from 'react';
import { scaling, type AnimationOptions, type ChartAnimation, type Unscaled } from '../clock/scales';
import type { ClockOptions } from '../clock/use-clock';
import { useRetarget, type Model } from '../clock/use-retarget';
import { hiddenSet, useHiddenGroups, type HiddenGroups, type HiddenGroupsProps } from '../react/use-hidden-groups';
import { useStable } from '../react/use-stable';

/** A classifier's results, and how to show them. */
export interface ConfusionProps<Row = unknown>
  extends ConfusionInput<Row>, ConfusionOptions, Pick<HiddenGroupsProps, 'hiddenGroups'> {}

/** What `useConfusionMosaic` takes. */
export interface UseConfusionMosaicOptions<Row = unknown>
  extends ConfusionProps<Row>, HiddenGroupsProps, AnimationOptions<ConfusionFrame> {
  /** The props to start from, where they differ. */
  from?: ConfusionProps<Row>;
  /** Rests at the end of each stage until the reader steps on. */
  stepwise?: boolean;
}

/** What `useConfusionMosaic` returns. */
export interface ConfusionMosaicAnimation extends ChartAnimation<ConfusionFrame>, HiddenGroups {
  /** The newest data's classes with their totals, merged and in order. The frame may not have reached them. */
  classes: readonly ConfusionClass[];
  /** The newest data's non-empty cells, row by row, as places in `classes` and a count. */
  cells: readonly (readonly [actual: number, predicted: number, count: number])[];
  /** The count of all examples. */
  total: number;
  /** How many examples or cells were left out. */
  skipped: number;
  /** The indices of a cell's examples in the input. Undefined where the input is a matrix. */
  examples(cell: { actual: string; predicted: string }): number[] | undefined;
  /** Plays to the next boundary between stages, forwards or backwards, and rests there. */
  step(direction: 1 | -1): void;
}

/** All the classes of the input, hidden ones too. */
export interface Roster {
  labels: string[];
  /** The name that each is shown under. */
  shownAs: string[];
}

type State = TallyState & { roster: Roster };

const MODEL: Model<ConfusionProps, State, ConfusionFrame> = {
  empty: { tally: { labels: [], entries: [], skipped: 0 }, roster: { labels: [], shownAs: [] } },
  stateOf(props) {
    const options = checkOptions(props);
    const whole = tally(props, MOST_CELLS);
    const [nameOf, hidden] = [grouping(props.groups), hiddenSet(props.hiddenGroups)];
    return {
      ...options,
      tally: hidden.size > 0 ? keepClasses(whole, (label) => !hidden.has(nameOf(label))) : whole,
      roster: { labels: whole.labels, shownAs: whole.labels.map(nameOf) },
    };
  },
  plan: route,
};

/**
 * Animates a confusion matrix toward its newest props, for you to draw. The fluctuation diagram's view is square, so
 * give it an equal `width` and `height`.
 */
export function useConfusionMosaic<Row>(options: UseConfusionMosaicOptions<Row>): ConfusionMosaicAnimation {
  const { onFrame, scaled } = scaling(options);
  const { roster, ...animation } = useConfusionFrames({ ...options, onFrame });
  return scaled(animation);
}

export function useConfusionFrames<Row>(
  options: Omit<UseConfusionMosaicOptions<Row>, 'onFrame'> & ClockOptions<ConfusionFrame>,
): Unscaled<ConfusionMosaicAnimation> & { roster: Roster } {
  const { matrix, rows, data, actual, predicted, weights } = options;
  const { view, given, normalize, order, errorsOnly, marginals, shade } = options;
  // Written inline, these would otherwise have every example counted again on each render.
  const labels = useStable(options.labels);
  const groups = useStable(options.groups);
  const input = useMemo(
    () => ({ matrix, rows, data, actual, predicted, weights, labels }),
    [matrix, rows, data, actual, predicted, weights, labels],
  );
  const { hiddenGroups, toggleGroup } = useHiddenGroups(options);
  const props = { ...input, view, given, normalize, order, groups, hiddenGroups, errorsOnly, marginals, shade };
  const model = MODEL as Model<ConfusionProps<Row>, State, ConfusionFrame>;
  const { animation, state, retargeter } = useRetarget(model, props, options);
  const table = useMemo(() => tableOf(state.tally, state.groups, state.order), [state]);
  return {
    ...animation,
    roster: state.roster,
    hiddenGroups,
    toggleGroup,
    classes: table.classes,
    cells: table.entries,
    total: table.total,
    skipped: state.tally.skipped,
    examples: useMemo(() => exampleFinder(input, groups), [input, groups]),
    step: useCallback((direction) => retargeter.step(direction), [retargeter]),
  };
}
