import { toName, toNumber } from '@aquanim/core/input';
import { isWrittenDate } from '../cells/dates';
import { spread } from './grid';
import type { ColumnType, TableInput } from './options';
import { wordsOf } from './words';

/** What one column of a table is like, for guessing its role. */
export interface Survey {
  name: string;
  /** The name as lower-case words. */
  words: string;
  type: ColumnType;
  /** Its cells that are not missing. */
  filled: readonly unknown[];
  /** Those cells' different texts, in order of first appearance. */
  distinct(): ReadonlySet<string>;
}

function typeOf(cells: readonly unknown[]): ColumnType {
  const sample = spread(cells, 200);
  const isMostly = (test: (cell: unknown) => boolean): boolean => sample.filter(test).length >= sample.length / 2;
  if (isMostly((cell) => !Number.isNaN(toNumber(cell)))) return 'number';
  return isMostly((cell) => cell instanceof Date || isWrittenDate(`${cell}`)) ? 'date' : 'text';
}

export function surveysOf({ columns, rows, types }: TableInput): Survey[] {
  return columns.map((name) => {
    const filled = rows.map((row) => row[name]).filter((cell) => cell != null && cell !== '');
    let distinct: Set<string> | undefined;
    return {
      name,
      words: wordsOf(name),
      type: types && Object.hasOwn(types, name) ? types[name] : typeOf(filled),
      filled,
      distinct: () => (distinct ??= new Set(filled.map((cell) => toName(cell) ?? ''))),
    };
  });
}

/** The items that score highest, in their order. Earlier scores outrank later ones. */
export function best<T>(items: readonly T[], ...scores: ((item: T) => number | boolean)[]): readonly T[] {
  return scores.reduce((left, score) => {
    const marks = left.length > 1 ? left.map((item) => +score(item)) : [0];
    const top = marks.reduce((a, b) => Math.max(a, b), -Infinity);
    return left.filter((_, i) => marks[i] === top);
  }, items);
}

export const namesOf = (surveys: readonly Survey[]): string[] => surveys.map(({ name }) => name);
