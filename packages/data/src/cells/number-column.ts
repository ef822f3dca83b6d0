import { quote } from '@aquanim/core/input/errors';
import { listed, settle, type ReadReport } from '../report';
import type { Cell } from '../table/grid';
import { forColumn, type ReadTableOptions } from '../table/options';
import { DECIMAL_MARKS, readNumeral, type DecimalMark } from './numbers';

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
  /** A cell for each unit, `''` included. */
  units: Map<string, string>;
}

/** What the rest of the file says about decimal marks. */
export interface FileHabits {
  /** The mark that other columns show, if they agree. */
  decimal?: DecimalMark;
  delimiter?: string;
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
    // Zero is the same in any unit, and people leave the unit off it.
    if (!survey.units.has(numeral.unit) && numeral['.'] !== 0) survey.units.set(numeral.unit, cell);
  }
  return survey;
}

/** The decimal mark of a whole file, if its columns show one and only one. */
export function sharedDecimal(surveys: readonly NumberSurvey[]): DecimalMark | undefined {
  const shown = DECIMAL_MARKS.filter((mark) => surveys.some(({ only }) => only[mark].count > 0));
  return shown.length === 1 ? shown[0] : undefined;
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
  const { only, ambiguous, scaled, units } = survey;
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
  const advice = 'To keep them as written, set the types option to "text".';
  if (units.size > 1) {
    report.warnings.push(`${name} mixes units (${listed([...units.values()])}), and none was converted. ${advice}`);
  }
  if (scaled) {
    const example = `${quote(scaled)} is ${readNumeral(scaled)![mark]}`;
    report.warnings.push(`Suffixes in ${name} were read as multipliers, so ${example}. ${advice}`);
  }
  return (cell) => {
    if (typeof cell !== 'string') return typeof cell === 'number' ? cell : undefined;
    const numeral = readNumeral(cell);
    if (!numeral || Number.isNaN(numeral[mark])) return undefined;
    // Plain division would make 0.011000000000000001 of 1.1%.
    return percent === 'fraction' && numeral.unit === '%' ? +(numeral[mark] / 100).toPrecision(15) : numeral[mark];
  };
}
