import { equal, refuse } from '@aquanim/core/input';
import {
  checkMorphOptions,
  depict,
  morphFrom,
  morphState,
  morphTable,
  morphTransition,
  type DepictOptions,
  type MorphFrame,
  type MorphOptions,
  type MorphState,
  type MorphTable,
  type MorphTableOptions,
} from '@aquanim/core/morph';
import { useMemo, useRef } from 'react';
import { scaling, type AnimationOptions, type ChartAnimation, type Unscaled } from '../clock/scales';
import type { ClockOptions } from '../clock/use-clock';
import { useRetarget, type Model } from '../clock/use-retarget';
import { useBeforePaint } from '../react/use-before-paint';
import { useControlled } from '../react/use-controlled';
import { attempt, useFailure, type Attempt } from '../react/use-failure';
import { useStable } from '../react/use-stable';

/** What a morph shows. A change to any of these animates. */
export interface MorphDataProps<Row> extends MorphTableOptions<Row>, DepictOptions<Row> {
  /** The rows. Left empty, as while they load, the chart shows its empty state. */
  data: readonly Row[] | null | undefined;
}

/** The props that `MorphChart` and `useMorph` share. */
export interface MorphProps<Row> extends MorphDataProps<Row>, MorphOptions {
  /** The props to start from, where they differ: `from={{ representation: 'scatter' }}`. */
  from?: Partial<MorphDataProps<Row>>;
  /** The selected rows, by their index in `data`, or `null` for none. */
  selection?: readonly number[] | null;
  /** The selection to start with, where the chart keeps its own. With `name`, that follows its rows through new data. */
  defaultSelection?: readonly number[] | null;
  /** Called with each new selection, in ascending order. */
  onSelectionChange?: (selection: readonly number[] | null) => void;
}

/** The options of `useMorph`. */
export interface UseMorphOptions<Row> extends MorphProps<Row>, AnimationOptions<MorphFrame> {}

/** What `useMorph` returns. */
export interface MorphAnimation extends ChartAnimation<MorphFrame> {
  /** The newest rows and representation, which the frame may not have reached. */
  state: MorphState;
  /** The selected rows, by their index in `data`. */
  selection: readonly number[] | null;
  /** Selects rows, or with `null` none. */
  setSelection(selection: readonly number[] | null): void;
}

/** The table is read apart from the rest, so that a new representation does not sample a million rows again. */
interface Props extends DepictOptions<never>, MorphOptions {
  data: readonly unknown[] | null | undefined;
  table: Attempt<MorphTable>;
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

const sameKey = (a?: { key?: string }, b?: { key?: string }): boolean => a?.key !== undefined && a.key === b?.key;

function useTable<Row>(props: MorphDataProps<Row> | undefined): Attempt<MorphTable> | undefined {
  const { data, color, name } = props ?? {};
  const fields = useStable(props?.fields);
  const sample = useStable(props?.sample, sameKey);
  const isWanted = Boolean(props);
  const table = useMemo(
    () => (isWanted ? attempt(() => morphTable(data ?? [], { fields: fields!, color, name, sample })) : undefined),
    [isWanted, data, fields, color, name, sample],
  );
  return useStable(table, (a, b) => Boolean(a?.value) && equal(a, b));
}

function checkSelection(selection: readonly number[] | null): void {
  if (selection !== null && !(Array.isArray(selection) && selection.every(Number.isInteger))) {
    refuse('selection', 'a list of row indices, or null', selection);
  }
}

/** The indices that the same names have in a new table. Rows that have gone are dropped. */
function carriedOver(selection: readonly number[], before: MorphTable, after: MorphTable): number[] | null {
  const selected = new Set(selection);
  const keys = new Set(before.keys.filter((_, position) => selected.has(before.indices[position])));
  const indices = [...after.indices.filter((_, position) => keys.has(after.keys[position]))];
  return indices.length > 0 ? indices : null;
}

/** Morphs rows from one representation to the next. `morphShapes` turns its frame into polygons of pixels. */
export function useMorph<Row>(options: UseMorphOptions<Row>): MorphAnimation {
  const { onFrame, scaled } = scaling(options);
  return scaled(useMorphFrames({ ...options, onFrame }));
}

export function useMorphFrames<Row>(options: MorphProps<Row> & ClockOptions<MorphFrame>): Unscaled<MorphAnimation> {
  const { data, representation, match, align, stagger, from } = options;
  const table = useTable(options)!;
  const hasOwnTable = from && ['data', 'fields', 'color', 'name', 'sample'].some((key) => key in from);
  const fromTable = useTable(hasOwnTable ? { ...options, ...from } : undefined) ?? table;
  const orient = useStable(options.orient, sameKey);
  const fromOrient = useStable(from && 'orient' in from ? from.orient : orient, sameKey);
  const strings = useStable(options.strings);
  const { animation, state } = useRetarget(
    MODEL,
    { data, table, representation, orient, strings, match, align, stagger },
    { ...options, from: from && { ...from, table: fromTable, orient: fromOrient } },
  );

  const [chosen, setSelection] = useControlled(
    options.selection,
    options.defaultSelection ?? null,
    options.onSelectionChange,
  );
  const { error } = attempt(() => checkSelection(chosen));
  useFailure(error, options.onError);
  const lastTable = useRef(table.value);
  useBeforePaint(() => {
    const before = lastTable.current;
    if (!table.value || table.value === before) return;
    lastTable.current = table.value;
    const isOwnAndNamed = options.selection === undefined && options.name !== undefined;
    if (before && chosen && !error && isOwnAndNamed) setSelection(carriedOver(chosen, before, table.value));
  });
  return {
    ...animation,
    error: animation.error ?? error,
    state: state.picture,
    selection: error ? null : chosen,
    setSelection,
  };
}
