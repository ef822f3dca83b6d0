import { rangeOf, type AxisProps } from '@aquanim/core/axis';
import { accessor, refuse, type Field } from '@aquanim/core/input';
import {
  planRace,
  readRace,
  type KeyframeOptions,
  type RaceOptions,
  type RacePlan,
  type RaceRows,
} from '@aquanim/core/race';
import { useMemo } from 'react';
import { attempt, type Attempt } from '../react/use-failure';
import { sameProps, useStable } from '../react/use-stable';

/** The props that say what a race shows. */
export interface BarRaceProps<Row>
  extends Omit<KeyframeOptions<Row>, 'group' | 'scale' | 'timeZone'>, RaceOptions, AxisProps {
  /** Long rows, each with a time, a name and a value, or wide rows. In any order. */
  data: readonly Row[] | null | undefined;
  /** Groups the names, each group with one colour. Left out, each name has its own. */
  color?: Field<Row>;
}

/** What the axis of values asks for. It is the x axis, unless the chart draws columns. */
function valueRange(props: AxisProps & { orientation?: string }) {
  const [values, names] =
    props.orientation === 'vertical' ? (['yAxis', 'xAxis'] as const) : (['xAxis', 'yAxis'] as const);
  const { low, high, isLog } = rangeOf(props, names);
  if (isLog || (low ?? high) !== undefined)
    refuse(names, `without a domain or a scale, as the values are on ${values}`, props[names]);
  return rangeOf(props, values);
}

/** Plans a race. Equal data in a new array, or a new inline accessor, gives the same plan. */
export function useRacePlan<Row>(
  props: BarRaceProps<Row> | undefined,
): Attempt<RacePlan | undefined> & { rowsOf?: RaceRows<Row> } {
  const { data, time, name, value, columns, color, image, gaps, cumulative, timeZone, ...rest } = props ?? {
    data: undefined,
  };
  const range = attempt(() => props && valueRange(props));
  const axis = useStable(range.value);
  const scale = axis?.isLog ? ('log' as const) : undefined;
  const input = useStable(
    props && { data, time, name, value, columns, group: color, image, gaps, cumulative, timeZone, scale },
    sameProps,
  );
  const read = useMemo(
    () =>
      attempt(() => {
        // `keyframes` would call this field `group` in its error.
        if (input?.group) accessor('color', input.group, input.data ?? []);
        return input && readRace(input.data ?? [], input);
      }),
    [input],
  );
  const frames = useStable(read.value?.[0]);

  const { top, method, duration, insertions, swapDuration, pace, order, domain } = rest;
  const { pinned, hiddenGroups, captions, foreshadow } = rest;
  const motion = { method, duration, insertions, swapDuration, pace };
  const options = useStable({ ...motion, top, order, domain, pinned, hiddenGroups, captions, foreshadow });
  const planned = useMemo(() => attempt(() => frames && planRace(frames, options, axis)), [frames, options, axis]);
  const error = range.error ?? read.error;
  return error ? { error } : { ...planned, rowsOf: read.value?.[1] };
}
