import { isBound } from '../cells/numbers';
import { extentOf, isFilled, sizeOf, type Cell, type Rows } from './grid';
import { isRemark, isValue, kindOf, type Profile } from './profile';
import { best } from './survey';
import { isTimeWord, isYear } from './words';

/** How far down to look for the header, not counting titles, comments and empty rows. */
const MOST_LINES = 50;
const UNIT =
  /^([([].*[)\]]|[-%°\p{Sc}].{0,3}|[kmcµ]?[gmls](\/\w+)?|[kMGT]?Wh?|h|min|USD|EUR|GBP|units?|years?|count|n)$/u;

const hasRepeats = (row: readonly Cell[]): boolean => new Set(row.filter(isFilled)).size < sizeOf(row);
/** Such as "Unit:" and then "GWh". */
const isDetail = (row: readonly Cell[]): boolean =>
  sizeOf(row) === 2 && /:$/.test(`${row[0]}`) && !/:$/.test(`${row[1]}`);

/** Whether a row gives the columns' units, and no values. */
export function isUnitsRow(row: readonly Cell[], { valued }: Profile): boolean {
  const cells = valued.map((c) => `${row[c] ?? ''}`).filter(isFilled);
  const units = cells.filter((cell) => UNIT.test(cell));
  if (cells.length === 0 || cells.some(isValue)) return false;
  // A dash also marks a missing value, in a row that has a name.
  return !isFilled(row[0]) || (units.length * 2 >= cells.length && units.some((cell) => kindOf(cell) !== 'empty'));
}

const isWord = (cell: Cell | undefined): boolean => kindOf(cell) === 'text' && !isBound(`${cell}`);

/** Whether a row says something of each column, such as its region, where the rows of data start with a value. */
export function isDescription(row: readonly Cell[], { used, valued, kinds, sample }: Profile): boolean {
  const [first, ...rest] = valued;
  if (first !== used[0] || !isWord(row[first])) return false;
  const areTimes = kinds[first] === 'date' || isYear(sample.at(-1)![first]);
  if (areTimes && rest.length > 1 && valued.length === used.length && !/\d/.test(`${row[first]}`)) return true;
  return rest.some((c) => isWord(row[c])) && !rest.some((c) => isValue(row[c]));
}

/** Whether numbers in a row name the columns: years, the classes of a matrix, or rounds. */
function hasNumberHeadings(row: readonly Cell[], below: readonly Cell[][], { used, valued }: Profile): boolean {
  const places = valued.filter((c) => kindOf(row[c]) === 'number');
  const numbers = places.map((c) => Number(row[c]));
  if (numbers.length === 0) return false;
  const hasYearsBelow = (c: number): boolean => below.every((each) => isYear(each[c]));
  const step = numbers[1] - numbers[0];
  const isRun = numbers.every((year, i) => isYear(year) && year === numbers[0] + i * step);
  if (isRun && (numbers.length > 2 ? step !== 0 : Math.abs(step) === 1) && !places.every(hasYearsBelow)) return true;
  if (!isFilled(row[used[0]]) && !hasRepeats(numbers)) {
    // The last row may be sums, with no name.
    return (
      numbers.every(isYear) || below.every((each, i) => isFilled(each[used[0]]) || (i > 1 && i === below.length - 1))
    );
  }
  const isBare = places.length === used.length;
  if (isBare && below.length + 1 === used.length) return false;
  if (numbers.every(isYear))
    return (!isBare && numbers.length > 1 && !hasRepeats(numbers)) || !places.every(hasYearsBelow);
  if (!numbers.every((number, i) => number === numbers[0] + i) || numbers[0] > 1) return false;
  return isBare
    ? numbers[0] === 0 && below.length === used.length && below.flat().some((cell) => +cell > 1)
    : numbers.length > 2;
}

/** Whether a row differs from the data below it as headings do. */
function standsOut(row: readonly Cell[], below: readonly Cell[][], profile: Profile): boolean {
  const { valued, kinds } = profile;
  const isOdd = (c: number): boolean => ![kinds[c], 'empty'].includes(kindOf(row[c]));
  return valued.some(isOdd) || hasNumberHeadings(row, below, profile);
}

