import { isWrittenDate } from '../cells/dates';
import { isMissingMark } from '../cells/missing';
import { isNumeral } from '../cells/numbers';
import { commonest, extentOf, isFilled, sizeOf, spread, type Cell, type Rows } from './grid';

export type Kind = 'empty' | 'number' | 'date' | 'text';

/** What the bulk of a grid looks like, against which a title, a header or a note stands out. */
export interface Profile {
  /** Some rows that are neither empty nor remarks: the first, and a spread of the rest. */
  sample: readonly Cell[][];
  /** The columns that the bulk of the rows use. */
  used: readonly number[];
  /** Those of them that hold numbers or dates. */
  valued: readonly number[];
  /** The commonest kind of cell in each column. */
  kinds: readonly Kind[];
}

const SAMPLE = 60;
const MOST_VISITS = 200;

export function kindOf(cell: Cell | undefined): Kind {
  if (typeof cell === 'number') return 'number';
  if (!isFilled(cell) || isMissingMark(`${cell}`)) return 'empty';
  return isWrittenDate(`${cell}`) ? 'date' : isNumeral(`${cell}`) ? 'number' : 'text';
}

export const isValue = (cell: Cell | undefined): boolean => ['number', 'date'].includes(kindOf(cell));

/** Whether a row opens as a comment, a source or a footnote does. */
export function isRemark(row: readonly Cell[]): boolean {
  const first = `${row.find(isFilled)}`;
  // "#" and "# of goals" are also headings.
  if (first.startsWith('#')) return sizeOf(row) === 1 ? !/^#\w*[^#\s]$/.test(first) : /^#(#| (?!of ))/.test(first);
  return /^(\/\/|[*†©]|(sources?|notes?|quelle|fuente|last updated|data from database|资料来源|注)\s*[:：])/i.test(
    first,
  );
}

/** Looks at the rows from one index up to another. */
export function profileOf(rows: Rows, from: number, to: number): Profile {
  const filled: Cell[][] = [];
  // A long table is visited in strides, once its top has been seen.
  const stride = Math.ceil((to - from) / MOST_VISITS);
  for (let i = from; i < to; i += filled.length < SAMPLE ? 1 : stride) {
    const row = rows.at(i)!;
    if (extentOf(row) > 0 && !isRemark(row)) filled.push(row);
  }
  const sample = [...filled.slice(0, SAMPLE), ...spread(filled.slice(SAMPLE), SAMPLE)];
  // Titles and notes have a cell or two. They are no guide to the table, even where they outnumber its rows.
  const sizes = sample.map(sizeOf);
  const wide = sizes.filter((size) => size > 1);
  const isNarrow = wide.length < 2 && sizes[0] < 2;
  const bulk = sample.filter((_, i) => isNarrow || sizes[i] > 1);
  const width = bulk.reduce((most, row) => Math.max(most, extentOf(row)), 0);
  const places = Array.from({ length: width }, (_, c) => c);
  const used = places.filter((c) => bulk.filter((row) => isFilled(row[c])).length >= bulk.length / 3);
  // Rows of words that describe the columns may outnumber the rows of values under them.
  const top = bulk.findIndex((row) => row.some(isValue));
  const isDescribed =
    used.length > 1 &&
    top > 1 &&
    top < bulk.length - 1 &&
    bulk.slice(top).every((row) => used.every((c) => isValue(row[c])));
  const data = isDescribed ? bulk.slice(top) : bulk;
  const kinds = places.map((c): Kind => {
    const known = data.map((row) => kindOf(row[c])).filter((kind) => kind !== 'empty');
    const values = known.filter((kind) => kind !== 'text');
    return values.length > 0 && values.length >= (known.length - 1) / 2 ? commonest(values.reverse())[0]! : 'text';
  });
  return { sample, used, valued: used.filter((c) => kinds[c] !== 'text'), kinds };
}
