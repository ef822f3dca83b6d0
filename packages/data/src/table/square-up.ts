import { quote } from '@aquanim/core/input';
import { counted, type ReadReport } from '../report';
import type { Body } from './body';
import { commonest, extentOf, isFilled, textOf, type Cell } from './grid';
import { isRemark } from './profile';

/** R's `write.table` gives each row a name, and the names no heading: row numbers, or the classes of a matrix. */
function lacksCorner({ headings, rows, numbers }: Body): boolean {
  if (!headings) return false;
  const names = new Set(headings);
  const isEach = (test: (row: readonly Cell[], i: number) => boolean): boolean =>
    numbers.every((number, i) => test(rows.at(number - 1)!, i));
  if (!isEach((row) => row.length === headings.length + 1) || isEach((row) => !isFilled(row.at(-1)))) return false;
  return isEach((row, i) => `${row[0]}` === `${i + 1}`) || isEach((row) => names.has(`${row[0]}`));
}

/** Deals with rows that do not match the header. Those whose cells cannot be placed are left out. */
export function squareUp(body: Body, isDelimited: boolean, report: ReadReport): Body {
  const rowAt = (number: number): Cell[] => body.rows.at(number - 1)!;
  const [lengths, extents, likeHeader] = [0, 1, 2].map(() => new Uint32Array(body.rows.length + 1));
  const numbers = body.numbers.filter((number) => {
    const row = rowAt(number);
    lengths[number] = row.length;
    extents[number] = extentOf(row);
    likeHeader[number] = +(`${row[0] ?? ''}` === body.headings?.[0]);
    return extents[number] > 0;
  });
  const headings = lacksCorner({ ...body, numbers }) ? ['', ...body.headings!] : body.headings;
  const usual = headings?.length ?? commonest(numbers.map((number) => lengths[number]))[0] ?? 0;
  const named = headings ? extentOf(headings) : usual;
  const isUsuallyLonger = numbers.filter((number) => extents[number] > usual).length > numbers.length * 0.9;
  const isHeader = (row: readonly Cell[]): boolean =>
    !!headings &&
    named > 1 &&
    headings.every((heading, c) => heading === `${row[c] ?? ''}`) &&
    headings.some((heading) => Number.isNaN(+heading));
  const faults: [test: (row: readonly Cell[]) => boolean, isKept: boolean, what: string][] = [
    [isHeader, false, 'repeating the header'],
    [(row) => isDelimited && row.length < named && isRemark(row), false, 'of comments'],
    [
      (row) => isDelimited && extentOf(row) > usual,
      isUsuallyLonger,
      'with more cells than the header (put quotes around text or numbers that hold the delimiter, or set the delimiter option)',
    ],
    [(row) => isDelimited && row.length < named, true, 'with fewer cells than the header'],
  ];
  const found = faults.map((): number[] => []);
  const kept = numbers.filter((number) => {
    if (lengths[number] === usual && !likeHeader[number]) return true;
    const row = rowAt(number);
    const fault = faults.findIndex(([test]) => test(row));
    found[fault]?.push(number);
    return fault < 0 || faults[fault][1];
  });
  faults.forEach(([, isKept, what], fault) => {
    const [first] = found[fault];
    if (first === undefined) return;
    const example = `The first is row ${first}: ${quote(textOf(rowAt(first)))}.`;
    report.warnings.push(`${isKept ? 'Kept' : 'Left out'} ${counted(found[fault].length, 'row')} ${what}. ${example}`);
  });
  return { ...body, headings, numbers: kept };
}
