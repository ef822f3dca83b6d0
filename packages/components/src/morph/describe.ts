import type { NumberFormats } from '@aquanim/core/format';
import type { Table } from '@aquanim/engine/access';
import type { Tip } from '@aquanim/engine/drawing';
import type { MorphDatum, Rows } from './rows';
import type { OwnStrings } from './strings';

interface Wording {
  strings: OwnStrings;
  formats: NumberFormats;
  formatValue?(value: number, field: string): string;
  /** Whether the rows have names. */
  isNamed: boolean;
}

interface Words<Row> {
  /** The small print on the sample. */
  note?: string;
  summary(backdrop: { name: string; note?: string }): string;
  table(limit: number): Table;
  describe(datum: MorphDatum<Row>): Tip;
}

/** Puts rows into words, for the tooltip and for screen readers. */
export function wordsOf<Row>({ table, selected, datumAt }: Rows<Row>, wording: Wording): Words<Row> {
  const { strings, formats, formatValue = formats.number, isNamed } = wording;
  const { keys, classes, total } = table;
  const fields = table.fields.map(({ label }) => label);
  const columns = [...(classes.length > 0 ? [strings.group] : []), ...fields];
  const note = keys.length < total ? strings.sample(formats.number(keys.length), formats.number(total)) : undefined;
  const titleOf = (datum: MorphDatum<Row>) =>
    (isNamed ? datum.key : `${strings.row} ${formats.number(datum.index + 1)}`) +
    (selected?.has(datum.index) ? ` (${strings.selected})` : '');
  const cellsOf = ({ group, values }: MorphDatum<Row>) => [
    ...(group === undefined ? [] : [group]),
    ...values.map((value, f) => formatValue(value, fields[f])),
  ];
  return {
    note,
    summary: (backdrop) =>
      strings.summary({
        representation: backdrop.name,
        rows: formats.number(keys.length),
        fields,
        classes,
        selected: selected && formats.number(selected.size),
        notes: [note ?? [], backdrop.note ?? []].flat(),
      }),
    table: (limit) => ({
      columns: [strings.row, ...columns],
      total: keys.length,
      rows: keys.slice(0, limit).map((_, position) => {
        const datum = datumAt(position);
        return [titleOf(datum), ...cellsOf(datum)];
      }),
    }),
    describe: (datum) => ({ title: titleOf(datum), rows: cellsOf(datum).map((cell, i) => [columns[i], cell]) }),
  };
}
