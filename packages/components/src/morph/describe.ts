import type { NumberFormats } from '@aquanim/core/format';
import type { MorphTable } from '@aquanim/core/morph';
import { dateNames } from '@aquanim/core/time';
import type { Table } from '@aquanim/engine/access';
import type { Tip } from '@aquanim/engine/drawing';
import type { Format } from './axis-settings';
import type { MorphDatum, Rows } from './rows';
import type { OwnStrings } from './strings';

interface Wording {
  strings: OwnStrings;
  formats: NumberFormats;
  groupNames?: Readonly<Record<string, string>>;
  hiddenGroups: readonly string[];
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

/** A column's dates are written down to the unit that this many of them need. */
const MOST_DATES_READ = 2000;

/** Writes the values of a table's fields. */
export function writerOf(
  { fields, columns }: MorphTable,
  formats: NumberFormats,
  format?: Format,
): Rows<unknown>['write'] {
  const writers: ((value: number) => string)[] = [];
  return (value, f) => {
    const { label, timeZone } = fields[f];
    if (format) return format(value, label);
    if (!timeZone) return formats.number(value);
    writers[f] ??= dateNames([...columns[f].subarray(0, MOST_DATES_READ)], formats.locale, timeZone);
    return writers[f](value);
  };
}

/** Puts rows into words, for the tooltip and for screen readers. */
export function wordsOf<Row>({ table, selected, write, datumAt }: Rows<Row>, wording: Wording): Words<Row> {
  const { strings, formats, groupNames, isNamed } = wording;
  const nameOf = (group: string) => (typeof groupNames?.[group] === 'string' ? groupNames[group] : group);
  const { keys, classes, total } = table;
  const fields = table.fields.map(({ label }) => label);
  const columns = [...(classes.length > 0 ? [strings.group] : []), ...fields];
  const note = keys.length < total ? strings.sample(formats.number(keys.length), formats.number(total)) : undefined;
  const titleOf = (datum: MorphDatum<Row>) =>
    (isNamed ? datum.key : `${strings.row} ${formats.number(datum.index + 1)}`) +
    (selected?.has(datum.index) ? ` (${strings.selected})` : '');
  const cellsOf = ({ group, values }: MorphDatum<Row>) => [
    ...(group === undefined ? [] : [nameOf(group)]),
    ...values.map(write),
  ];
  return {
    note,
    summary: (backdrop) =>
      strings.summary({
        representation: backdrop.name,
        rows: formats.number(keys.length),
        fields,
        classes: classes.filter((name) => !wording.hiddenGroups.includes(name)).map(nameOf),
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
