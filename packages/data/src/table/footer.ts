import { DECIMAL_MARKS, readNumeral, type DecimalMark } from '../cells/numbers';
import { extentOf, isFilled, rowsIn, sizeOf, type Cell, type Rows } from './grid';
import { isRemark, isValue, kindOf, type Profile } from './profile';
import { isSumOf, isTotalWord } from './words';

const numberIn = (cell: Cell | undefined, mark: DecimalMark): number =>
  typeof cell === 'number' ? cell : (readNumeral(`${cell}`)?.[mark] ?? NaN);

function isTotalRow(rows: Rows, start: number, index: number, { used, valued, kinds }: Profile): boolean {
  const row = rows.at(index)!;
  const above = <T>(read: (each: Cell[]) => T): T[] => Array.from(rowsIn(rows, start, index), read);
  // A row of sums may also have no name, where all the others have one.
  const isUnnamed = !isFilled(row[used[0]]) && valued.filter((c) => kindOf(row[c]) === 'number').length > 1;
  const label = row.some(isTotalWord) ? row.findIndex(isTotalWord) : isUnnamed ? used[0] : -1;
  if (label < 0) return false;
  const sums = valued.filter((c) => c !== label && kindOf(row[c]) === 'number');
  const addsUp = (c: number): boolean =>
    DECIMAL_MARKS.some((mark) =>
      isSumOf(
        numberIn(row[c], mark),
        above((each) => numberIn(each[c], mark)),
      ),
    );
  // Among dates the word can be nothing else. Among names it must add up, and not be the last of many totals.
  if (kinds[label] === 'date' && isFilled(row[label])) return true;
  const nonZero = sums.filter((c) => numberIn(row[c], '.') !== 0);
  return (
    nonZero.filter(addsUp).length * (isFilled(row[label]) ? 2 : 1) >= Math.max(nonZero.length, 1) &&
    !above((each) => each[label] === row[label]).includes(true)
  );
}

/** The index after the last row of data, which leaves out notes and a row of totals below the table. */
export function findEnd(rows: Rows, start: number, profile: Profile): number {
  const { used, valued, kinds } = profile;
  const isData = (row: readonly Cell[]): boolean =>
    valued.length > 0
      ? valued.some((c) => isValue(row[c])) &&
        !(isRemark(row) && used.some((c) => !isFilled(row[c]))) &&
        !/^(sources?|notes?)\s*:/i.test(`${row[0]}`)
      : used.every((c) => isFilled(row[c])) && !isRemark(row);
  let end = rows.length;
  while (end > start && !isData(rows.at(end - 1)!)) end--;
  // A row with no values is a name whose data is missing, unless something marks it as a note.
  const isNote = (row: readonly Cell[]): boolean => {
    if (extentOf(row) === 0 || isRemark(row)) return true;
    if (sizeOf(row) > 1) return row.length < used.length;
    const isAmongValues =
      used.length > 1 && kinds[extentOf(row) - 1] !== 'text' && kindOf(row.find(isFilled)) === 'text';
    return isAmongValues || /: |(\S+ ){4}/.test(`${row.find(isFilled)}`.slice(0, 200));
  };
  while (end < rows.length && !isNote(rows.at(end)!)) end++;
  return end > start && isTotalRow(rows, start, end - 1, profile) ? end - 1 : end;
}
