import { rangeOf, type AxisProps, type AxisRange } from '@aquanim/core/axis';
import { equal } from '@aquanim/core/input';
import {
  morphTable,
  settingsOf,
  type DepictOptions,
  type MorphField,
  type MorphTable,
  type MorphTableOptions,
} from '@aquanim/core/morph';
import { useMemo } from 'react';
import { useColorPlaces } from '../react/use-color-places';
import { attempt, type Attempt } from '../react/use-failure';
import { useStable } from '../react/use-stable';

/** What a morph shows. A change to any of these animates. */
export interface MorphDataProps<Row> extends MorphTableOptions<Row>, DepictOptions<Row>, AxisProps {
  /** The rows. Left empty, as while they load, the chart shows its empty state. */
  data: readonly Row[] | null | undefined;
}

/** Gives each row of a table its own colour, or none. */
export type RowColors<Row> = (data: readonly Row[], table: MorphTable) => MorphTable['colors'];

/** The table is read apart from the rest, so that a new representation does not sample a million rows again. */
export interface Reading {
  table: Attempt<MorphTable>;
  ranges?: AxisRange[];
}

export const sameKey = (a?: { key?: string }, b?: { key?: string }): boolean =>
  a?.key !== undefined && a.key === b?.key;

/** What moves the picture of each field: its own settings, over those of the axes along which it lies. */
function fieldsOf<Row>({ fields, representation, xAxis, yAxis }: MorphDataProps<Row>): readonly MorphField<Row>[] {
  if (!Array.isArray(fields)) return fields;
  return fields.map((field: MorphField<Row>, f) => {
    const isColumn = representation === 'column';
    const isUp = representation === 'parallel' || (isColumn ? f === 2 : f > 0);
    const isAcross = representation !== 'parallel' && !isColumn && f < fields.length - 1;
    const [x, y] = [(isAcross && xAxis) || {}, (isUp && yAxis) || {}];
    const { value, label, domain = y.domain ?? x.domain, scale = y.scale ?? x.scale } = settingsOf(field);
    return { value, label, domain, scale };
  });
}

function useTable<Row>(
  props: MorphDataProps<Row> | undefined,
  colorsOf?: RowColors<Row>,
): Attempt<MorphTable> | undefined {
  const { data, color, name, timeZone } = props ?? {};
  const settings = useStable(props && { fields: fieldsOf(props), hiddenGroups: props.hiddenGroups });
  const sample = useStable(props?.sample, sameKey);
  const plain = useMemo(
    () => settings && attempt(() => morphTable(data ?? [], { ...settings, color, name, sample, timeZone })),
    [data, settings, color, name, sample, timeZone],
  );
  const table = useMemo(
    () =>
      plain?.value && colorsOf ? attempt(() => ({ ...plain.value, colors: colorsOf(data ?? [], plain.value) })) : plain,
    [plain, colorsOf, data],
  );
  return useStable(table, (a, b) => Boolean(a?.value) && equal(a, b));
}

function useReading<Row>(
  props: MorphDataProps<Row>,
  read: Attempt<MorphTable>,
  places?: ReadonlyMap<string, number>,
): Reading {
  const colorPlaces = useStable(read.value?.classes.map((name, i) => places?.get(name) ?? i));
  const table = useMemo(
    () => (colorPlaces?.some((place, i) => place !== i) ? { value: { ...read.value!, colorPlaces } } : read),
    [read, colorPlaces],
  );
  const { value, error } = attempt(() => [rangeOf(props, 'xAxis'), rangeOf(props, 'yAxis')]);
  return {
    ranges: useStable(value),
    table: useStable(
      error ? { error } : table,
      (a, b) => a === b || (!!a.error && a.error.message === b.error?.message),
    ),
  };
}

/** The tables of the props and of `from`. A class has the same colour in both, and in those that came before. */
export function useReadings<Row>(
  props: MorphDataProps<Row>,
  from: Partial<MorphDataProps<Row>> | undefined,
  colorsOf?: RowColors<Row>,
): [now: Reading, before: Reading] {
  const first = { ...props, ...from };
  const hasOwnTable =
    from &&
    (['data', 'fields', 'color', 'name', 'sample', 'timeZone', 'hiddenGroups'].some((key) => key in from) ||
      !equal(fieldsOf(first), fieldsOf(props)));
  const now = useTable(props, colorsOf)!;
  const before = useTable(hasOwnTable ? first : undefined, colorsOf) ?? now;
  const isAlike = String(first.color) === String(props.color);
  const places = useColorPlaces(
    props.color,
    [isAlike ? before : now, now].flatMap(({ value }) => value?.classes ?? []),
  );
  return [useReading(props, now, places), useReading(first, before, isAlike ? places : undefined)];
}
