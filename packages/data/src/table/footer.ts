import { DECIMAL_MARKS, readNumeral, type DecimalMark } from '../cells/numbers';
import { extentOf, isFilled, sizeOf, type Cell } from './grid';
import { isRemark, isValue, kindOf, type Profile } from './profile';
import { isSumOf, isTotalWord } from './words';

const numberIn = (cell: Cell | undefined, mark: DecimalMark): number =>
  typeof cell === 'number' ? cell : (readNumeral(`${cell}`)?.[mark] ?? NaN);

function isTotalRow(row: readonly Cell[], above: readonly Cell[][], { valued, kinds }: Profile): boolean {
  const label = row.findIndex(isTotalWord);
  if (label < 0) return false;
  const sums = valued.filter((c) => c !== label && kindOf(row[c]) === 'number');
  const addsUp = (c: number): boolean =>
    DECIMAL_MARKS.some((mark) =>
      isSumOf(
        numberIn(row[c], mark),
        above.map((each) => numberIn(each[c], mark)),
      ),
    );
  // Among dates the word can be nothing else. Among names it must add up, and not be the last of many totals.
  if (kinds[label] === 'date') return true;
  const nonZero = sums.filter((c) => numberIn(row[c], '.') !== 0);
  return (
    nonZero.filter(addsUp).length * 2 >= Math.max(nonZero.length, 1) &&
    !above.some((each) => each[label] === row[label])
  );
}

/** The index after the last row of data, which leaves out notes and a row of totals below the table. */
export function findEnd(rows: readonly Cell[][], start: number, profile: Profile): number {
  const { used, valued, kinds } = profile;
  const isData = (row: readonly Cell[]): boolean =>
    valued.length > 0
      ? valued.some((c) => isValue(row[c])) &&
        !(isRemark(row) && used.some((c) => !isFilled(row[c]))) &&
        !/^(sources?|notes?)\s*:/i.test(`${row[0]}`)
      : used.every((c) => isFilled(row[c])) && !isRemark(row);
  let end = rows.length;
  while (end > start && !isData(rows[end - 1])) end--;
  // A row with no values is a name whose data is missing, unless something marks it as a note.
  const isNote = (row: readonly Cell[]): boolean => {
    if (extentOf(row) === 0 || isRemark(row)) return true;
    if (sizeOf(row) > 1) return row.length < used.length;
    const isAmongValues =
      used.length > 1 && kinds[extentOf(row) - 1] !== 'text' && kindOf(row.find(isFilled)) === 'text';
    return isAmongValues || /: |(\S+ ){4}/.test(`${row.find(isFilled)}`.slice(0, 200));
  };
  while (end < rows.length && !isNote(rows[end])) end++;
  return end > start && isTotalRow(rows[end - 1], rows.slice(start, end - 1), profile) ? end - 1 : end;
}