/** A row near the top that is not empty, a comment, or a title over a wider table. */
interface Line {
  index: number;
  row: readonly Cell[];
  /** Some of the rows after it. */
  below: readonly Cell[][];
}

function linesOf(rows: Rows, { used, sample }: Profile): Line[] {
  const lines: Line[] = [];
  for (let index = 0; index < rows.length && lines.length < MOST_LINES; index++) {
    const row = rows.at(index)!;
    // An unnamed first column leaves a header of two columns with one cell.
    const isWide = sizeOf(row) > 1 || (sizeOf(row) === 1 && used.length < 3 && isFilled(row[used.at(-1)!]));
    if (isWide && !isRemark(row) && !isDetail(row))
      lines.push({ index, row, below: sample.slice(sample.indexOf(row) + 1) });
  }
  return lines;
}

/** Among text alone the first row that spans the table is the header, unless every cell of it comes again. */
function headerOfText(lines: readonly Line[], { used }: Profile): Line | undefined {
  const line = lines.find(({ row }) => extentOf(row) > used.at(-1)!) ?? lines[0];
  return used.every((c) => line.below.some((each) => each[c] === line.row[c])) ? undefined : line;
}

/** Over numbers or dates, the header is the fullest of the rows that stand out before the data begins. */
function headerOfValues(lines: readonly Line[], profile: Profile): Line | undefined {
  const { used, valued } = profile;
  const isFull = ({ row }: Line): boolean => used.slice(1).every((c) => isFilled(row[c]));
  const isWords = ({ row }: Line): boolean =>
    valued.every((c) => isWord(row[c])) && (used.length === 1 || !isUnitsRow(row, profile));
  let candidates: Line[] = [];
  for (const line of lines) {
    const previous = candidates.at(-1);
    if (!standsOut(line.row, line.below, profile)) {
      if (isFull(line) && valued.some((c) => isValue(line.row[c]))) break;
    } else if (candidates.some((upper) => isDescribedBy(upper, line, previous!))) candidates.push(line);
    else if (previous && isFull(line) && (isWords(line) || hasRepeats(previous.row)) && isPreamble(previous, line))
      candidates = [line];
    else candidates.push(line);
  }
  return best(candidates, ({ row }) => sizeOf(row) + +!isFilled(row[0]))[0];

  /** A row that gives every column its own name is the header, and the words under it describe the columns. */
  function isDescribedBy(upper: Line, lower: Line, previous: Line): boolean {
    if (!isFull(upper) || hasRepeats(upper.row) || used.length < 3 || lower.index > previous.index + 1) return false;
    return hasRepeats(lower.row) || !lower.row.some(isTimeWord) || upper.row.some(isTimeWord);
  }

  /** Details of an export end at an empty row. A row of groups sits on the header, as does a header on one bad cell. */
  function isPreamble(upper: Line, lower: Line): boolean {
    const isSurelyHeadings = isWords(lower) ? valued.length > 1 : valued.every((c) => isYear(lower.row[c]));
    return isSurelyHeadings || (isWords(lower) && lower.index > upper.index + 1);
  }
}

/** The index of the row that names the columns or, where none does, of the first row of data. */
export function findHeader(rows: Rows, profile: Profile): { index: number; isHeader: boolean } {
  const lines = linesOf(rows, profile);
  if (lines.length === 0) {
    let index = 0;
    while (extentOf(rows.at(index)!) === 0) index++;
    return { index, isHeader: true };
  }
  const header = (profile.valued.length > 0 ? headerOfValues : headerOfText)(lines, profile);
  if (header) return { index: header.index, isHeader: true };
  // numpy writes its header as a comment.
  const [{ index, row }] = lines;
  const isCommented =
    index > 0 && /^#/.test(`${rows.at(index - 1)![0]}`) && row.length > 1 && sizeOf(rows.at(index - 1)!) === row.length;
  return { index: index - +isCommented, isHeader: isCommented };
}
