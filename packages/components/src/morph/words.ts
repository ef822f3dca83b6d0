import type { NumberFormats } from '@aquanim/core/format/numbers';
import type { RepresentationStrings } from '@aquanim/core/morph/representation';
import type { Table } from '../chart/data-table';
import type { Tip } from '../chart/drawing';
import type { MorphDatum, Rows } from './rows';

/** What the summary of a `MorphChart` is made from. Counts are already formatted. */
export interface MorphFacts {
  /** The representation's name. */
  representation: string;
  /** How many rows are shown. */
  rows: string;
  /** The fields' labels. */
  fields: readonly string[];
  /** The classes' names. */
  classes: readonly string[];
  /** How many rows are selected, if any are. */
  selected?: string;
  /** The notes on the sample and on how marks are turned. */
  notes: readonly string[];
}

/** The words of `MorphChart`. */
export interface MorphStrings extends RepresentationStrings {
  /** The accessible name, where there is no title. */
  name: string;
  /** Heads the table's first column, and comes before the number of a row that has no name. */
  row: string;
  /** Names a row's class, in the tooltip and the table. */
  group: string;
  /** Ends the title of a selected row. */
  selected: string;
  /** The note that says that only some rows are shown. */
  sample: (shown: string, total: string) => string;
  /** What a screen reader says of the whole chart. */
  summary: (facts: MorphFacts) => string;
}

export type OwnStrings = Omit<MorphStrings, keyof RepresentationStrings>;

export const STRINGS: OwnStrings = {
  name: 'Chart',
  row: 'Row',
  group: 'Class',
  selected: 'selected',
  sample: (shown, total) => `Sample: ${shown} of ${total} rows`,
  summary: ({ representation, rows, fields, classes, selected, notes }) =>
    [
      `${representation} of ${fields.join(', ')} for ${rows} ${rows === '1' ? 'row' : 'rows'}` +
        (classes.length > 1 ? ` in ${classes.length} classes` : ''),
      ...notes,
      ...(selected ? [`${selected} selected`] : []),
    ].join('. ') + '.',
};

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
export function wordsOf<Row>({ table, selected, isSelected, datumOf }: Rows<Row>, wording: Wording): Words<Row> {
  const { strings, formats, formatValue = formats.number, isNamed } = wording;
  const { keys, classes, total } = table;
  const fields = table.fields.map(({ label }) => label);
  const columns = [...(classes.length > 0 ? [strings.group] : []), ...fields];
  const note = keys.length < total ? strings.sample(formats.number(keys.length), formats.number(total)) : undefined;
  const titleOf = (datum: MorphDatum<Row>) =>
    (isNamed ? datum.key : `${strings.row} ${formats.number(datum.index + 1)}`) +
    (isSelected(datum.key) ? ` (${strings.selected})` : '');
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
      rows: keys.slice(0, limit).map((key) => {
        const datum = datumOf(key)!;
        return [titleOf(datum), ...cellsOf(datum)];
      }),
    }),
    describe: (datum) => ({ title: titleOf(datum), rows: cellsOf(datum).map((cell, i) => [columns[i], cell]) }),
  };
}
