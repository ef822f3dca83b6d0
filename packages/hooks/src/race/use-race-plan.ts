import { accessor, type Field } from '@aquanim/core/input';
import { keyframes, planRace, type KeyframeOptions, type RaceOptions, type RacePlan } from '@aquanim/core/race';
import { useMemo } from 'react';
import { attempt, type Attempt } from '../react/use-failure';
import { sameProps, useStable } from '../react/use-stable';

/** The props that say what a race shows. */
export interface BarRaceProps<Row> extends Omit<KeyframeOptions<Row>, 'group'>, RaceOptions {
  /** Long rows, each with a time, a name and a value, or wide rows. In any order. */
  data: readonly Row[] | null | undefined;
  /** Groups the names, each group with one colour. Left out, each name has its own. */
  color?: Field<Row>;
}

/** Plans a race. Equal data in a new array, or a new inline accessor, gives the same plan. */
export function useRacePlan<Row>(props: BarRaceProps<Row> | undefined): Attempt<RacePlan | undefined> {
  const { data, time, name, value, columns, color, image, gaps, cumulative, ...rest } = props ?? { data: undefined };
  const input = useStable(
    props && { data, time, name, value, columns, group: color, image, gaps, cumulative },
    sameProps,
  );
  const read = useMemo(
    () =>
      attempt(() => {
        // `keyframes` would call this field `group` in its error.
        if (input?.group) accessor('color', input.group, input.data ?? []);
        return input && keyframes(input.data ?? [], input);
      }),
    [input],
  );
  const frames = useStable(read.value);

  const { top, method, duration, insertions, swapDuration, pace, order, domain } = rest;
  const { pinned, hiddenGroups, captions, foreshadow } = rest;
  const motion = { method, duration, insertions, swapDuration, pace };
  const options = useStable({ ...motion, top, order, domain, pinned, hiddenGroups, captions, foreshadow });
  const planned = useMemo(() => attempt(() => frames && planRace(frames, options)), [frames, options]);
  return read.error ? { error: read.error } : planned;
}
