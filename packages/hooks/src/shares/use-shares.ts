import { numberFormats } from '@aquanim/core/format';
import { sameColors, type ColorScheme } from '@aquanim/core/paint';
import {
  keepPlaces,
  tallyShares,
  type SharesFields,
  type SharesFrame,
  type SharesState,
  type Tallied,
} from '@aquanim/core/shares';
import { useMemo, useRef } from 'react';
import { scaling, type AnimationOptions, type ChartAnimation, type Unscaled } from '../clock/scales';
import { DEFAULT_SIZE, type ClockOptions } from '../clock/use-clock';
import { useRetarget } from '../clock/use-retarget';
import { useBeforePaint } from '../react/use-before-paint';
import { useColorPlaces } from '../react/use-color-places';
import { useControlled } from '../react/use-controlled';
import { attempt } from '../react/use-failure';
import { useHiddenGroups, type HiddenGroups, type HiddenGroupsProps } from '../react/use-hidden-groups';
import { sameProps, useStable } from '../react/use-stable';
import { colorNames, fieldsOf, modelOf, type SharesDataProps } from './model';

/** The props that `useShares` and `AnimatedShares` share. */
export interface SharesProps<Row> extends SharesDataProps<Row>, HiddenGroupsProps {
  /** The props to start from, where they differ. */
  from?: Partial<SharesDataProps<Row>>;
  /** The group that is open at first, if you do not control `path`. */
  defaultPath?: readonly string[];
  /** Called when the reader opens a group, or goes back. */
  onPathChange?: (path: readonly string[]) => void;
  /** Writes a value. */
  formatValue?: (value: number) => string;
}

/** The options of `useShares`. */
export interface UseSharesOptions<Row> extends SharesProps<Row>, AnimationOptions<SharesFrame> {
  /** Replaces the name of what `top` folds together. */
  strings?: { other?: string };
}

/** What `useShares` returns. */
export interface SharesAnimation extends ChartAnimation<SharesFrame>, HiddenGroups {
  /** The newest items. Those that are not on show have a value of 0. The frame may still be on its way there. */
  state: SharesState;
  /** How many rows were left out, as their name or value was missing or not a number. */
  skipped: number;
  /** The group that is open: as much of the path that was asked for as exists. */
  path: readonly string[];
  /** Opens a group, or with `[]` shows all. */
  setPath(path: readonly string[]): void;
}

const FITTED = /* @__PURE__ */ modelOf(true);
const SIZED = /* @__PURE__ */ modelOf(false);
const USUAL_ASPECT = 1.6;

/** A treemap, a pie, a donut, a stacked bar or bars with no markup: each frame's outlines, and the scales that draw them. */
export function useShares<Row>(options: UseSharesOptions<Row>): SharesAnimation {
  const { width = DEFAULT_SIZE.width, height = DEFAULT_SIZE.height } = options;
  const { onFrame, scaled } = scaling(options);
  const { number } = useMemo(() => numberFormats(), []);
  return scaled(useSharesFrames({ ...options, onFrame }, number, (height && width / height) || 1));
}

/** With no `aspect`, the caller fits each frame to its picture. */
export function useSharesFrames<Row>(
  given: Omit<UseSharesOptions<Row>, 'onFrame'> & ClockOptions<SharesFrame>,
  number: (value: number) => string,
  aspect?: number,
): Unscaled<SharesAnimation> & { places: ReadonlyMap<string, number> } {
  // Nothing here looks inside a row.
  const options = given as typeof given & SharesProps<unknown>;
  const { layout, order, top, group, formatValue: write = number } = options;
  const [path, setPath] = useControlled(options.path, options.defaultPath ?? [], options.onPathChange);
  const hiding = useHiddenGroups(options);
  const colors = useStable(options.colors as ColorScheme, sameColors as never);

  // A pinned frame must not depend on what came before it.
  const isRemembered = !options.arrangeBy && options.progress === undefined && order !== 'data';
  const fields = useStable(fieldsOf(options as SharesFields<unknown>), sameProps);
  const grouping = String(group);
  const last = useRef<[string?, Tallied[]?]>([]);
  const known = useMemo(() => {
    const { value: tally } = attempt(() => tallyShares(fields));
    const [grouped, items] = last.current;
    if (tally && items && isRemembered && grouped === grouping)
      tally.items = keepPlaces(items, tally.items, USUAL_ASPECT);
    return { fields, tally, names: colorNames(tally?.items ?? []) };
  }, [fields, grouping, isRemembered]);
  useBeforePaint(() => {
    if (known.tally) last.current = [grouping, known.tally.items];
  });

  const places = useColorPlaces([group].flat()[0] ?? options.name, known.names);
  const { hiddenGroups } = hiding;
  const other = options.strings?.other ?? 'Other';
  const props = { ...fields, layout, order, top, path, hiddenGroups, colors, other, write, known, places };
  const { animation, state } = useRetarget(
    aspect ? SIZED : FITTED,
    { ...props, aspect: aspect ?? USUAL_ASPECT },
    options as never,
  );
  return { ...animation, ...hiding, state, skipped: state.skipped, path: state.path, setPath, places };
}
