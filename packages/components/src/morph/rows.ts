import { sourced, type Sourced } from '@aquanim/core/input';
import type { MorphTable } from '@aquanim/core/morph';

/** One row of a `MorphChart`. */
export interface MorphDatum<Row> extends Sourced<Row> {
  /** The row itself. */
  row: Row;
  /** Its index in `data`. */
  index: number;
  /** Its name, or else its index. */
  key: string;
  /** Its class, where the chart has `color`. */
  group?: string;
  /** Its number for each of `fields`. A date is milliseconds since 1970. */
  values: readonly number[];
}

/** The newest rows, by key. A row that is on its way out is not among them. */
export interface Rows<Row> {
  table: MorphTable;
  /** Indices in the data. Undefined while nothing is selected. */
  selected?: ReadonlySet<number>;
  /** Writes a value of the field at that position. */
  write: Write;
  positionOf(key: string): number | undefined;
  isSelected(key: string): boolean;
  datumAt(position: number): MorphDatum<Row>;
  datumOf(key: string): MorphDatum<Row> | undefined;
}

type Write = (value: number, field: number) => string;

const positionsIn = /* @__PURE__ */ new WeakMap<MorphTable, Map<string, number>>();

export function rowsOf<Row>(
  data: readonly Row[],
  table: MorphTable,
  write: Write,
  selection?: readonly number[] | null,
): Rows<Row> {
  const selected = selection?.length ? new Set(selection) : undefined;
  const positionOf = (key: string) => {
    if (!positionsIn.has(table)) positionsIn.set(table, new Map(table.keys.map((each, position) => [each, position])));
    return positionsIn.get(table)!.get(key);
  };
  const isSelected = (key: string) => Boolean(selected?.has(table.indices[positionOf(key)!]));
  const datumAt = (position: number): MorphDatum<Row> => {
    const index = table.indices[position];
    const values = table.columns.map((column) => column[position]);
    const datum = {
      row: data[index],
      index,
      key: table.keys[position],
      group: table.classes[table.groups[position]],
      values,
    };
    return sourced(
      datum,
      () => [datum.row],
      () => values.map(write).join(', '),
    );
  };
  const datumOf = (key: string) => (positionOf(key) === undefined ? undefined : datumAt(positionOf(key)!));
  return { table, selected, write, positionOf, isSelected, datumAt, datumOf };
}
