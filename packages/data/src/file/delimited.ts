import Papa from 'papaparse';
import { isWrittenDate } from '../cells/dates';
import { isNumeral } from '../cells/numbers';
import { settle, type ReadReport } from '../report';
import { commonest, tidy, type Grid } from '../table/grid';
import type { ReadTableOptions } from '../table/options';
import { checkShape } from './limits';

/** In the order that breaks a tie: a comma in a file of tabs or semicolons is likelier than the reverse. */
const DELIMITERS: Record<string, string> = { '\t': 'tabs', ';': 'semicolons', ',': 'commas', '|': 'bars' };
const SAMPLE_ROWS = 200;
const SAMPLE_LENGTH = 1_000_000;
/** The line under the header of a Markdown or psql table. */
const RULE = /^[|+: ]*-{3}[-|+: ]*$/gm;

function parse(text: string, delimiter: string, quotes: boolean, preview = 0): Papa.ParseResult<string[]> {
  let source = text;
  if (delimiter === ' ') source = text.replace(/"[^"\n]*"| +/g, squeeze).replace(/^ | $/gm, '');
  else if (delimiter === '|') source = text.replace(RULE, '');
  else if (quotes && /^[,;\t]$/.test(delimiter) && text.includes(' "')) {
    // Papa sees a quote only straight after the delimiter.
    source = text.replace(new RegExp(`"[^"]*"|(${delimiter}) +(?=")`, 'g'), (match, kept) => kept ?? match);
  }
  return Papa.parse<string[]>(source, { delimiter, newline: '\n', preview, ...(!quotes && { fastMode: true }) });
}

const squeeze = (match: string): string => (match[0] === ' ' ? ' ' : match);
const hasText = (row: readonly string[]): boolean => row.some((cell) => cell.trim() !== '');

/** How well a delimiter splits the rows, and into equal numbers of cells: from 0 to 2. */
function fitOf(sample: string, delimiter: string): number {
  const fits = [true, false].map((quotes) => {
    const rows = parse(sample, delimiter, quotes, SAMPLE_ROWS).data.filter((row) => hasText(row));
    const widths = rows.map((row) => row.length).filter((width) => width > 1);
    return { fit: (widths.length + commonest(widths)[1]) / (rows.length || 1), rows: rows.length };
  });
  // A stray quote swallows the rows after it. A delimiter that only occurs inside quotes swallows none.
  return fits[0].rows < fits[1].rows ? Math.max(fits[0].fit, fits[1].fit - 0.5) : fits[0].fit;
}

function guessDelimiter(text: string): { guess: string; doubt?: string } {
  const sample = text.slice(0, SAMPLE_LENGTH).replace(/^#[ #].*\n/gm, '');
  const fits = Object.keys(DELIMITERS).map((delimiter) => ({ delimiter, fit: fitOf(sample, delimiter) }));
  const best = fits.reduce((a, b) => (b.fit > a.fit ? b : a));
  const [first = '', ...rest] = sample
    .split('\n', SAMPLE_ROWS)
    .map((line) => line.trim())
    .filter(Boolean);
  const isOneColumn = rest.length > 0 && rest.filter(isNumeral).length > rest.length * 0.8;
  if (isOneColumn && best.delimiter === ',') {
    const isUneven = !first.includes(',') || (isNumeral(first) && rest.some((line) => !line.includes(',')));
    if (isUneven) return { guess: '\t', doubt: 'Not every row has a comma, so commas were taken as part of numbers.' };
    if (isNumeral(first) && rest.length > 2) return { guess: ',', doubt: 'Each row could also be one number.' };
  }
  if (best.fit > 0.5) return { guess: best.delimiter };
  const widths = [first, ...rest].map((line) => line.split(/ +/).length);
  const isAligned = widths[1] > 1 && widths.every((width, i) => width === widths[1] || (!i && width === widths[1] - 1));
  const endsInNumbers = rest.every((line) => isNumeral(line.slice(line.lastIndexOf(' ') + 1)));
  if (isAligned && endsInNumbers && widths[0] > 1 && !rest.every((line) => isNumeral(line) || isWrittenDate(line))) {
    return { guess: ' ', doubt: 'No other delimiter was found.' };
  }
  // One column: any delimiter that splits nothing will do.
  return { guess: fits.findLast(({ delimiter, fit }) => fit === 0 && delimiter !== '|')?.delimiter ?? ',' };
}

function countLines(text: string): number {
  let count = 1;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++;
  return count;
}

/** The cells of CSV, TSV or the like. Line ends are already `\n`. */
export function readDelimited(whole: string, options: ReadTableOptions, report: ReadReport): Grid {
  checkShape(countLines(whole), 1);
  const [hint = '', hinted] = /^"?sep=([^"\n])"?[,;\t]*(?=\n)/i.exec(whole) ?? [];
  const text = whole.slice(hint.length);
  const delimiter = settle(report, {
    option: 'delimiter',
    given: options.delimiter,
    ...(hinted ? { guess: hinted } : guessDelimiter(text)),
    choices: [',', ';', '\t', '|', ' '],
    say: (value) => `Cells are separated by ${DELIMITERS[value] ?? (value === ' ' ? 'spaces' : `"${value}"`)}.`,
  });
  const { data: quoted, errors } = parse(text, delimiter, options.quotes ?? true);
  let data = quoted;
  if (errors.length > 0 || options.quotes !== undefined) {
    const fault = errors.length > 0 && `Row ${(errors[0].row ?? 0) + 1} has a quote that is never properly closed.`;
    if (fault) data = parse(text, delimiter, false).data;
    // Only where no cell needed its quotes can they be taken for text.
    const widths = new Set(data.filter(hasText).map((row) => row.length));
    const hasQuotedCells = data.some((row) => row.some((cell) => /^".*"$/.test(cell)));
    if (fault && (options.quotes || widths.size > 1 || hasQuotedCells)) {
      throw new Error(`${fault} Mend it, or set the quotes option to false to read quotes as text.`);
    }
    settle(report, {
      option: 'quotes',
      given: options.quotes,
      guess: false,
      choices: [true, false],
      doubt: fault,
      say: (value) => (value ? 'Quotes enclose cells.' : 'Quotes were read as text.'),
    });
  }
  for (const row of data) for (let i = 0; i < row.length; i++) row[i] = tidy(row[i]);
  return { rows: data, delimiter };
}
