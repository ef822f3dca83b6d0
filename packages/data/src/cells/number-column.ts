import { quote } from '@aquanim/core/input';
import { listed, settle, warnOfColumn, type ReadReport } from '../report';
import type { Cell } from '../table/grid';
import { forColumn, type ReadTableOptions } from '../table/options';
import { DECIMAL_MARKS, mayBeFlag, powerOfUnit, readNumeral, type DecimalMark } from './numbers';

/** What a column's numerals show about how it is written. */
export interface NumberSurvey {
  /** How many cells fit only this decimal mark, and one of them. */
  only: Record<DecimalMark, { count: number; example?: string }>;
  /** A cell whose value depends on the mark, such as `1,234`. */
  ambiguous?: string;
  /** Whether a cell is a bare number of two or three digits, as those under 1.000 would be. */
  hasHundreds?: boolean;
  /** A cell with a suffix such as `k`. */
  scaled?: string;
  /** A cell with a footnote or a flag. */
  marked?: string;
  /** A cell for each unit, `''` included. */
  units: Map<string, string>;
}

/** What the rest of the file says about decimal marks. */
export interface FileHabits {
  /** The mark that other columns show, if they agree. */
  decimal?: DecimalMark;
  delimiter?: string;
  /** Whether lone letters such as `M` and `B` multiply. */
  hasScales: boolean;
  /** Whether lone letters such as `s` are flags. */
  hasFlags: boolean;
}

export function surveyNumbers(cells: readonly (Cell | null)[]): NumberSurvey {
  const survey: NumberSurvey = { only: { '.': { count: 0 }, ',': { count: 0 } }, units: new Map() };
  for (const cell of cells) {
    if (typeof cell !== 'string') continue;
    const numeral = readNumeral(cell);
    if (!numeral) continue;
    const only = Number.isNaN(numeral[',']) ? '.' : Number.isNaN(numeral['.']) ? ',' : undefined;
    if (only) {
      survey.only[only].count++;
      survey.only[only].example ??= cell;
    } else if (numeral['.'] !== numeral[',']) survey.ambiguous ??= cell;
    survey.hasHundreds ||= cell.length < 4 && /^\d\d+$/.test(cell);
    if (numeral.isScaled) survey.scaled ??= cell;
    if (numeral.isMarked) survey.marked ??= cell;
    // Zero is the same in any unit, and people leave the unit off it.
    if (!survey.units.has(numeral.unit) && numeral['.'] !== 0) survey.units.set(numeral.unit, cell);
  }
  return survey;
}

/** What a file's columns show between them. */
export function habitsOf(surveys: readonly NumberSurvey[], delimiter?: string): FileHabits {
  const shown = DECIMAL_MARKS.filter((mark) => surveys.some(({ only }) => only[mark].count > 0));
  const powers = new Set(surveys.flatMap(({ units }) => [...units.keys()].flatMap((unit) => powerOfUnit(unit) ?? [])));
  return {
    decimal: shown.length === 1 ? shown[0] : undefined,
    delimiter,
    hasScales: powers.size > 1 || surveys.some(({ scaled }) => scaled),
    hasFlags: surveys.some(({ marked }) => marked),
  };
}

/** Takes out of a column's units the letters that the file shows to be multipliers or flags. */
export function settleLetters(survey: NumberSurvey, { hasScales, hasFlags }: FileHabits): void {
  for (const [unit, cell] of survey.units) {
    const role = hasScales && powerOfUnit(unit) ? 'scaled' : hasFlags && mayBeFlag(unit) && 'marked';
    if (!role) continue;
    survey[role] ??= cell;
    survey.units.delete(unit);
  }
}

function guessDecimal(
  { only, ambiguous, hasHundreds }: NumberSurvey,
  habits: FileHabits,
): { guess: DecimalMark; doubt?: string } {
  const [point, comma] = [only['.'], only[',']];
  const guess = comma.count > point.count ? ',' : '.';
  if (point.count && comma.count) return { guess, doubt: `It has both ${listed([point.example, comma.example])}.` };
  if (!ambiguous || point.count || comma.count) return { guess };
  if (habits.decimal) return { guess: habits.decimal };
  // With commas between its cells, a file that writes 1.234 is simply a clean one.
  if (!ambiguous.includes(',') && habits.delimiter === ',' && !hasHundreds) return { guess: '.' };
  const numeral = readNumeral(ambiguous)!;
  const doubt = `${quote(ambiguous)} is ambiguous: it could be ${numeral['.']} or ${numeral[',']}.`;
  return { guess: habits.delimiter === ';' ? ',' : '.', doubt };
}

/** Makes the function that reads a column's numbers. It gives undefined for a cell that is not one. */
export function numberReader(
  column: string,
  survey: NumberSurvey,
  habits: FileHabits,
  options: ReadTableOptions,
  report: ReadReport,
): (cell: Cell) => number | undefined {
  const { only, ambiguous, scaled, marked, units } = survey;
  const name = quote(column);
  const mark =
    ambiguous || only['.'].count || only[','].count
      ? settle(report, {
          option: 'decimal',
          column,
          given: forColumn(options.decimal, column),
          ...guessDecimal(survey, habits),
          choices: DECIMAL_MARKS,
          say: (value) => `Numbers in ${name} were read with a decimal ${value === '.' ? 'point' : 'comma'}.`,
        })
      : '.';
  const percent =
    units.has('%') &&
    settle(report, {
      option: 'percent',
      column,
      given: forColumn(options.percent, column),
      guess: 'number',
      choices: ['number', 'fraction'],
      say: (value) => `Percentages in ${name} were read so that 12% is ${value === 'number' ? 12 : 0.12}.`,
    });
  const read = (cell: Cell): number | undefined => {
    if (typeof cell !== 'string') return typeof cell === 'number' ? cell : undefined;
    const numeral = readNumeral(cell);
    if (!numeral || Number.isNaN(numeral[mark])) return undefined;
    const { unit } = numeral;
    const power = percent === 'fraction' && unit === '%' ? -2 : habits.hasScales && powerOfUnit(unit);
    // Plain arithmetic would make 0.011000000000000001 of 1.1%.
    return power ? +(numeral[mark] * 10 ** power).toPrecision(15) : numeral[mark];
  };
  const warn = (cause: string, what: string): void =>
    warnOfColumn(report, cause, column, `${what}. To keep them as written, set the types option to "text".`);
  const example = (cell: string): string => `${quote(cell)} is ${read(cell) ?? 'kept as text'}`;
  if (units.size > 1) warn('units', `${name} mixes units (${listed([...units.values()])}), and none was converted`);
  if (scaled) warn('scaled', `Suffixes in ${name} were read as multipliers, so ${example(scaled)}`);
  if (marked) warn('marked', `Numbers in ${name} have flags, footnotes or a dash for zero, so ${example(marked)}`);
  return read;
}
