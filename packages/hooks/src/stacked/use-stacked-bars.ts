import { sameColors } from '@aquanim/core/paint';
import {
  stackedSpans,
  tabulate,
  type StackedFields,
  type StackedFrame,
  type StackedState,
} from '@aquanim/core/stacked';
import { useMemo, useState } from 'react';
import { scaling, type AnimationOptions, type ChartAnimation, type Unscaled } from '../clock/scales';
import type { ClockOptions } from '../clock/use-clock';
import { useRetarget } from '../clock/use-retarget';
import { useAxes } from '../react/use-axes';
import { useColorPlaces } from '../react/use-color-places';
import { useControlled } from '../react/use-controlled';
import { attempt } from '../react/use-failure';
import { useHiddenGroups, type HiddenGroups, type HiddenGroupsProps } from '../react/use-hidden-groups';
import { useRemembered } from '../react/use-remembered';
import { useStable } from '../react/use-stable';
import { modelOf, type Dealt, type StackedBarsDataProps } from './model';

/** The props that `useStackedBars` and `AnimatedStackedBars` share. */
export interface StackedBarsProps<Row> extends StackedBarsDataProps<Row>, HiddenGroupsProps {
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
export interface StackedBarsAnimation extends ChartAnimation<StackedFrame>, HiddenGroups {
  /** The newest table, in the bars' order, with a colour for each series. The frame may still be on its way there. */
  state: Required<StackedState> & { colors: readonly string[] };
  /** How many values were missing or not a number. */
  skipped: number;
  /** Every series of the newest table with its colour, hidden or not. */
  legend: readonly { name: string; color: string }[];
  /** The chosen series, or `null`. */
  baseline: string | null;
  /** Brings a series to the axis, or with `null` restores the series' own order. */
  setBaseline(baseline: string | null): void;
}

/** What the series' names stand for. A list of columns is a filter, so a new list deals no new colours. */
const fieldOf = <Row>({ series, value }: StackedFields<Row>): string =>
  Array.isArray(series) ? '' : String(series ?? value);

/** Stacked, grouped or 100% bars with no markup: each frame's segments, and the scales that draw them. */
export function useStackedBars<Row>(options: UseStackedBarsOptions<Row>): StackedBarsAnimation {
  const { onFrame, scaled } = scaling(options, false, stackedSpans);
  return scaled(useStackedFrames({ ...options, onFrame })[0]);
}

export function useStackedFrames<Row>(
  options: StackedBarsProps<Row> & ClockOptions<StackedFrame>,
): [Unscaled<StackedBarsAnimation>, Dealt | undefined] {
  const { data, category, series, value, layout, orientation, order, from, defaultBaseline = null } = options;
  const remembered = useRemembered(tabulate<Row>);
  const tableOf = ({ data, category, series, value }: StackedFields<Row>) =>
    remembered({ data, category, series, value });
  const [model] = useState(() => modelOf(tableOf));

  // The model reports bad props.
  const table = attempt(() => tableOf(options)).value;
  const field = fieldOf(options);
  const start = { ...options, ...from };
  const namesAtStart = (): readonly string[] =>
    (fieldOf(start) === field && attempt(() => tableOf(start)).value?.series) || [];
  const [first] = useState(() => ({ field, names: namesAtStart() }));
  const earlier = options.progress !== undefined ? namesAtStart() : first.field === field ? first.names : [];
  const places = useColorPlaces(field, [...earlier, ...(table?.series ?? [])]);
  // Only a new name deals the colours again.
  // eslint-disable-next-line react-hooks/exhaustive-deps
  const dealt = useMemo(() => table && { names: [...places.keys()], table }, [places, !table]);

  const colors = useStable(options.colors, sameColors);
  const [baseline, setBaseline] = useControlled(options.baseline, defaultBaseline, options.onBaselineChange);
  const hiding = useHiddenGroups(options);
  const { hiddenGroups } = hiding;
  const props = { data, category, series, value, layout, orientation, order, colors, baseline, hiddenGroups, dealt };
  const { animation, state } = useRetarget(model, { ...props, ...useAxes(options) }, options);
  const { skipped, legend } = state;
  return [{ ...animation, ...hiding, state, skipped, legend, baseline, setBaseline }, dealt];
}
