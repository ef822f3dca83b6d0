import { equal, refuse } from '@aquanim/core/input';
import {
  checkMorphOptions,
  depict,
  morphFrom,
  morphState,
  morphTransition,
  spansOf,
  type Depicting,
  type MorphFrame,
  type MorphOptions,
  type MorphState,
  type MorphTable,
} from '@aquanim/core/morph';
import { useMemo, useRef } from 'react';
import { scaling, type AnimationOptions, type ChartAnimation, type Unscaled } from '../clock/scales';
import type { ClockOptions } from '../clock/use-clock';
import { useRetarget, type Model } from '../clock/use-retarget';
import { useBeforePaint } from '../react/use-before-paint';
import { useControlled } from '../react/use-controlled';
import { attempt, useFailure } from '../react/use-failure';
import { useHiddenGroups, type HiddenGroups, type HiddenGroupsProps } from '../react/use-hidden-groups';
import { useRowNews } from '../react/use-row-news';
import { useStable } from '../react/use-stable';
import { sameKey, useReadings, type MorphDataProps, type Reading, type RowColors } from './use-table';

/** The props that `MorphChart` and `useMorph` share. */
export interface MorphProps<Row> extends MorphDataProps<Row>, MorphOptions, HiddenGroupsProps {
  /** The props to start from, where they differ: `from={{ representation: 'scatter' }}`. */
  from?: Partial<MorphDataProps<Row>>;
  /** The selected rows, by their index in `data`, or `null` for none. */
  selection?: readonly number[] | null;
  /** The selection to start with, where the chart keeps its own. With `name`, that follows its rows through new data. */
  defaultSelection?: readonly number[] | null;
  /** Called with each new selection, in ascending order, and its rows; and again when new data changes those rows. */
  onSelectionChange?: (selection: readonly number[] | null, rows: NoInfer<Row>[]) => void;
}

/** The options of `useMorph`. */
export interface UseMorphOptions<Row> extends MorphProps<Row>, AnimationOptions<MorphFrame> {}

/** What `useMorph` returns. */
export interface MorphAnimation<Row = unknown> extends ChartAnimation<MorphFrame>, HiddenGroups {
  /** The newest rows and representation, which the frame may not have reached. */
  state: MorphState;
  /** The selected rows, by their index in `data`. */
  selection: readonly number[] | null;
  /** Those rows themselves. */
  selectedRows: Row[];
  /** Selects rows, or with `null` none. */
  setSelection(selection: readonly number[] | null): void;
}

interface Props extends Depicting<never>, MorphOptions, Reading {
  data: readonly unknown[] | null | undefined;
}

interface State {
  picture: MorphState;
  options: MorphOptions;
}

const MODEL: Model<Props, State, MorphFrame> = {
  empty: {
    picture: /* @__PURE__ */ morphState<{ x: 0 }>([], {
      fields: ['x', 'x'],
      representation: () => ({ name: '', polygons: () => [] }),
    }),
    options: {},
  },
  stateOf({ data, table, ...props }) {
    if (table.error) throw table.error;
    return { options: checkMorphOptions(props), picture: depict((data ?? []) as never[], table.value, props) };
  },
  plan: (from, to) => morphTransition(from.picture, to.picture, to.options),
  replan: (frame, to) => morphFrom(frame, to.picture, to.options),
};

function checkSelection(selection: readonly number[] | null): void {
  if (selection !== null && !(Array.isArray(selection) && selection.every(Number.isInteger))) {
    refuse('selection', 'a list of row indices, or null', selection);
  }
}

const rowsAt = <Row>(data: readonly Row[] | null | undefined, indices: readonly number[] | null): Row[] =>
  (indices ?? []).map((index) => data?.[index] as Row).filter((row) => row != null);

/** The indices that the same names have in a new table. Rows that have gone are dropped. */
function carriedOver(selection: readonly number[], before: MorphTable, after: MorphTable): number[] | null {
  const selected = new Set(selection);
  const keys = new Set(before.keys.filter((_, position) => selected.has(before.indices[position])));
  const indices = [...after.indices.filter((_, position) => keys.has(after.keys[position]))];
  return indices.length > 0 ? indices : null;
}

/** Morphs rows from one representation to the next. `morphShapes` turns its frame into polygons of pixels. */
export function useMorph<Row>(options: UseMorphOptions<Row>): MorphAnimation<Row> {
  const { onFrame, scaled } = scaling(options, false, spansOf);
  return scaled(useMorphFrames({ ...options, onFrame }));
}

export function useMorphFrames<Row>(
  options: MorphProps<Row> & ClockOptions<MorphFrame>,
  colorsOf?: RowColors<Row>,
): Unscaled<MorphAnimation<Row>> {
  const { data, representation, match, align, stagger, from } = options;
  const hiding = useHiddenGroups(options);
  const [now, before] = useReadings({ ...options, hiddenGroups: hiding.hiddenGroups }, from, colorsOf);
  const orient = useStable(options.orient, sameKey);
  const fromOrient = useStable(from && 'orient' in from ? from.orient : orient, sameKey);
  const strings = useStable(options.strings);
  const { animation, state } = useRetarget(
    MODEL,
    { ...now, data, representation, orient, strings, match, align, stagger },
    { ...options, from: from && { ...from, ...before, orient: fromOrient } },
  );

  const report = (indices: readonly number[] | null) => options.onSelectionChange?.(indices, rowsAt(data, indices));
  const [chosen, setSelection] = useControlled(options.selection, options.defaultSelection ?? null, report);
  const { error } = attempt(() => checkSelection(chosen));
  useFailure(error, options.onError);
  const selection = error ? null : chosen;
  const selectedRows = useMemo(() => rowsAt(data, selection), [data, selection]);
  const table = now.table.value;
  const last = useRef({ table, data });
  const isNews = useRowNews();
  useBeforePaint(() => {
    const earlier = last.current;
    if (!table) return;
    last.current = { table, data };
    if (!earlier.table || !selection || (table === earlier.table && data === earlier.data)) return;
    const isCarried = table !== earlier.table && options.selection === undefined && options.name !== undefined;
    const next = isCarried ? carriedOver(selection, earlier.table, table) : selection;
    if (!equal(next, selection)) setSelection(next);
    else if (options.onSelectionChange && isNews(rowsAt(earlier.data, selection), selectedRows)) report(selection);
  });
  return {
    ...animation,
    ...hiding,
    error: animation.error ?? error,
    state: state.picture,
    selection,
    selectedRows,
    setSelection,
  };
}
