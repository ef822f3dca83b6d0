import type { RepresentationStrings } from '@aquanim/core/morph';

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

export type OwnStrings = Omit<MorphStrings, keyof RepresentationStrings>;
