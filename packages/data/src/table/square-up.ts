import { quote } from '@aquanim/core/input/errors';
import { counted, type ReadReport } from '../report';
import type { Body } from './body';
import { commonest, extentOf, isFilled, textOf, type Cell } from './grid';
import { isRemark } from './profile';

/** R's `write.table` gives each row a name, and the names no heading: row numbers, or the classes of a matrix. */
function lacksCorner({ headings, rows }: Body): boolean {
  if (!headings) return false;
  const names = new Set(headings);
  if (rows.length === 0 || !rows.every((row) => row.length === headings.length + 1)) return false;
  if (!rows.some((row) => isFilled(row.at(-1)))) return false;
  return rows.every((row, i) => `${row[0]}` === `${i + 1}`) || rows.every((row) => names.has(`${row[0]}`));
}

/** Deals with rows that do not match the header. Those whose cells cannot be placed are left out. */
export function squareUp(body: Body, isDelimited: boolean, report: ReadReport): Body {
  const headings = lacksCorner(body) ? ['', ...body.headings!] : body.headings;
  const usual = commonest(body.rows.map((row) => row.length))[0] ?? 0;
  const named = headings ? extentOf(headings) : usual;
  const isUsuallyLonger =
    body.rows.filter((row) => extentOf(row) > (headings?.length ?? usual)).length > body.rows.length * 0.9;
  const isHeader = (row: readonly Cell[]): boolean =>
    !!headings &&
    named > 1 &&
    headings.every((heading, c) => heading === `${row[c] ?? ''}`) &&
    headings.some((heading) => Number.isNaN(+heading));
  const faults: [test: (row: readonly Cell[]) => boolean, isKept: boolean, what: string][] = [
    [isHeader, false, 'repeating the header'],
    [(row) => isDelimited && row.length < named && isRemark(row), false, 'of comments'],
    [
      (row) => isDelimited && extentOf(row) > (headings?.length ?? usual),
      isUsuallyLonger,
      'with more cells than the header (put quotes around text or numbers that hold the delimiter, or set the delimiter option)',
    ],
    [(row) => isDelimited && row.length < named, true, 'with fewer cells than the header'],
  ];
  const found = faults.map((): number[] => []);
  const kept = body.rows.map((row, i) => {
    const fault = faults.findIndex(([test]) => test(row));
    found[fault]?.push(i);
    return fault < 0 || faults[fault][1];
  });
  faults.forEach(([, isKept, what], fault) => {
    const [first] = found[fault];
    if (first === undefined) return;
    const example = `The first is row ${body.numbers[first]}: ${quote(textOf(body.rows[first]))}.`;
    report.warnings.push(`${isKept ? 'Kept' : 'Left out'} ${counted(found[fault].length, 'row')} ${what}. ${example}`);
  });
  const isKept = (_: unknown, i: number): boolean => kept[i];
  return { ...body, headings, rows: body.rows.filter(isKept), numbers: body.numbers.filter(isKept) };
}
